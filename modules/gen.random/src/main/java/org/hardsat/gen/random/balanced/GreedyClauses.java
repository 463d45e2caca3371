package org.hardsat.gen.random.balanced;

import java.util.stream.IntStream;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.random.sampling.RandomAssignment;
import org.hardsat.gen.random.sampling.Size;

/**
 * Fills clauses one literal at a time. The variable is one of those that occur least; among them,
 * one that repeats the fewest pairs; among them, if asked, one that closes the fewest triangles;
 * and among them any, uniformly. A variable's signs alternate, from a fair first one.
 */
final class GreedyClauses {
  /** The graph of variables is held whole, at up to 8 bytes for each ordered pair. */
  private static final int MOST_PAIRS = 1_000_000_000;

  /** Blind draws for a flawless variable, before all candidates are compared. */
  private static final int BLIND_DRAWS = 16;

  private final Size size;
  private final boolean avoidsTriangles;
  private final RandomSource random;
  private final Pacer pacer;
  private final GrowingGraph graph;
  private final int mostNeighbours;

  /** All variables; the first {@link #waiting} have occurred once less than the rest. */
  private final int[] pool;

  /** For each variable, how many of its neighbours are in the clause being filled. */
  private final int[] ties;

  private final boolean[] inClause;
  private int waiting;

  GreedyClauses(Size size, boolean avoidsTriangles, Context context) {
    this.size = size;
    this.avoidsTriangles = avoidsTriangles;
    random = context.random();
    pacer = new Pacer(context.deadline());
    long occurrences = ((long) size.clauses() * size.width() + size.vars() - 1) / size.vars();
    mostNeighbours = (int) Math.min(size.vars() - 1, occurrences * (size.width() - 1));
    graph = new GrowingGraph(size.vars(), mostNeighbours);
    pool = IntStream.rangeClosed(1, size.vars()).toArray();
    ties = new int[size.vars() + 1];
    inClause = new boolean[size.vars() + 1];
  }

  /** As {@link Size#resolve}, within the further limit on pairs. */
  static Arguments resolve(Arguments arguments) {
    Arguments resolved = Size.resolve(arguments);
    Size size = Size.of(resolved);
    double pairs = (double) size.clauses() * size.width() * (size.width() - 1);
    if (Math.min(pairs, (double) size.vars() * size.vars()) > MOST_PAIRS) {
      throw new UsageException(
          "its clauses would hold too many pairs of variables to track; lower clauses or width");
    }
    return resolved;
  }

  Guarantees writeTo(ClauseSink sink) {
    long[] nextIsPositive = RandomAssignment.draw(size.vars(), random).words();
    int[] clause = new int[size.width()];
    sink.begin(size.vars(), size.clauses());
    for (int c = 0; c < size.clauses(); c++) {
      fill(clause);
      for (int i = 0; i < clause.length; i++) {
        int variable = clause[i];
        clause[i] = (nextIsPositive[variable >>> 6] & (1L << variable)) != 0 ? variable : -variable;
        nextIsPositive[variable >>> 6] ^= 1L << variable;
      }
      sink.add(clause, 0, clause.length);
    }
    return Guarantees.none();
  }

  private void fill(int[] clause) {
    int last = clause.length - 1;
    boolean repeatsPair = false;
    for (int i = 0; i < clause.length; i++) {
      pacer.spend(mostNeighbours);
      if (waiting == 0) {
        waiting = pool.length;
      }
      int place = bestPlace();
      clause[i] = pool[place];
      pool[place] = pool[--waiting];
      pool[waiting] = clause[i];
      repeatsPair |= ties[clause[i]] > 0;
      if (i < last) {
        inClause[clause[i]] = true;
        graph.addAround(clause[i], 1, ties);
      }
    }
    for (int i = 0; i < clause.length; i++) {
      pacer.spend(mostNeighbours);
      if (i < last) {
        inClause[clause[i]] = false;
        graph.addAround(clause[i], -1, ties);
      }
      graph.join(clause[i], clause, repeatsPair);
    }
  }

  /** Both ways of choosing are uniform among the best, and the first spares a scan of the pool. */
  private int bestPlace() {
    for (int draw = 0; draw < BLIND_DRAWS; draw++) {
      int place = random.nextInt(waiting);
      int variable = pool[place];
      if (!inClause[variable] && ties[variable] == 0 && triangles(variable) == 0) {
        return place;
      }
    }
    int best = -1;
    int equals = 0;
    int fewestPairs = Integer.MAX_VALUE;
    long fewestTriangles = 0;
    for (int place = 0; place < waiting; place++) {
      pacer.spend(avoidsTriangles ? mostNeighbours : 1);
      int variable = pool[place];
      if (inClause[variable] || ties[variable] > fewestPairs) {
        continue;
      }
      long triangles = triangles(variable);
      if (ties[variable] < fewestPairs || triangles < fewestTriangles) {
        fewestPairs = ties[variable];
        fewestTriangles = triangles;
        equals = 0;
      }
      if (triangles == fewestTriangles && random.nextInt(++equals) == 0) {
        best = place;
      }
    }
    return best;
  }

  /** Counts the paths of two edges from a variable to the clause being filled. */
  private long triangles(int variable) {
    return avoidsTriangles ? graph.sumAround(variable, ties) : 0;
  }
}
