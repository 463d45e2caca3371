package org.hardsat.solver.proof;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Trail;
import org.hardsat.cnf.index.UsedVariables;
import org.hardsat.cnf.index.WatchedClauses;
import org.hardsat.solver.Prover;
import org.jspecify.annotations.Nullable;

/**
 * Writes the steps of a refutation as text LRAT, in which each lemma has a number and hints: the
 * clauses that become units under its negation, in order, and then one that is false.
 *
 * <p>The hints come from propagating each lemma's negation. A literal that holds with no assumption
 * gets a unit lemma of its own, so that it is one hint ever after. The proof ends with the empty
 * clause as soon as propagation finds it. No hint is a tautology or repeats a literal, as checkers
 * differ on those.
 */
final class LratWriter implements Prover.Steps {
  /** Deletions wait until they are this part of all clauses, as removal goes through all. */
  private static final int DELETED_PART = 32;

  private final ProofText text;
  private final UsedVariables names;
  private final Pacer pacer;
  private final Trail trail;
  private final WatchedClauses clauses;

  /** By variable that is set at level 0: the number of its unit clause. */
  private final int[] unitNumbers;

  /** By variable: the number of the last lemma whose hints have accounted for it. */
  private final int[] seen;

  private final int[] reasons;

  /** The number of a lemma, by its sorted literals. Of equal ones, only the last can be deleted. */
  private final Map<IntBuffer, Integer> lemmas = new HashMap<>();

  private final Set<Integer> deleted = new HashSet<>();
  private int stored;
  private int lastNumber;
  private boolean refuted;

  /** After the empty clause, or a lemma that does not follow, nothing more is written. */
  private boolean ended;

  LratWriter(Formula formula, ProofText text, Deadline deadline) {
    this.text = text;
    names = new UsedVariables(formula, deadline);
    pacer = new Pacer(deadline);
    trail = new Trail(names.count());
    clauses = new WatchedClauses(trail, pacer, 0);
    unitNumbers = new int[names.count() + 1];
    seen = new int[names.count() + 1];
    reasons = new int[names.count()];
    lastNumber = formula.clauses();
    for (int c = 0; c < formula.clauses() && !ended; c++) {
      int[] codes = codes(formula.clause(c));
      if (codes != null) {
        int number = c + 1;
        if (codes.length < formula.width(c)) {
          begin(codes);
          number = end(number);
        }
        store(codes, number);
      }
    }
  }

  @Override
  public void add(int[] buffer, int offset, int width) {
    int[] literals = sorted(buffer, offset, width);
    int[] codes = ended ? null : codes(literals);
    if (codes == null) {
      return;
    }
    int root = trail.size;
    for (int code : codes) {
      if (trail.values[code] == 0 && trail.level == 0) {
        trail.decide(code ^ 1);
      } else if (trail.values[code] == 0) {
        trail.assign(code ^ 1, Trail.NO_REASON);
      }
    }
    int conflict = clauses.propagate();
    if (conflict == WatchedClauses.NO_CONFLICT) {
      // This is no error yet: a search that goes on to find a model may write anything.
      ended = true;
      return;
    }
    int number = writeLemma(codes, conflict, root);
    trail.backtrack(0, code -> {});
    lemmas.put(IntBuffer.wrap(literals), number);
    store(codes, number);
  }

  @Override
  public void delete(int[] buffer, int offset, int width) {
    Integer number = lemmas.remove(IntBuffer.wrap(sorted(buffer, offset, width)));
    if (number != null && !ended) {
      deleted.add(number);
      if (deleted.size() > (stored + names.count()) / DELETED_PART) {
        removeDeleted();
      }
    }
  }

  /** Refuses steps that did not lead to the empty clause. */
  void requireRefuted() {
    if (!refuted) {
      throw new HardsatException(
          "a lemma does not follow by unit propagation from the clauses that are not deleted,"
              + " so it has no form in LRAT; report this with the command that made the proof");
    }
  }

  /** A lemma that was never stored stays in the proof, as it may be the hint for a unit. */
  private void removeDeleted() {
    int before = stored;
    for (int clause = clauses.first(); clauses.exists(clause); clause = clauses.after(clause)) {
      if (deleted.contains(clauses.number(clause))) {
        if (stored-- == before) {
          text.number(lastNumber).word("d");
        }
        text.number(clauses.number(clause));
        clauses.delete(clause);
      }
    }
    if (stored < before) {
      text.number(0).endLine();
      clauses.compact();
    }
    deleted.clear();
  }

