package org.hardsat.solver.bitset.java;

import java.util.Arrays;
import org.hardsat.cnf.index.Literals;

/**
 * A batch laid out for the search: clauses by shape, occurrence lists, and the block of roots.
 *
 * <p>A plane is a word with one fact about each of 64 lanes. A block is an array of planes: the
 * lanes in use; no lanes; for each literal's code, the lanes where it is false; the bits of each
 * lane's query number; and gates, the lanes whose query has some clause or constraint literal.
 */
final class ClauseLayout {
  static final int LIVE = 0;
  static final int NEVER = 1;
  static final int QUERY_BITS = 6;

  final int vars;

  /** The plane of the lowest bit of the query number, which follows the last literal's. */
  final int queryPlane;

  /** The clauses of three literals that every query has, as three codes each. */
  final int[] ternary;

  /** Every other clause, as its width, its gate and its codes. */
  final int[] general;

  /** The number of clauses in use. They are numbered with the ternary ones first. */
  final int clauses;

  /**
   * For each code, from {@code firstOccurrence}: its clauses, padded by {@code clauses} to pairs.
   */
  final int[] occurrences;

  final int[] firstOccurrence;

  /** The gate of the lanes that have a constraint. */
  final int constrained;

  /** For each code, the gate of the lanes whose constraint has it. */
  final int[] member;

  /** The nodes being worked on; at first, the root of query q in lane q. */
  final long[] block;

  private int planes;

  ClauseLayout(QueryBatch batch) {
    vars = batch.vars;
    queryPlane = 2 * vars + 2;
    planes = queryPlane + QUERY_BITS;
    long[] roots = Arrays.copyOf(batch.assumed, planes + batch.on.length + queryPlane);
    roots[LIVE] = batch.everyQuery();
    for (int i = 0; i < QUERY_BITS; i++) {
      roots[queryPlane + i] = ~Long.divideUnsigned(-1L, (1L << (1 << i)) + 1);
    }

    int[] triples = new int[batch.literals.length];
    int[] others = new int[batch.literals.length + 2 * batch.on.length];
    int triplesEnd = 0;
    int othersEnd = 0;
    int used = 0;
    int[] counts = new int[queryPlane];
    for (int c = 0; c < batch.on.length; c++) {
      int width = batch.starts[c + 1] - batch.starts[c];
      if (width == 0) {
        roots[LIVE] &= ~batch.on[c];
      } else if (batch.on[c] != 0) {
        used++;
        boolean plain = width == 3 && batch.on[c] == batch.everyQuery();
        if (!plain) {
          others[othersEnd++] = width;
          others[othersEnd++] = gate(roots, batch.on[c], batch);
        }
        for (int i = batch.starts[c]; i < batch.starts[c + 1]; i++) {
          int code = Literals.code(batch.literals[i]);
          counts[code]++;
          if (plain) {
            triples[triplesEnd++] = code;
          } else {
            others[othersEnd++] = code;
          }
        }
      }
    }
    ternary = Arrays.copyOf(triples, triplesEnd);
    general = Arrays.copyOf(others, othersEnd);
    clauses = used;

    firstOccurrence = new int[queryPlane + 1];
    for (int code = 0; code < queryPlane; code++) {
      firstOccurrence[code + 1] = firstOccurrence[code] + counts[code] + counts[code] % 2;
    }
    occurrences = listOccurrences();

    constrained = gate(roots, batch.constrained, batch);
    member = new int[queryPlane];
    for (int code = 0; code < queryPlane; code++) {
      member[code] = gate(roots, batch.member[code], batch);
    }
    block = Arrays.copyOf(roots, planes);
  }

  /** Returns the plane of the lanes of these queries: a new one, unless they are all or none. */
  private int gate(long[] roots, long queries, QueryBatch batch) {
    if (queries == 0 || queries == batch.everyQuery()) {
      return queries == 0 ? NEVER : LIVE;
    }
    roots[planes] = queries;
    return planes++;
  }

  private int[] listOccurrences() {
    int[] lists = new int[firstOccurrence[queryPlane]];
    Arrays.fill(lists, clauses);
    int[] cursor = firstOccurrence.clone();
    for (int i = 0; i < ternary.length; i++) {
      lists[cursor[ternary[i]]++] = i / 3;
    }
    for (int at = 0, c = ternary.length / 3; at < general.length; at += 2 + general[at], c++) {
      for (int i = 0; i < general[at]; i++) {
        lists[cursor[general[at + 2 + i]]++] = c;
      }
    }
    return lists;
  }
}
