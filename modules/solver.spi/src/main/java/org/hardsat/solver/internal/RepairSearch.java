package org.hardsat.solver.internal;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.CompactFormula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Trail;
import org.hardsat.cnf.index.WatchedClauses;
import org.hardsat.solver.IncrementalSolver.Answer;
import org.hardsat.solver.Prover;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.jspecify.annotations.Nullable;

/**
 * Conflict-driven clause learning that repairs its last model, where a solver builds a new one.
 *
 * <p>The search is that of MiniSat (Eén and Sörensson, SAT 2003), but it decides only variables of
 * its conflicts and of clauses that the saved {@link Phases} falsify, and it ends when there is no
 * such clause. So a query costs time for the part of the formula that its assumptions disturb, and
 * none for other components or cones. On a real formula that part is mostly tiny.
 */
public final class RepairSearch {
  /** Up to this many variables, a solver's kernel is the better choice for most formulas. */
  private static final int FEW_VARS = 420;

  /** With fewer clauses, a whole model costs a solver no more than a repair. */
  private static final int FEW_CLAUSES = 256;

  /** A formula that takes more integers is left to a solver, which needs no heap. */
  private static final int MOST_ROOM = 1 << 26;

  /** The bounds of the conflicts that an attempt may take. */
  private static final int LEAST_PATIENCE = 32;

  private static final int MOST_PATIENCE = 1 << 16;

  /** The most conflicts of an easy search. */
  private static final int EASY_CONFLICTS = 1000;

  /** After so many conflicts a search also draws on the variables of earlier searches. */
  private static final int LOCAL_CONFLICTS = 10;

  private final Pacer pacer;
  private final Trail trail;
  private final SwitchedClauses clauses;
  private final WatchedClauses store;
  private final Phases phases;
  private final VariableOrder order;
  private final IntConsumer release;
  private final Runnable shortened;
  private final ConflictAnalysis analysis;
  private final ClauseReduction reduction = new ClauseReduction();
  private Prover.@Nullable Steps proof;
  private long conflicts;
  private long patience;

  /** Literals to decide before all others, once each, and how many of them have had their turn. */
  private int[] wishes = {};

  private int wished;
  private int[] flipped = {};
  private int suspended = -1;

  /** The false clause of the last refutation, or none if an assumption was false. */
  private int conflict;

  /** Loads a formula whose clauses are all there to stay. It must not be sparse. */
  public RepairSearch(Formula formula, Deadline deadline) {
    this(formula, new BitSet(), deadline);
  }

  /** Loads a formula of which some clauses may be suspended. The set becomes its own. */
  public RepairSearch(Formula formula, BitSet switchable, Deadline deadline) {
    pacer = new Pacer(deadline);
    trail = new Trail(formula.vars());
    clauses = new SwitchedClauses(formula, switchable, trail, pacer);
    store = clauses.store;
    phases = new Phases(clauses, formula.clauses(), trail, pacer);
    for (int c = 0; c < formula.clauses(); c++) {
      phases.hang(c);
    }
    patience = Math.max(LEAST_PATIENCE, Math.min(MOST_PATIENCE, 2L * formula.vars()));
    order = new VariableOrder(formula.vars());
    release = order::release;
    shortened = phases::shortened;
    analysis = new ConflictAnalysis(trail, store, order);
  }

  /** Returns whether to try repairs before a solver: on a large formula, or a mostly binary one. */
  public static boolean suits(Formula formula) {
    if (formula.clauses() < FEW_CLAUSES
        || CompactFormula.isSparse(formula)
        || WatchedClauses.roomFor(formula) > MOST_ROOM) {
      return false;
    }
    return formula.vars() > FEW_VARS || formula.length() < 2.5 * formula.clauses();
  }

