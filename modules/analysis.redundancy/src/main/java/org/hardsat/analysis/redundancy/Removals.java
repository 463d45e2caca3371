package org.hardsat.analysis.redundancy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.Witnesses;

/**
 * Counts the sets of clauses whose removal makes an unsatisfiable formula satisfiable. A set needs
 * no query of its own if one of its clauses does that alone.
 */
final class Removals {
  /** Each query holds a mask of all clauses, so only this many are held at a time. */
  private static final int BATCH = 64;

  private final Session session;
  private final ClauseSet all;
  private final BitSet asked = new BitSet();
  private final BitSet critical = new BitSet();

  Removals(Session session) {
    this.session = session;
    all = ClauseSet.all(session.formula().clauses());
  }

  int countSatisfiable(List<int[]> sets) {
    int[] fresh =
        sets.stream().flatMapToInt(Arrays::stream).distinct().filter(c -> !asked.get(c)).toArray();
    Witnesses witnesses = new Witnesses(session, all, fresh).inBatchesOf(BATCH);
    for (int clause : fresh) {
      asked.set(clause);
      critical.set(clause, witnesses.next().isPresent());
    }
    int satisfiable = 0;
    List<Query> queries = new ArrayList<>();
    for (int[] set : sets) {
      if (Arrays.stream(set).anyMatch(critical::get)) {
        satisfiable++;
      } else if (set.length > 1) {
        BitSet rest = all.toBitSet();
        Arrays.stream(set).forEach(rest::clear);
        queries.add(Query.whole().masked(ClauseSet.copyOf(rest)));
      }
    }
    for (Outcome outcome : session.solveAll(queries)) {
      satisfiable += outcome.findModel().isPresent() ? 1 : 0;
    }
    return satisfiable;
  }
}
