package org.hardsat.cert.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A set of clauses that tells whether another follows by reverse unit propagation (RUP): making the
 * other's literals false and propagating units reaches a conflict.
 *
 * <p>Goldberg and Novikov, DATE 2003. Every clause held follows from those given at the start, so a
 * deletion can only lose a conflict. Hence deletions are mere hints, and a unit outlives its
 * reason.
 *
 * <p>A clause of two or three literals that will stay is in the occurrence list of each, with its
 * other literals inline, so a visit writes nothing. The wider clauses of a formula with few
 * variables are in {@link ClauseCounters}. All others have two watched literals.
 */
final class RupChecker {
  private static final int[] NONE = {};

  /** The code of no variable. It is always false, and pads a binary clause. */
  private static final int FALSE = 0;

  /** Variables up to this one are their own index. The others get the next when they are met. */
  private final int dense;

  private final Map<Integer, Integer> sparseIndices;
  private final List<Integer> sparseVariables;

  /** By literal code, which is twice the index, plus one if negative: 1 true, -1 false. */
  private byte[] values = {};

  /** By literal code: the two other literals of each short clause that holds it. */
  private int[][] occurrences = {};

  private int[] occurrenceCounts = NONE;

  /** By literal code: pairs of a clause that watches it and another literal of that clause. */
  private int[][] watches = {};

  private int[] watchCounts = NONE;
  private @Nullable ClauseCounters counters;
  private int[] trail = NONE;
  private int assigned;
  private int propagated;
  private boolean refuted;

  /** Literal codes, the two watched ones first; a deleted clause is empty. */
  private final List<int[]> clauses = new ArrayList<>();

  /** By clause: where the last search for a watch ended. Starting anew each time is quadratic. */
  private int[] searched = NONE;

  private final Map<Long, Integer> lemmasByHash = new HashMap<>();

  /** Creates the empty set. Variables above {@code dense} take memory only once they occur. */
  RupChecker(int dense) {
    this.dense = dense;
    sparseIndices = new HashMap<>();
    sparseVariables = new ArrayList<>();
    makeRoom(dense);
    values[FALSE] = -1;
  }

  private RupChecker(RupChecker original) {
    dense = original.dense;
    sparseIndices = original.sparseIndices;
    sparseVariables = original.sparseVariables;
    occurrences = original.occurrences;
    occurrenceCounts = original.occurrenceCounts;
    values = original.values.clone();
    watches = original.watches.clone();
    Arrays.setAll(watches, code -> watches[code].length == 0 ? NONE : watches[code].clone());
    watchCounts = original.watchCounts.clone();
    counters = original.counters == null ? null : new ClauseCounters(original.counters);
    trail = original.trail.clone();
    assigned = original.assigned;
    propagated = original.propagated;
    refuted = original.refuted;
    original.clauses.forEach(clause -> clauses.add(clause.length == 0 ? NONE : clause.clone()));
    searched = original.searched.clone();
  }

  /** Returns the set of some clauses of a formula. */
  static RupChecker of(Formula formula, IntPredicate given) {
    boolean few = formula.vars() <= ClauseCounters.MAX_VARS;
    RupChecker checker =
        new RupChecker(few ? formula.vars() : Math.min(formula.vars(), formula.length()));
    // Counters must see every literal of the trail, so they start before any unit does.
    BitSet counted = few ? checker.startCounters(formula, given) : new BitSet();
    for (int c = 0; c < formula.clauses(); c++) {
      if (given.test(c) && !counted.get(c)) {
        checker.assume(formula.clause(c));
      }
    }
    return checker;
  }

  /** Gives the counters the clauses that suit them, and returns which these are. */
  private BitSet startCounters(Formula formula, IntPredicate given) {
    BitSet counted = new BitSet();
    List<int[]> wide = new ArrayList<>();
    for (int c = 0; c < formula.clauses() && wide.size() < ClauseCounters.MAX_CLAUSES; c++) {
      int width = formula.width(c);
      if (width >= ClauseCounters.MIN_WIDTH && width <= ClauseCounters.MAX_WIDTH && given.test(c)) {
        int[] codes = openCodes(formula.clause(c));
        if (codes != null && codes.length == width) {
          wide.add(codes);
          counted.set(c);
        }
      }
    }
    counters = wide.isEmpty() ? null : new ClauseCounters(dense, wide);
    return counted;
  }

  /**
   * Returns a copy on which another thread may {@link #decide} and {@link #undo}. It shares what
   * these do not change, so no clause may be added to either while it is in use.
   */
  RupChecker copy() {
    return new RupChecker(this);
  }