  /**
   * Returns a model of a session's formula, if it has one. Loading a solver costs more than an easy
   * search, so that comes first where it suits.
   */
  public static Optional<Assignment> anyModel(Session session, Deadline deadline) {
    if (suits(session.formula())) {
      RepairSearch search = new RepairSearch(session.formula(), deadline);
      Answer answer = search.solve(new int[0], Math.min(EASY_CONFLICTS, search.patience));
      if (answer != Answer.UNKNOWN) {
        return answer == Answer.SATISFIABLE ? Optional.of(search.model()) : Optional.empty();
      }
    }
    return session.solve(Query.whole()).findModel();
  }

  /** Writes each lemma from now on, and its deletion. No clause may be suspended then. */
  public void logTo(Prover.Steps proof) {
    this.proof = proof;
  }

  /**
   * Searches for a model of the clauses that are on. After a refutation, the negation of the
   * assumptions follows by reverse unit propagation from them and the lemmas.
   *
   * @param budget the conflicts that it may learn from
   */
  public Answer solve(int[] assumptions, long budget) {
    return solve(assumptions, new int[0], budget);
  }

  /** Does the same, and makes further literals true where that comes easily. */
  Answer solve(int[] assumptions, int[] wishes, long budget) {
    this.wishes = wishes;
    wished = 0;
    backtrack(0);
    order.restart();
    conflict = clauses.settle(shortened);
    Answer answer = conflict >= 0 ? Answer.UNSATISFIABLE : search(assumptions, budget);
    if (answer == Answer.SATISFIABLE) {
      flipped = phases.commit();
    }
    return answer;
  }

  /**
   * Searches for as long as that is likely to beat a solver, which the caller asks if it gives up.
   * Each failure halves its patience, and each narrow success doubles it.
   */
  public Answer attempt(int... assumptions) {
    return attempt(assumptions, new int[0]);
  }

  /** Attempts with no assumption, and starts by making these literals true. */
  public Answer attemptWishing(int[] literals) {
    return attempt(new int[0], literals);
  }

  private Answer attempt(int[] assumptions, int[] wishes) {
    long before = conflicts;
    Answer answer = solve(assumptions, wishes, patience);
    if (answer == Answer.UNKNOWN) {
      patience = Math.max(LEAST_PATIENCE, patience / 2);
    } else if (conflicts - before > patience / 2) {
      patience = Math.min(MOST_PATIENCE, 2 * patience);
    }
    return answer;
  }

  private Answer search(int[] assumptions, long budget) {
    phases.revert();
    Restarts restarts = new Restarts();
    for (long left = budget; ; ) {
      conflict = store.propagate();
      if (conflict == WatchedClauses.NO_CONFLICT) {
        if (trail.level == 0 ? !assume(assumptions) : !decide()) {
          return trail.level == 0 ? Answer.UNSATISFIABLE : Answer.SATISFIABLE;
        }
      } else if (trail.level == 0) {
        clauses.refute(conflict);
        return Answer.UNSATISFIABLE;
      } else if (trail.level == 1) {
        if (assumptions.length == 1 && left > 0) {
          // The unit that this gives may be stronger than the assumption's negation.
          learn();
        }
        return Answer.UNSATISFIABLE;
      } else if (left-- == 0 || clauses.isFull()) {
        return Answer.UNKNOWN;
      } else {
        learn();
        if (budget - left == LOCAL_CONFLICTS) {
          order.offerAll(trail.values);
        }
        if (restarts.isDueAfterConflict()) {
          backtrack(1);
        }
      }
    }
  }

  /** Puts all assumptions on level 1. If one is false, it goes back and returns false. */
  private boolean assume(int[] assumptions) {
    pacer.spend(assumptions.length);
    trail.openLevel();
    for (int literal : assumptions) {
      int code = Literals.code(literal);
      if (trail.values[code] == 0) {
        trail.assign(code, Trail.NO_REASON);
      } else if (trail.values[code] < 0) {
        backtrack(0);
        return false;
      }
    }
    return true;
  }

