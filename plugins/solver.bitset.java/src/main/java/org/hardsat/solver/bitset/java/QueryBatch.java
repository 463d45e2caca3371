package org.hardsat.solver.bitset.java;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.Query;

/**
 * Up to 64 queries on one formula, turned on their side: each word is a set of queries, with query
 * q at bit q. Literals are indexed by their {@link Literals#code}. Kernels only read the arrays.
 */
public final class QueryBatch {
  /** The most queries in a batch. */
  static final int CAPACITY = Long.SIZE;

  /** The number of variables. */
  public final int vars;

  /** As {@link Formula#literals}. */
  public final int[] literals;

  /** As {@link Formula#starts}. */
  public final int[] starts;

  /** The number of queries, at least 1. */
  public final int queries;

  /** For each clause, the queries that have it switched on. */
  public final long[] on;

  /** For each literal, the queries that assume it false. */
  public final long[] assumed;

  /** The queries that have a constraint. */
  public final long constrained;

  /** For each literal, the queries whose constraint has it. */
  public final long[] member;

  /** The nodes that the queries may use between them. */
  final long budget;

  /** Lays out queries that have been checked against the formula of these arrays. */
  public QueryBatch(int vars, int[] literals, int[] starts, List<Query> batch) {
    this.vars = vars;
    this.literals = literals;
    this.starts = starts;
    queries = batch.size();
    on = masks(starts.length - 1, batch);
    assumed = new long[2 * vars + 2];
    member = new long[2 * vars + 2];
    long withConstraint = 0;
    long nodes = 0;
    for (int q = 0; q < queries; q++) {
      Query query = batch.get(q);
      for (int literal : query.assumptions()) {
        assumed[Literals.code(-literal)] |= 1L << q;
      }
      Optional<int[]> constraint = query.constraint();
      if (constraint.isPresent()) {
        withConstraint |= 1L << q;
        for (int literal : constraint.get()) {
          member[Literals.code(literal)] |= 1L << q;
        }
      }
      nodes += Math.min(query.budget(), Query.UNLIMITED - nodes);
    }
    constrained = withConstraint;
    budget = nodes;
  }

  /** Returns the literals whose sets hold a query. */
  public static int[] literalsOf(long[] sets, int query) {
    int[] literals = new int[sets.length];
    int count = 0;
    for (int code = 2; code < sets.length; code++) {
      literals[count] = Literals.ofCode(code);
      count += (int) (sets[code] >>> query & 1);
    }
    return Arrays.copyOf(literals, count);
  }

  /** Returns the set of all queries. */
  public long everyQuery() {
    return -1L >>> -queries;
  }

  /**
   * Masks in a batch are mostly alike, so only the places where one differs from the last count.
   */
  private static long[] masks(int clauses, List<Query> batch) {
    long[] on = new long[clauses];
    long fromHere = -1L >>> -batch.size();
    Arrays.fill(on, fromHere);
    long[] whole = ClauseSet.all(clauses).words();
    long[] previous = whole;
    for (Query query : batch) {
      long[] mask = query.mask().map(set -> Arrays.copyOf(set.words(), whole.length)).orElse(whole);
      for (int w = 0; w < whole.length; w++) {
        for (long differ = mask[w] ^ previous[w]; differ != 0; differ &= differ - 1) {
          on[64 * w + Long.numberOfTrailingZeros(differ)] ^= fromHere;
        }
      }
      previous = mask;
      fromHere &= fromHere - 1;
    }
    return on;
  }
}