  /** Returns about how many arrays a copy takes. */
  long copyCost() {
    return (long) clauses.size() + watches.length;
  }

  /** Adds a clause for good, without asking whether it follows. */
  void assume(int[] clause) {
    add(clause, true);
  }

  /** Returns the distinct codes that are not false, or null if the clause is sure to be true. */
  private int @Nullable [] openCodes(int[] clause) {
    int[] open = new int[clause.length];
    int size = 0;
    int root = assigned;
    boolean satisfied = false;
    // Making each literal false as it passes also finds repeats and tautologies.
    for (int literal : clause) {
      int code = code(literal);
      satisfied |= values[code] > 0;
      if (values[code] == 0) {
        open[size++] = code;
        assign(code ^ 1);
      }
    }
    undo(root);
    return satisfied ? null : size == open.length ? open : Arrays.copyOf(open, size);
  }

  private void add(int[] clause, boolean stays) {
    int[] open = openCodes(clause);
    if (open == null || refuted) {
      return;
    }
    int size = open.length;
    if (stays && (size == 2 || size == 3)) {
      int third = size == 3 ? open[2] : FALSE;
      append(occurrences, occurrenceCounts, open[0], open[1], third);
      append(occurrences, occurrenceCounts, open[1], open[0], third);
      if (size == 3) {
        append(occurrences, occurrenceCounts, third, open[0], open[1]);
      }
    } else if (size >= 2) {
      watch(open[0], clauses.size(), open[1]);
      watch(open[1], clauses.size(), open[0]);
      if (clauses.size() == searched.length) {
        searched = Arrays.copyOf(searched, searched.length + searched.length / 2 + 16);
      }
      searched[clauses.size()] = 2;
      clauses.add(open);
    } else if (size == 1) {
      assign(open[0]);
      refuted = reachesConflict();
    } else {
      refuted = true;
    }
  }

  /** Adds a lemma if it follows, and returns whether it does. */
  boolean derive(int[] lemma) {
    if (!implies(lemma)) {
      return false;
    }
    int id = clauses.size();
    add(lemma, false);
    if (clauses.size() > id) {
      // Of equal lemmas only one can be deleted, so a deletion never takes a last copy too soon.
      lemmasByHash.put(hash(lemma), id);
    }
    return true;
  }

  /** Forgets a lemma, if it is held. */
  void delete(int[] lemma) {
    Integer id = lemmasByHash.remove(hash(lemma));
    if (id != null) {
      clauses.set(id, NONE);
    }
  }

  /** Returns whether a clause follows by reverse unit propagation. */
  boolean implies(int[] clause) {
    int root = assigned;
    boolean conflict = falsify(clause);
    undo(root);
    return conflict;
  }

  /** Makes a clause's literals false until an {@link #undo}, and returns true at a conflict. */
  boolean falsify(int[] clause) {
    boolean conflict = refuted;
    for (int literal : clause) {
      int code = code(literal);
      conflict |= values[code] > 0;
      if (values[code] == 0) {
        assign(code ^ 1);
      }
    }
    return conflict || reachesConflict();
  }

  /** Makes a literal true until an {@link #undo}, and returns true at a conflict. */
  boolean decide(int literal) {
    int variable = Math.abs(literal);
    if (variable > dense && !sparseIndices.containsKey(variable)) {
      // It is in no clause, and a tree may name any number of such variables.
      return false;
    }
    int code = code(literal);
    if (values[code] != 0) {
      return values[code] < 0;
    }
    assign(code);
    return reachesConflict();
  }

  /** Returns the present assignment, for {@link #undo}. */
  int mark() {
    return assigned;
  }

  /** Goes back to an earlier assignment. Propagation may go on only from one without a conflict. */
  void undo(int mark) {
    for (int i = mark; i < assigned; i++) {
      values[trail[i]] = 0;
      values[trail[i] ^ 1] = 0;
    }
    assigned = mark;
    propagated = mark;
  }

  /** Returns whether unit propagation alone reaches a conflict. */
  boolean refuted() {
    return refuted;
  }

  /** Returns the literals that unit propagation alone makes true, by variable. */
  int[] units() {
    return IntStream.of(trail)
        .limit(assigned)
        .map(code -> 2 * variable(code / 2) + code % 2)
        .sorted()
        .map(code -> code % 2 == 0 ? code / 2 : -(code / 2))
        .toArray();
  }

  private boolean reachesConflict() {
    while (propagated < assigned) {
      int falsified = trail[propagated++] ^ 1;
      if (!visitOccurrences(falsified)
          || (counters != null && !visitCounted(counters, falsified))
          || (watchCounts[falsified] > 0 && !visitWatchers(falsified))) {
        return true;
      }
    }
    return false;
  }

