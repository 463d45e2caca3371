package org.hardsat.solver.bitset;

import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.bitset.java.QueryBatch;

/**
 * The queries of a batch as one formula and a root for each. A clause that only some of them have
 * gets a further variable, its gate, which is true in the roots of the others.
 */
final class GatedFormula {
  /** A pass costs a gated clause four times as much as another. */
  private static final int MAX_GATES = 128;

  final int[] literals;
  final int[] starts;
  int clauses;

  private final QueryBatch batch;
  private final long queries;

  /** For each gate, the queries that have its clauses. */
  private final List<Long> gates = new ArrayList<>();

  /** For each code, the last clause that had it, counted from 1 among all that were offered. */
  private final int[] seenIn;

  private int offered;

  /** The queries that have an empty clause. */
  private long refuted;

  GatedFormula(QueryBatch batch) {
    this.batch = batch;
    queries = batch.everyQuery();
    int most = batch.on.length + batch.queries;
    literals =
        new int[batch.literals.length + most + 2 * batch.vars * Long.bitCount(batch.constrained)];
    starts = new int[most + 1];
    seenIn = new int[2 * batch.vars + 2];
    for (int c = 0; c < batch.on.length; c++) {
      add(batch.literals, batch.starts[c], batch.starts[c + 1], batch.on[c]);
    }
    for (long left = batch.constrained; left != 0; ) {
      int query = Long.numberOfTrailingZeros(left);
      long alike = left;
      for (long members : batch.member) {
        alike &= (members >>> query & 1) != 0 ? members : ~members;
      }
      int[] clause = QueryBatch.literalsOf(batch.member, query);
      add(clause, 0, clause.length, alike);
      left &= ~alike;
    }
  }

  /** Adds a clause less its repeats, unless it is a tautology. */
  private void add(int[] source, int from, int to, long having) {
    refuted |= from == to ? having : 0;
    if (from == to || having == 0) {
      return;
    }
    offered++;
    int end = starts[clauses];
    for (int i = from; i < to; i++) {
      int code = Literals.code(source[i]);
      if (seenIn[code ^ 1] == offered) {
        return;
      } else if (seenIn[code] != offered) {
        seenIn[code] = offered;
        literals[end++] = source[i];
      }
    }
    if (having != queries) {
      if (!gates.contains(having) && fits()) {
        gates.add(having);
      }
      literals[end++] = batch.vars + 1 + gates.indexOf(having);
    }
    starts[++clauses] = end;
  }

  /** Returns whether the queries are alike enough. If not, nothing else here is of use. */
  boolean fits() {
    return gates.size() <= MAX_GATES;
  }

  int vars() {
    return batch.vars + gates.size();
  }

  /** Returns the roots of the queries that are not refuted at sight. */
  short[] roots() {
    ShortBuffer rows = ShortBuffer.allocate(batch.queries * Stretch.rowLength(vars()));
    for (int query = 0; query < batch.queries; query++) {
      int[] assumed = Literals.negated(QueryBatch.literalsOf(batch.assumed, query));
      int[] all = Arrays.copyOf(assumed, assumed.length + gates.size());
      for (int gate = 0; gate < gates.size(); gate++) {
        int variable = batch.vars + 1 + gate;
        all[assumed.length + gate] = (gates.get(gate) >>> query & 1) != 0 ? -variable : variable;
      }
      if ((refuted >>> query & 1) == 0) {
        rows.put(Stretch.root(vars(), query, all));
      }
    }
    return Arrays.copyOf(rows.array(), rows.position());
  }
}
