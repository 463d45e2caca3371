package org.hardsat.workbench.fuzz.drat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of a proof so far, under unit propagation by two watched literals. Variables are
 * numbered as they are met, since a proof may bring new ones of any number. The code of a literal
 * is twice that number, and one more if it is negative.
 */
final class DratClauses {
  /** Its first two literals are watched; a reason has the literal that it forced first. */
  private static final class Clause {
    final int[] codes;
    boolean deleted;

    Clause(int[] codes) {
      this.codes = codes;
    }
  }

  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final Map<List<Integer>, List<Clause>> byLiterals = new HashMap<>();
  private final List<List<Clause>> watches = new ArrayList<>();
  private final List<Clause> units = new ArrayList<>();
  private boolean[] isTrue = new boolean[64];
  private @Nullable Clause[] reasons = new Clause[64];
  private int[] trail = new int[64];
  private int assigned;
  private int propagated;
  private boolean refuted;

  /** Returns whether propagation alone has met a conflict. Nothing changes after that. */
  boolean isRefuted() {
    return refuted;
  }

  /** Returns the codes of a clause in their order, without repeats. */
  int[] encode(int[] literals) {
    return IntStream.of(literals).distinct().map(this::code).toArray();
  }

  private int code(int literal) {
    int number = numbers.computeIfAbsent(Math.abs(literal), v -> watches.size() / 2);
    if (2 * number == watches.size()) {
      watches.add(new ArrayList<>());
      watches.add(new ArrayList<>());
      if (watches.size() > isTrue.length) {
        isTrue = Arrays.copyOf(isTrue, 2 * watches.size());
        reasons = Arrays.copyOf(reasons, isTrue.length);
        trail = Arrays.copyOf(trail, isTrue.length);
      }
    }
    return 2 * number + (literal < 0 ? 1 : 0);
  }

  void add(int[] codes) {
    Clause clause = new Clause(codes);
    byLiterals.computeIfAbsent(key(codes), key -> new ArrayList<>(1)).add(clause);
    int open = 0;
    for (int i = 0; i < codes.length && open < 2; i++) {
      if (!isTrue[codes[i] ^ 1]) {
        swap(codes, open++, i);
      }
    }
    if (codes.length > 1) {
      watches.get(codes[0]).add(clause);
      watches.get(codes[1]).add(clause);
    } else if (codes.length == 1) {
      units.add(clause);
    }
    refuted = refuted || open == 0 || (open == 1 && !(assign(codes[0], clause) && propagate()));
  }

  /**
   * Deletes one copy of a clause, if there is one.
   *
   * @param evenReason whether to delete it also if it is the reason for a literal
   */
  void delete(int[] codes, boolean evenReason) {
    List<Clause> copies = byLiterals.get(key(codes));
    if (copies == null) {
      return;
    }
    Clause clause = copies.get(copies.size() - 1);
    boolean isReason = isTrue[clause.codes[0]] && reasons[clause.codes[0]] == clause;
    if (isReason && !evenReason) {
      return;
    }
    clause.deleted = true;
    copies.remove(copies.size() - 1);
    if (copies.isEmpty()) {
      byLiterals.remove(key(codes));
    }
    if (isReason) {
      undo(0);
      units.removeIf(unit -> unit.deleted);
      units.forEach(unit -> assign(unit.codes[0], unit));
      propagate();
    }
  }

  /** Returns whether a lemma is RUP, or else RAT on its first literal. */
  boolean admits(int[] lemma) {
    int start = assigned;
    boolean admitted = conflictsWithout(lemma, -1) || (lemma.length > 0 && resolves(lemma[0] ^ 1));
    undo(start);
    return admitted;
  }

  /** With the lemma false, every clause that holds the negated pivot must follow without it. */
  private boolean resolves(int negatedPivot) {
    int start = assigned;
    for (List<Integer> partner : byLiterals.keySet()) {
      if (partner.contains(negatedPivot)) {
        int[] codes = partner.stream().mapToInt(Integer::intValue).toArray();
        boolean follows = conflictsWithout(codes, negatedPivot);
        undo(start);
        if (!follows) {
          return false;
        }
      }
    }
    return true;
  }

  /** Makes all literals but one false, and returns whether that leads to a conflict. */
  private boolean conflictsWithout(int[] codes, int spared) {
    for (int code : codes) {
      if (code != spared && !assign(code ^ 1, null)) {
        return true;
      }
    }
    return !propagate();
  }

  /** Returns false if the literal is false already. */
  private boolean assign(int code, @Nullable Clause reason) {
    if (!isTrue[code] && !isTrue[code ^ 1]) {
      isTrue[code] = true;
      reasons[code] = reason;
      trail[assigned++] = code;
    }
    return isTrue[code];
  }

  /** Returns false at a conflict. */
  private boolean propagate() {
    boolean consistent = true;
    while (consistent && propagated < assigned) {
      int falsified = trail[propagated++] ^ 1;
      List<Clause> watching = watches.get(falsified);
      for (int i = watching.size() - 1; consistent && i >= 0; i--) {
        Clause clause = watching.get(i);
        if (clause.deleted || movesWatch(clause, falsified)) {
          watching.set(i, watching.get(watching.size() - 1));
          watching.remove(watching.size() - 1);
        } else {
          consistent = assign(clause.codes[0], clause);
        }
      }
    }
    return consistent;
  }

  private boolean movesWatch(Clause clause, int falsified) {
    int[] codes = clause.codes;
    if (codes[0] == falsified) {
      swap(codes, 0, 1);
    }
    for (int i = 2; i < codes.length && !isTrue[codes[0]]; i++) {
      if (!isTrue[codes[i] ^ 1]) {
        swap(codes, 1, i);
        watches.get(codes[1]).add(clause);
        return true;
      }
    }
    return false;
  }

  private void undo(int size) {
    while (assigned > size) {
      isTrue[trail[--assigned]] = false;
    }
    propagated = size;
  }

  private static List<Integer> key(int[] codes) {
    return IntStream.of(codes).sorted().boxed().toList();
  }

  private static void swap(int[] codes, int i, int j) {
    int code = codes[i];
    codes[i] = codes[j];
    codes[j] = code;
  }
}
