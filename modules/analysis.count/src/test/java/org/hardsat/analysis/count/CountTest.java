package org.hardsat.analysis.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.solver.ModelTree;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class CountTest {
  /** Gives up on every query that lets it, so that the counter does all the work. */
  private record Lazy(Formula formula, Assignment model) implements Session {
    @Override
    public Outcome solve(Query query) {
      return query.budget() == Query.UNLIMITED
          ? new Outcome.Satisfiable(model)
          : new Outcome.Unknown();
    }

    @Override
    public void close() {}
  }

  /** Hands out each model of the used variables as a cube. */
  private record Listing(Formula formula) implements Session, ModelTree {
    @Override
    public Outcome solve(Query query) {
      try (Session session = BruteForce.solver().open(formula, Deadline.none())) {
        return session.solve(query);
      }
    }

    @Override
    public boolean visitModels(Visitor visitor) {
      int used = IntStream.of(formula.literals()).map(Math::abs).max().orElse(0);
      Formula.Builder narrow = Formula.builder(used);
      IntStream.range(0, formula.clauses()).forEach(c -> narrow.add(formula.clause(c)));
      long[] assigned = Assignment.of(used, v -> true).words();
      return BruteForce.models(narrow.build()).stream()
          .allMatch(model -> visitor.visit(assigned, model.words()));
    }

    @Override
    public void close() {}
  }

  private static Fields measure(Measure measure, Formula formula, SessionFactory solver) {
    try (Subject subject = new Subject(formula, solver, Deadline.none())) {
      return measure.measure(subject, Arguments.of(measure, ""), RandomSource.of(0));
    }
  }

  private static BigInteger count(Formula formula, SessionFactory solver) {
    return new BigInteger(
        measure(new Count(), formula, solver).get("count.models").orElseThrow().toString());
  }

  static SessionFactory allTrue() {
    return (formula, deadline) -> new Lazy(formula, Assignment.of(formula.vars(), v -> true));
  }

  private static List<Formula> small() {
    List<Formula> formulas = new ArrayList<>(SmallFormulas.sample(1, 200, 10));
    formulas.removeIf(formula -> formula.vars() > 16);
    RandomSource random = RandomSource.of(2);
    for (int i = 0; i < 75; i++) {
      formulas.add(SmallFormulas.uniform(random, 11, 3 + i / 2, 2 + i % 3));
    }
    for (int i = 0; i < 3; i++) {
      formulas.add(SmallFormulas.uniform(random, 36, 130, 3));
    }
    return formulas;
  }

  @Test
  void equalsBruteForceOnAnySolver() {
    for (Formula formula : small()) {
      List<Assignment> models = BruteForce.models(formula);
      double[] shares = new double[formula.vars()];
      for (int v = 1; v <= shares.length; v++) {
        int variable = v;
        shares[v - 1] =
            (double) models.stream().filter(m -> m.isTrue(variable)).count() / models.size();
      }
      Fields marginals = models.isEmpty() ? Fields.empty() : Fields.of("marginals", shares);
      for (SessionFactory solver :
          List.<SessionFactory>of(
              BruteForce.solver(), BruteForce.erratic(3), (f, d) -> new Listing(f))) {
        assertThat(count(formula, solver)).as("%s", formula).isEqualTo(models.size());
        assertThat(measure(new Marginals(), formula, solver)).isEqualTo(marginals);
      }
      if (!models.isEmpty()) {
        try (Subject subject =
            new Subject(formula, (f, d) -> new Lazy(f, models.get(0)), Deadline.none())) {
          assertThat(new ModelCounter(subject, 600).models()).isEqualTo(models.size());
        }
      }
    }
  }

  @Test
  void countsALongChain() {
    int vars = 20_000;
    Formula.Builder chain = Formula.builder(vars + 70);
    BigInteger before = BigInteger.ONE;
    BigInteger fibonacci = BigInteger.TWO;
    for (int v = 1; v < vars; v++) {
      chain.add(v, v + 1);
      fibonacci = fibonacci.add(before);
      before = fibonacci.subtract(before);
    }
    assertThat(count(chain.build(), allTrue())).isEqualTo(fibonacci.shiftLeft(70));
  }

  @Test
  void countsOneLongClause() {
    Formula formula = Formula.of(0, IntStream.rangeClosed(1, 50_000).toArray());
    assertThat(count(formula, allTrue()))
        .isEqualTo(BigInteger.ONE.shiftLeft(50_000).subtract(BigInteger.ONE));
  }

  @Test
  void marginalsOutliveTheRangeOfADouble() {
    Formula.Builder chain = Formula.builder(0);
    IntStream.range(1, 2_000).forEach(v -> chain.add(v, v + 1));
    List<?> shares =
        (List<?>) measure(new Marginals(), chain.build(), allTrue()).get("marginals").orElseThrow();
    assertThat((Double) shares.get(0)).isCloseTo((Math.sqrt(5) - 1) / 2, within(1e-15));
    assertThat((Double) shares.get(1_000)).isCloseTo((5 + Math.sqrt(5)) / 10, within(1e-15));
  }

  @Test
  void searchesDeeperThanAStackOfCalls() {
    // Two long clauses lose one variable in each branch, and no tree decomposition helps.
    int vars = 3_000;
    Formula formula =
        Formula.of(
            0,
            IntStream.rangeClosed(1, vars).toArray(),
            IntStream.rangeClosed(1, vars).map(v -> v <= 2 ? -v : v).toArray());
    assertThat(count(formula, allTrue()))
        .isEqualTo(BigInteger.ONE.shiftLeft(vars).subtract(BigInteger.TWO));
  }

  @Test
  void stopsAtTheDeadline() {
    Formula hard = SmallFormulas.uniform(RandomSource.of(1), 300, 700, 3);
    try (Subject subject =
        new Subject(hard, BruteForce.solver(), Deadline.after(Duration.ofMillis(300)))) {
      Count count = new Count();
      assertThatThrownBy(() -> count.measure(subject, Arguments.of(count, ""), RandomSource.of(0)))
          .isInstanceOf(DeadlineException.class);
    }
  }

  @Test
  void matchesTheSmallerRealFiles() throws IOException {
    Path real = Path.of(System.getProperty("hardsat.shared", "absent"), "real");
    assumeTrue(Files.isDirectory(real));
    int files = 0;
    for (String line : Files.readAllLines(real.resolve("expected.tsv"))) {
      String[] cells = line.split("\t", -1);
      if (cells[3].matches("[0-9]+")
          && !cells[0].matches(".*(erp|log-4|2bitmax|ecos|cnn|financial|automotive).*")) {
        Formula formula = new DimacsReader().read(real.resolve(cells[0]));
        // The reference solver is too slow for these, and the model only steers its queries.
        assertThat(count(formula, allTrue())).as(cells[0]).isEqualTo(cells[3]);
        files++;
      }
    }
    assertThat(files).isGreaterThan(10);
  }

  @Test
  void matchesTheFirstFileOfEachSatlibSet() throws IOException {
    Path satlib = Path.of(System.getProperty("hardsat.shared", "absent"), "satlib");
    assumeTrue(Files.isDirectory(satlib));
    Set<String> sets = new HashSet<>();
    for (String line : Files.readAllLines(satlib.resolve("expected.tsv"))) {
      String[] cells = line.split("\t", -1);
      // The reference solver is too slow to refute the large sets.
      if (cells[6].matches("[1-9][0-9]*") && sets.add(cells[0].replaceAll("/.*", ""))) {
        Formula formula = new DimacsReader().read(satlib.resolve(cells[0]));
        Assignment model;
        try (Session session = BruteForce.solver().open(formula, Deadline.none())) {
          model = session.solve(Query.whole()).findModel().orElseThrow();
        }
        assertThat(count(formula, (f, d) -> new Lazy(f, model))).as(cells[0]).isEqualTo(cells[6]);
      }
    }
    assertThat(sets).hasSizeGreaterThan(5);
  }
}
