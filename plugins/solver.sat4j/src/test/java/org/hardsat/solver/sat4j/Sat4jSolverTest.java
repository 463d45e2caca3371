package org.hardsat.solver.sat4j;

import static org.assertj.core.api.Assertions.assertThat;

import org.hardsat.cnf.Deadline;
import org.hardsat.extension.Arguments;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.Statistics;
import org.hardsat.solver.testkit.Conformance;
import org.hardsat.solver.testkit.ConformanceSuite;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class Sat4jSolverTest extends ConformanceSuite {
  private final Sat4jSolver solver = new Sat4jSolver();
  private final Arguments arguments = Arguments.of(solver, "");

  @Override
  protected Conformance conformance() {
    return Conformance.of(solver, arguments);
  }

  // Not in the suite, as each solver has its own unit of work, and overshoots in its own way.
  @Test
  void spendsItsBudgetInConflicts() {
    try (Session session = solver.open(SmallFormulas.pigeonhole(9), arguments, Deadline.none())) {
      Statistics statistics = session.capability(Statistics.class).orElseThrow();
      for (int spent = 100; spent <= 300; spent += 100) {
        assertThat(session.solve(Query.whole().within(100))).isEqualTo(new Outcome.Unknown());
        assertThat(statistics.counts().orElseThrow().conflicts()).isBetween(spent + 0L, spent + 5L);
      }
    }
  }
}
