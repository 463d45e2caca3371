package org.hardsat.solver.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Trail;
import org.hardsat.cnf.index.WatchedClauses;

/**
 * The clauses and lemmas of a search, in which a clause is switched off without a selector: the
 * lemmas that rest on it go off with it, and come back if it does.
 *
 * <p>Dershowitz, Hanna and Nadel, SAT 2006. The values of level 0 last from query to query, and are
 * found anew only when one of their reasons goes off.
 */
final class SwitchedClauses {
  /** The most that the graph may hold, at 16 bytes each. */
  private static final int MOST_DERIVATIONS = 1 << 22;

  /** Within that, it may hold so many for each literal. Walks slow down as it ages. */
  private static final int DERIVATIONS_A_LITERAL = 64;

  private static final int ABSENT = -1;

  final WatchedClauses store;

  private final Trail trail;
  private final Pacer pacer;
  private final int count;
  private final long capacity;
  private final DerivationGraph graph;

  /** The clauses that may yet be switched off. No lemma needs to remember any other. */
  private final BitSet switchable;

  /** By node: its place in the store, if it has one. */
  private int[] places;

  /** The nodes with fewer than two literals, which no watch finds. */
  private final BitSet unwatched = new BitSet();

  /** The nodes that are off, for now or for good. */
  private final BitSet off = new BitSet();

  /** Those that are off for now. */
  private int[] suspended = new int[16];

  private int suspendedCount;
  private final IntPredicate suspender = this::suspendNode;

  /** Whether level 0 must be found anew. */
  private boolean stale = true;

  /** The clause that is false at level 0, if any. */
  private int refutation = ABSENT;

  /** By variable of level 0: the node that stands for its value, or 0 if it has none yet. */
  private final int[] unitNodes;

  /** By variable: the last node whose derivation has met it. */
  private final int[] seen;

  private final int[] unexplained;
  private final int[] newUnits;
  private int newUnitCount;

  /** Loads a formula, of which these clauses may be switched off. */
  SwitchedClauses(Formula formula, BitSet switchable, Trail trail, Pacer pacer) {
    this.trail = trail;
    this.pacer = pacer;
    this.switchable = switchable;
    count = formula.clauses();
    capacity = Math.min(MOST_DERIVATIONS, DERIVATIONS_A_LITERAL * (1L + formula.length()));
    store = new WatchedClauses(trail, pacer, WatchedClauses.roomFor(formula));
    graph = new DerivationGraph(switchable.isEmpty() ? 0 : count);
    places = new int[count + 64];
    int tracked = switchable.isEmpty() ? 0 : formula.vars() + 1;
    unitNodes = new int[tracked];
    seen = new int[tracked];
    unexplained = new int[tracked];
    newUnits = new int[tracked];
    Arrays.fill(places, ABSENT);
    int[] codes = new int[formula.maxWidth()];
    int[] lastClause = new int[trail.values.length];
    for (int c = 0; c < count; c++) {
      load(formula, c, codes, lastClause);
    }
  }

  /** Stores a clause without its repeats, unless it is a tautology. */
  private void load(Formula formula, int c, int[] codes, int[] lastClause) {
    pacer.spend(formula.width(c));
    int width = 0;
    for (int i = formula.start(c), end = formula.end(c); i < end; i++) {
      int code = Literals.code(formula.literal(i));
      if (lastClause[code ^ 1] == c + 1) {
        return;
      } else if (lastClause[code] != c + 1) {
        lastClause[code] = c + 1;
        codes[width++] = code;
      }
    }
    add(codes, width, c, WatchedClauses.PERMANENT);
  }

  private int add(int[] codes, int width, int node, int glue) {
    if (node >= places.length) {
      int length = places.length;
      places = Arrays.copyOf(places, node + node / 2);
      Arrays.fill(places, length, places.length, ABSENT);
    }
    if (width < 2) {
      unwatched.set(node);
    }
    places[node] = store.add(codes, width, node, glue);
    return places[node];
  }

  /** Returns the place of a node in the store, or a negative number. */
  int place(int node) {
    return node < places.length ? places[node] : ABSENT;
  }

  private boolean tracks() {
    return seen.length > 0;
  }

  /**
   * Brings level 0 up to date, and returns its false clause, or a negative number.
   *
   * @param cleared hears if its values were taken back
   */
  int settle(Runnable cleared) {
    if (isFull()) {
      forgetLemmas();
    }
    if (stale) {
      stale = false;
      for (int i = 0; tracks() && i < trail.size; i++) {
        unitNodes[trail.codes[i] >>> 1] = 0;
      }
      trail.clear();
      cleared.run();
      refutation = assignUnits();
    }
    if (refutation == ABSENT) {
      refute(store.propagate());
    }
    return refutation == ABSENT ? ABSENT : places[refutation];
  }

  private int assignUnits() {
    for (int node = unwatched.nextSetBit(0); node >= 0; node = unwatched.nextSetBit(node + 1)) {
      int clause = places[node];
      pacer.spend(1);
      if (clause == ABSENT || !store.isOn(clause)) {
        continue;
      }
      if (store.width(clause) == 0 || trail.values[store.arena[clause]] < 0) {
        return node;
      } else if (trail.values[store.arena[clause]] == 0) {
        trail.assign(store.arena[clause], clause);
      }
    }
    return ABSENT;
  }

  /** Notes the result of propagation at level 0. */
  void refute(int conflict) {
    refutation = conflict == WatchedClauses.NO_CONFLICT ? ABSENT : store.number(conflict);
  }

  /** Returns whether the graph has outgrown its memory, so that a search should end. */
  boolean isFull() {
    return graph.size() > capacity;
  }

