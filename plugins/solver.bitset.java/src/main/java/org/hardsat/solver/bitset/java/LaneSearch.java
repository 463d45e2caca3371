package org.hardsat.solver.bitset.java;

import static org.hardsat.solver.bitset.java.ClauseLayout.LIVE;

import java.util.Arrays;
import org.hardsat.cnf.Assignment;

/**
 * DPLL on 64 search nodes at once, one in each bit of a word, as the native kernel does with
 * vectors.
 *
 * <p>Each step propagates in all lanes, reports those that are models, and splits the others. One
 * child stays in its lane and the other waits on a stack, from which free lanes are filled.
 */
final class LaneSearch implements KernelSearch {
  /** Literals visited in one slice. */
  private static final int SLICE = 1 << 21;

  private final Mode mode;
  private final ClauseLayout layout;
  private final Constraint constraint;
  private final Propagation propagation;
  private final Branching branching;
  private final Frontier frontier;
  private final long[] block;
  private final int words;
  private int enough;

  LaneSearch(QueryBatch batch, Mode mode, int enough) {
    this.mode = mode;
    this.enough = enough;
    layout = new ClauseLayout(batch);
    constraint = new Constraint(layout);
    propagation = new Propagation(layout, constraint);
    branching = new Branching(layout, mode == Mode.ENUMERATE);
    frontier = new Frontier(layout);
    block = layout.block;
    words = Assignment.wordsFor(layout.vars);
  }

  @Override
  public boolean run(long maxNodes, long[] report) {
    report[CUBES] = 0;
    long work = 0;
    while (block[LIVE] != 0
        && work < SLICE
        && report[NODES] <= maxNodes
        && report[CUBES] + Long.SIZE <= MAX_CUBES) {
      work += (long) step(report) * (layout.occurrences.length + block.length);
    }
    if (mode == Mode.SWEEP) {
      Arrays.fill(report, HEADER, HEADER + 2 * words, 0);
      for (int code : constraint.codes()) {
        report[HEADER + code % 2 * words + code / 2 / 64] |= 1L << (code / 2);
      }
    }
    return block[LIVE] == 0;
  }

  /** Returns its cost in passes over the clauses. */
  private int step(long[] report) {
    int passes = propagation.run();
    if (block[LIVE] != 0) {
      branching.survey();
      long leaves = branching.leaves();
      if (leaves != 0 && mode == Mode.SWEEP) {
        enough -= constraint.strikeOff(leaves);
        block[LIVE] &= ~leaves;
        if (enough <= 0) {
          frontier.drop(0);
        }
      } else if (leaves != 0) {
        reportModels(constraint.meet(leaves), report);
      }
      if (branching.ready() != 0) {
        long[] other = frontier.push();
        branching.split(other);
        report[NODES] += Long.bitCount(other[LIVE]);
      }
    }
    frontier.refill();
    return passes + 2;
  }

  private void reportModels(long models, long[] report) {
    for (long left = models; left != 0; left &= block[LIVE]) {
      int lane = Long.numberOfTrailingZeros(left);
      if (mode == Mode.ENUMERATE) {
        int offset = HEADER + 2 * words * (int) report[CUBES]++;
        readLane(lane, 0, report, offset);
        readLane(lane, 1, report, offset + words);
        block[LIVE] &= ~(1L << lane);
      } else {
        int query = 0;
        for (int i = 0; i < ClauseLayout.QUERY_BITS; i++) {
          query |= (int) (block[layout.queryPlane + i] >>> lane & 1) << i;
        }
        readLane(lane, 1, report, HEADER + words * query);
        report[SATISFIABLE] |= 1L << query;
        frontier.drop(query);
      }
    }
  }

  /** Writes the variables that have a value, 0 or 1, in a lane. */
  private void readLane(int lane, int value, long[] report, int offset) {
    Arrays.fill(report, offset, offset + words, 0);
    for (int v = 1; v <= layout.vars; v++) {
      report[offset + v / 64] |= (block[2 * v + value] >>> lane & 1) << v;
    }
  }
}