  /** Makes a decision, or returns false at a model. */
  private boolean decide() {
    phases.save();
    while (wished < wishes.length) {
      int code = Literals.code(wishes[wished++]);
      if (trail.values[code] == 0) {
        trail.decide(code);
        return true;
      }
    }
    int variable = order.next(trail.values);
    if (variable != 0) {
      trail.decide(phases.codeOf(variable));
      return true;
    }
    int clause = phases.falseClause();
    if (clause >= 0) {
      trail.decide(mender(clause));
    }
    return clause >= 0;
  }

  /** Returns the open code of a false clause that has been in the most conflicts of late. */
  private int mender(int clause) {
    int best = 0;
    for (int at = clause, end = clause + store.width(clause); at < end; at++) {
      int code = store.arena[at];
      if (trail.values[code] == 0
          && (best == 0 || order.activity(code >>> 1) > order.activity(best >>> 1))) {
        best = code;
      }
    }
    return best;
  }

  private void learn() {
    int now = (int) ++conflicts;
    int level = analysis.analyze(conflict, now);
    int[] lemma = analysis.learnt;
    int width = analysis.width;
    pacer.spend(width);
    int node = clauses.derive(conflict, lemma, width);
    backtrack(level);
    if (proof != null) {
      proof.add(literals(lemma, 0, width), 0, width);
    }
    int reason = clauses.addLemma(lemma, width, node, analysis.glue);
    if (reason != Trail.NO_REASON) {
      store.use(reason, now);
    }
    trail.assign(lemma[0], reason);
    order.decay();
    if (reduction.isDue(conflicts)) {
      reduction.reduce(store, conflicts, this::logDeletion);
      clauses.relocate();
    }
  }

  private void logDeletion(int clause) {
    if (proof != null) {
      proof.delete(literals(store.arena, clause, store.width(clause)), 0, store.width(clause));
    }
  }

  private static int[] literals(int[] codes, int offset, int width) {
    int[] literals = new int[width];
    for (int i = 0; i < width; i++) {
      literals[i] = Literals.ofCode(codes[offset + i]);
    }
    return literals;
  }

  private void backtrack(int level) {
    trail.backtrack(level, release);
    phases.shortened();
  }

  /** Adds a clause that follows from the formula, of which no clause may be switchable. */
  public void addConsequence(int... clause) {
    backtrack(0);
    if (clauses.settle(shortened) < 0) {
      pacer.spend(clause.length);
      clauses.addConsequence(clause);
    }
  }

  /** Returns the model just found. */
  public Assignment model() {
    return phases.assignment();
  }

  /** Returns the variables in which the model just found differs from the one before. */
  int[] flipped() {
    return flipped;
  }

  /** Makes an assignment the one to repair, as far as it agrees with what is fixed. */
  public void startFrom(Assignment assignment) {
    backtrack(0);
    for (int v = 1; v <= assignment.vars(); v++) {
      if (trail.values[2 * v] == 0) {
        phases.set(Literals.code(assignment.isTrue(v) ? v : -v));
      }
    }
    phases.commit();
  }

  /** Returns whether propagation and the lemmas so far make a literal true with no assumption. */
  public boolean isFixed(int literal) {
    return trail.values[Literals.code(literal)] > 0 && trail.levels[Math.abs(literal)] == 0;
  }

  /** Returns the conflicts that an {@link #attempt} may take. */
  long patience() {
    return patience;
  }

  /** Returns the switchable clauses that the refutation just found needs. It assumed nothing. */
  public BitSet core() {
    return clauses.core(conflict);
  }

  /** Switches one switchable clause off, until {@link #resume} or {@link #discard}. */
  public void suspend(int clause) {
    backtrack(0);
    clauses.suspend(clause);
    suspended = clause;
  }

  /** Switches the suspended clause on again. */
  public void resume() {
    backtrack(0);
    clauses.resume();
    phases.hang(suspended);
  }

  /** Deletes the suspended clause. */
  public void discard() {
    backtrack(0);
    clauses.discard();
  }

  /** Promises that a clause is never suspended again, which spares work. */
  public void keep(int clause) {
    clauses.keep(clause);
  }
}
