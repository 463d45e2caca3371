package org.hardsat.solver.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Which clauses each lemma was derived from. Nodes are numbers: first the clauses of the formula,
 * then the lemmas. It can be walked both ways, up to a core and down to all that rests on a clause.
 */
final class DerivationGraph {
  private static final int NONE = 0;

  // The fields of an edge, which is an index into edges.
  private static final int PARENT = 0;
  private static final int CHILD = 1;
  private static final int NEXT_UP = 2;
  private static final int NEXT_DOWN = 3;
  private static final int FIELDS = 4;

  private final int clauses;
  private int nodes;

  /** By node: its latest edge to a parent, and to a child. */
  private int[] ups;

  private int[] downs;
  private int[] edges = new int[1 << 10];
  private int top = FIELDS;
  private int[] stack = new int[64];

  DerivationGraph(int clauses) {
    this.clauses = clauses;
    nodes = clauses;
    ups = new int[clauses + 64];
    downs = new int[ups.length];
  }

  /** Returns a new node, with no parent. */
  int addNode() {
    if (nodes == ups.length) {
      ups = Arrays.copyOf(ups, nodes + nodes / 2);
      downs = Arrays.copyOf(downs, ups.length);
    }
    return nodes++;
  }

  void addEdge(int parent, int child) {
    if (top == edges.length) {
      edges = Arrays.copyOf(edges, 2 * top);
    }
    edges[top + PARENT] = parent;
    edges[top + CHILD] = child;
    edges[top + NEXT_UP] = ups[child];
    edges[top + NEXT_DOWN] = downs[parent];
    ups[child] = top;
    downs[parent] = top;
    top += FIELDS;
  }

  /** Returns its lemmas and edges together. */
  int size() {
    return nodes - clauses + top / FIELDS;
  }

  /** Forgets all lemmas. */
  void clear() {
    Arrays.fill(ups, NONE);
    Arrays.fill(downs, NONE);
    nodes = clauses;
    top = FIELDS;
  }

  /** Visits the parents of a node, and in turn those of each that the visitor accepts. */
  void ascend(int node, IntPredicate visitor) {
    walk(node, ups, NEXT_UP, PARENT, visitor);
  }

  /** Does the same with children. */
  void descend(int node, IntPredicate visitor) {
    walk(node, downs, NEXT_DOWN, CHILD, visitor);
  }

  private void walk(int from, int[] first, int next, int end, IntPredicate visitor) {
    stack[0] = from;
    for (int size = 1; size > 0; ) {
      for (int edge = first[stack[--size]]; edge != NONE; edge = edges[edge + next]) {
        if (visitor.test(edges[edge + end])) {
          stack = size < stack.length ? stack : Arrays.copyOf(stack, 2 * size);
          stack[size++] = edges[edge + end];
        }
      }
    }
  }
}