  /** Writes a lemma with the reasons that its conflict rests on, and returns its number. */
  private int writeLemma(int[] codes, int conflict, int root) {
    begin(codes);
    for (int code : codes) {
      seen[code >>> 1] = lastNumber;
    }
    see(conflict);
    int count = 0;
    for (int at = trail.size - 1; at >= root; at--) {
      int variable = trail.codes[at] >>> 1;
      if (seen[variable] == lastNumber && trail.reasons[variable] != Trail.NO_REASON) {
        reasons[count++] = clauses.number(trail.reasons[variable]);
        see(trail.reasons[variable]);
      }
    }
    while (count > 0) {
      text.number(reasons[--count]);
    }
    return end(clauses.number(conflict));
  }

  /** Marks the variables of a clause, and writes the hint of each new one that is a unit. */
  private void see(int clause) {
    for (int at = clause, end = clause + clauses.width(clause); at < end; at++) {
      int variable = clauses.arena[at] >>> 1;
      if (seen[variable] != lastNumber && unitNumbers[variable] != 0) {
        text.number(unitNumbers[variable]);
      }
      seen[variable] = lastNumber;
    }
  }

  /** Takes a clause that is not true at level 0, and writes all that it propagates there. */
  private void store(int[] codes, int number) {
    int open = 0;
    for (int i = 0; i < codes.length; i++) {
      int code = codes[i];
      if (trail.values[code] == 0) {
        codes[i] = codes[open];
        codes[open++] = code;
      }
    }
    if (open >= 2) {
      clauses.add(codes, codes.length, number, WatchedClauses.PERMANENT);
      stored++;
    } else if (open == 0) {
      writeShortened(codes, 0, number);
    } else {
      unitNumbers[codes[0] >>> 1] = codes.length == 1 ? number : writeShortened(codes, 1, number);
      trail.assign(codes[0], Trail.NO_REASON);
      propagateUnits();
    }
  }

  private void propagateUnits() {
    int from = trail.size;
    int conflict = clauses.propagate();
    for (int at = from; at < trail.size; at++) {
      int variable = trail.codes[at] >>> 1;
      int reason = trail.reasons[variable];
      int[] codes = codesOf(reason);
      if (codes[0] != trail.codes[at]) {
        codes[1] = codes[0];
        codes[0] = trail.codes[at];
      }
      unitNumbers[variable] = writeShortened(codes, 1, clauses.number(reason));
      trail.reasons[variable] = Trail.NO_REASON;
    }
    if (conflict != WatchedClauses.NO_CONFLICT) {
      writeShortened(codesOf(conflict), 0, clauses.number(conflict));
    }
  }

  /** Writes the start of a clause whose other literals are false at level 0, as a lemma. */
  private int writeShortened(int[] codes, int width, int number) {
    begin(Arrays.copyOf(codes, width));
    for (int i = width; i < codes.length; i++) {
      text.number(unitNumbers[codes[i] >>> 1]);
    }
    refuted = width == 0;
    ended = refuted;
    return end(number);
  }

  private void begin(int[] codes) {
    if (lastNumber == Integer.MAX_VALUE) {
      throw new HardsatException(
          "an LRAT proof above the limit of " + lastNumber + " clauses; write DRAT instead");
    }
    text.number(++lastNumber);
    for (int code : codes) {
      text.number(names.restore(Literals.ofCode(code)));
    }
    text.number(0);
  }

  /** Ends a lemma with its last hint, and returns its number. */
  private int end(int conflict) {
    text.number(conflict).number(0).endLine();
    return lastNumber;
  }

  /**
   * Returns the distinct codes of a clause, or null if it is a tautology or true at level 0. A
   * variable that the formula lacks is left out of every lemma, and each still follows.
   */
  private int @Nullable [] codes(int[] literals) {
    pacer.spend(literals.length);
    int[] codes = new int[literals.length];
    Arrays.setAll(codes, i -> Literals.code(literals[i]));
    Arrays.sort(codes);
    int width = 0;
    int previous = 0;
    for (int given : codes) {
      int literal = Literals.ofCode(given);
      if (given == (previous ^ 1)) {
        return null;
      } else if (given != previous && names.rank(literal) >= 0) {
        codes[width] = Literals.code(names.renumbered(literal));
        if (trail.values[codes[width++]] > 0) {
          return null;
        }
      }
      previous = given;
    }
    return Arrays.copyOf(codes, width);
  }

  private int[] codesOf(int clause) {
    return Arrays.copyOfRange(clauses.arena, clause, clause + clauses.width(clause));
  }

  private static int[] sorted(int[] buffer, int offset, int width) {
    int[] literals = Arrays.copyOfRange(buffer, offset, offset + width);
    Arrays.sort(literals);
    return literals;
  }
}