  private void forgetLemmas() {
    for (int node = count; node < places.length; node++) {
      if (places[node] != ABSENT) {
        store.delete(places[node]);
      }
    }
    store.compact();
    relocate();
    graph.clear();
    off.clear(count, Integer.MAX_VALUE);
    unwatched.clear(count, Integer.MAX_VALUE);
    suspendedCount = Math.min(suspendedCount, 1);
    Arrays.fill(seen, 0);
    stale = true;
  }

  /** Finds the clauses again after the store has been compacted. */
  void relocate() {
    Arrays.fill(places, ABSENT);
    for (int clause = store.first(); store.exists(clause); clause = store.after(clause)) {
      places[store.number(clause)] = clause;
    }
  }

  /** Returns the node for a lemma that is learnt from a conflict, while its trail still stands. */
  int derive(int conflict, int[] lemma, int width) {
    if (!tracks()) {
      // Nothing asks for a lemma by its node, so they all share one.
      return count;
    }
    int node = graph.addNode();
    for (int i = 0; i < width; i++) {
      seen[lemma[i] >>> 1] = node;
    }
    explain(node, conflict);
    while (newUnitCount > 0) {
      int variable = newUnits[--newUnitCount];
      seen[variable] = unitNodes[variable];
      explain(unitNodes[variable], trail.reasons[variable]);
    }
    return node;
  }

  /** Makes a node rest on a clause, and on the reasons of its literals that were not seen. */
  private void explain(int node, int first) {
    int size = 0;
    for (int clause = first; ; clause = trail.reasons[unexplained[--size]]) {
      int parent = store.number(clause);
      if (parent >= count || switchable.get(parent)) {
        graph.addEdge(parent, node);
      }
      pacer.spend(store.width(clause));
      for (int at = clause, end = clause + store.width(clause); at < end; at++) {
        int variable = store.arena[at] >>> 1;
        if (seen[variable] != node && trail.levels[variable] == 0) {
          graph.addEdge(unitNode(variable), node);
        } else if (seen[variable] != node && trail.reasons[variable] != Trail.NO_REASON) {
          unexplained[size++] = variable;
        }
        seen[variable] = node;
      }
      if (size == 0) {
        return;
      }
    }
  }

  private int unitNode(int variable) {
    if (unitNodes[variable] == 0) {
      unitNodes[variable] = graph.addNode();
      newUnits[newUnitCount++] = variable;
    }
    return unitNodes[variable];
  }

  /** Stores a lemma, and returns its place. */
  int addLemma(int[] lemma, int width, int node, int glue) {
    // With nothing to switch off, level 0 is never found anew.
    return width == 1 && !tracks() ? Trail.NO_REASON : add(lemma, width, node, glue);
  }

  /** Adds a clause that follows from the others, at level 0, where none is switchable. */
  void addConsequence(int[] literals) {
    int[] open =
        Arrays.stream(literals).map(Literals::code).filter(c -> trail.values[c] >= 0).toArray();
    Arrays.sort(open);
    int width = 0;
    for (int code : open) {
      int last = width == 0 ? 0 : open[width - 1];
      if (trail.values[code] > 0 || code == (last ^ 1)) {
        return;
      } else if (code != last) {
        open[width++] = code;
      }
    }
    if (width == 1) {
      trail.assign(open[0], Trail.NO_REASON);
    } else if (width > 1) {
      add(open, width, count, WatchedClauses.PERMANENT);
    } else {
      refute(add(open, 0, count, WatchedClauses.PERMANENT));
    }
  }

  /** Returns the switchable clauses on which a conflict rests, while its trail still stands. */
  BitSet core(int conflict) {
    BitSet core = new BitSet();
    if (tracks()) {
      graph.ascend(
          derive(conflict, new int[0], 0),
          node -> {
            boolean fresh = !core.get(node);
            core.set(node);
            return fresh;
          });
    }
    core.and(switchable);
    return core;
  }

  /** Switches a clause off at level 0, until {@link #resume} or {@link #discard}. */
  void suspend(int clause) {
    if (suspendNode(clause)) {
      graph.descend(clause, suspender);
    }
  }

  private boolean suspendNode(int node) {
    pacer.spend(1);
    if (off.get(node)) {
      return false;
    }
    off.set(node);
    if (suspendedCount == suspended.length) {
      suspended = Arrays.copyOf(suspended, 2 * suspendedCount);
    }
    suspended[suspendedCount++] = node;
    int clause = place(node);
    if (clause != ABSENT) {
      stale |= node == refutation || store.isReason(clause);
      store.setOn(clause, false);
    }
    return true;
  }

  /** Switches the suspended clause on again. */
  void resume() {
    while (suspendedCount > 0) {
      int node = suspended[--suspendedCount];
      off.clear(node);
      int clause = place(node);
      if (clause != ABSENT) {
        store.setOn(clause, true);
        stale = stale || hasMissedValues(clause);
      }
    }
  }

  /** Returns whether a clause that is not true watches a literal that became false meanwhile. */
  private boolean hasMissedValues(int clause) {
    int width = store.width(clause);
    pacer.spend(width);
    boolean missed = width < 2;
    for (int i = 0; i < width; i++) {
      int value = trail.values[store.arena[clause + i]];
      if (value > 0) {
        return false;
      }
      missed |= i < 2 && value < 0;
    }
    return missed;
  }

  /** Deletes the suspended clause. */
  void discard() {
    while (suspendedCount > 0) {
      int node = suspended[--suspendedCount];
      if (place(node) != ABSENT) {
        store.delete(places[node]);
        places[node] = ABSENT;
        unwatched.clear(node);
      }
    }
  }

  /** Promises that a clause is never switched off again. */
  void keep(int clause) {
    switchable.clear(clause);
  }
}
