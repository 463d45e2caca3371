package org.hardsat.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.junit.jupiter.api.Test;

class PortfolioSessionTest {
  private final List<String> calls = new ArrayList<>();

  /** A session that needs a budget of {@code cost} for any query. */
  private Session costing(String name, long cost) {
    return new Session() {
      @Override
      public Formula formula() {
        return Formula.of(0, new int[0]);
      }

      @Override
      public Outcome solve(Query query) {
        calls.add(name);
        return query.budget() >= cost ? new Outcome.Unsatisfiable() : new Outcome.Unknown();
      }

      @Override
      public void close() {}
    };
  }

  private PortfolioSession race(long nodes, long conflicts, boolean defeated) {
    return new PortfolioSession(
        costing("dpll", nodes),
        () -> {
          calls.add("open");
          return Optional.of(costing("cdcl", conflicts));
        },
        defeated,
        () -> calls.add("defeat"));
  }

  @Test
  void neverOpensCdclForAnEasyQuery() {
    race(1000, 0, false).solve(Query.whole());
    assertThat(calls).containsExactly("dpll");
  }

  @Test
  void theWinnerGoesFirstFromThenOn() {
    PortfolioSession race = race(Long.MAX_VALUE, 1000, false);
    assertThat(race.solve(Query.whole())).isEqualTo(new Outcome.Unsatisfiable());
    race.solve(Query.whole());
    assertThat(calls).containsExactly("dpll", "open", "cdcl", "dpll", "cdcl", "defeat", "cdcl");
  }

  @Test
  void aKnownDefeatSparesTheNodeBudget() {
    race(Long.MAX_VALUE, 1000, true).solve(Query.whole());
    assertThat(calls).containsExactly("open", "cdcl");
  }

  @Test
  void givesUpOnlyAtTheQuerysOwnBudget() {
    assertThat(race(5000, 5000, false).solve(Query.whole().within(100)))
        .isEqualTo(new Outcome.Unknown());
    PortfolioSession alone =
        new PortfolioSession(costing("dpll", 1L << 40), Optional::empty, false, () -> {});
    assertThat(alone.solve(Query.whole())).isEqualTo(new Outcome.Unsatisfiable());
  }
}