  /** Visits the short clauses of a literal just made false, and returns false at a conflict. */
  private boolean visitOccurrences(int falsified) {
    byte[] value = values;
    int[] list = occurrences[falsified];
    // A counted loop would be unrolled, which costs the compiler and so short a list more.
    for (int i = occurrenceCounts[falsified]; i != 0; ) {
      int first = list[--i];
      int second = list[--i];
      int sum = value[first] + value[second];
      if (sum < 0) {
        if (sum == -2) {
          return false;
        }
        // One is false, which is all ones, and the other is open.
        assign(first ^ ((first ^ second) & value[first]));
      }
    }
    return true;
  }

  /** Visits the clauses that the counters point at, and returns false at a conflict. */
  private boolean visitCounted(ClauseCounters wide, int falsified) {
    for (int i = wide.count(propagated - 1, falsified); i != 0; ) {
      int left = 0;
      int last = FALSE;
      for (int code : wide.found[--i]) {
        int notFalse = ~(values[code] >> 1);
        left -= notFalse;
        last |= code & notFalse;
      }
      if (left == 0) {
        return false;
      } else if (left == 1 && values[last] == 0) {
        assign(last);
      }
    }
    return true;
  }

  /** Visits the clauses that watch a literal just made false, and returns false at a conflict. */
  private boolean visitWatchers(int falsified) {
    int[] list = watches[falsified];
    int count = watchCounts[falsified];
    int kept = 0;
    boolean conflict = false;
    for (int i = 0; i < count; i += 2) {
      int id = list[i];
      int other = list[i + 1];
      if (values[other] <= 0 && !conflict) {
        int[] clause = clauses.get(id);
        if (clause.length == 0) {
          continue;
        }
        other = clause[0] ^ clause[1] ^ falsified;
        if (values[other] <= 0 && moveWatch(id, clause, falsified, other)) {
          continue;
        } else if (values[other] == 0) {
          assign(other);
        }
        conflict = values[other] < 0;
      }
      list[kept++] = id;
      list[kept++] = other;
    }
    watchCounts[falsified] = kept;
    return !conflict;
  }

  private boolean moveWatch(int id, int[] clause, int falsified, int other) {
    int k = searched[id];
    for (int left = clause.length - 2; left > 0; left--, k = k + 1 < clause.length ? k + 1 : 2) {
      if (values[clause[k]] >= 0) {
        searched[id] = k;
        clause[0] = other;
        clause[1] = clause[k];
        clause[k] = falsified;
        watch(clause[1], id, other);
        return true;
      }
    }
    return false;
  }

  private void watch(int code, int id, int other) {
    append(watches, watchCounts, code, id, other);
  }

  private static void append(int[][] lists, int[] counts, int code, int first, int second) {
    int count = counts[code];
    if (count == lists[code].length) {
      lists[code] = Arrays.copyOf(lists[code], 2 * count + 8);
    }
    lists[code][count] = first;
    lists[code][count + 1] = second;
    counts[code] = count + 2;
  }

  private void assign(int code) {
    values[code] = 1;
    values[code ^ 1] = -1;
    trail[assigned++] = code;
  }

  private int code(int literal) {
    int variable = Math.abs(literal);
    int index = variable <= dense ? variable : sparseIndices.computeIfAbsent(variable, this::enter);
    return 2 * index + (literal >>> 31);
  }

  private int variable(int index) {
    return index <= dense ? index : sparseVariables.get(index - dense - 1);
  }

  private int enter(int variable) {
    sparseVariables.add(variable);
    int index = dense + sparseVariables.size();
    if (index > trail.length) {
      makeRoom(index + index / 2);
    }
    return index;
  }

  private void makeRoom(int indices) {
    int before = values.length;
    values = Arrays.copyOf(values, 2 * indices + 2);
    watches = Arrays.copyOf(watches, values.length);
    Arrays.fill(watches, before, watches.length, NONE);
    watchCounts = Arrays.copyOf(watchCounts, values.length);
    occurrences = Arrays.copyOf(occurrences, values.length);
    Arrays.fill(occurrences, before, occurrences.length, NONE);
    occurrenceCounts = Arrays.copyOf(occurrenceCounts, values.length);
    trail = Arrays.copyOf(trail, indices);
  }

  /** The same in any order of the literals. A collision deletes the wrong lemma, which is safe. */
  private static long hash(int[] clause) {
    long sum = 0;
    for (int literal : clause) {
      long mixed = literal * 0x9E3779B97F4A7C15L;
      mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
      sum += mixed ^ (mixed >>> 29);
    }
    return sum;
  }
}
