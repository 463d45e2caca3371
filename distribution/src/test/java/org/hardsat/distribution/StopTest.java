package org.hardsat.distribution;

import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.junit.jupiter.InjectSoftAssertions;
import org.assertj.core.api.junit.jupiter.SoftAssertionsExtension;
import org.hardsat.analysis.Measure;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.engine.Transformation;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Spec;
import org.hardsat.gen.Transform;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.proof.Certifier;
import org.hardsat.solver.proof.ProofFormat;
import org.hardsat.solver.proof.Proofs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every solver, measure and transform, and proofs and certificates, stop when they are told to.
 * {@link ExtremesTest} stops the families.
 *
 * <p>As it is, this guards against hangs. With {@code -Dhardsat.stop.clauses=1000000} it takes that
 * size and later moments too, prints the worst delays, and holds them to a second of CPU time.
 * {@code -Dhardsat.stop.only=REGEX} picks jobs by name.
 */
@ExtendWith(SoftAssertionsExtension.class)
class StopTest {
  private static final Integer CLAUSES = Integer.getInteger("hardsat.stop.clauses");
  private static final Pattern ONLY = Pattern.compile(System.getProperty("hardsat.stop.only", ""));

  @TempDir private static Path temp;

  @InjectSoftAssertions private SoftAssertions softly;

  private static Map<String, Formula> shapes;
  private static List<String> solvers;

  @BeforeAll
  static void prepare() throws Exception {
    solvers = Everything.solvers(temp);
    for (String solver : solvers) {
      // Loading a solver comes before its time limit starts.
      Everything.engine().solver(solver).build().solve(Shapes.chain(1000));
    }
    Everything.engine().build().solve(Shapes.chain(3));
    shapes = new LinkedHashMap<>();
    shapes.put("hard", Shapes.hard());
    shapes.put("wide", Shapes.wide(CLAUSES == null ? 20_000 : CLAUSES / 5));
    if (CLAUSES != null) {
      shapes.put("easy", Shapes.easy(CLAUSES));
      shapes.put("chain", Shapes.refutedChain(CLAUSES));
      shapes.put("star", Shapes.star(CLAUSES));
    }
  }

  @Test
  void solvers() throws Exception {
    for (String solver : solvers) {
      String id = Spec.parse(solver).id();
      check(
          "solver " + id,
          formula -> (engine, deadline) -> engine.solver(solver).build().solve(formula));
      check(
          "solver " + id + " with masks",
          formula ->
              (engine, deadline) -> {
                try (Session session = engine.solver(solver).build().open(formula)) {
                  ClauseSet all = ClauseSet.all(formula.clauses());
                  for (int c = 0; c < formula.clauses(); c++) {
                    session.solve(Query.whole().masked(all.without(c)).withCore());
                  }
                }
              });
    }
  }

  @Test
  void measures() throws Exception {
    for (Spec measure : Everything.of(Measure.class)) {
      check(
          "measure " + measure,
          formula ->
              (engine, deadline) ->
                  engine.build().analysis(measure.toString()).seed(1).of(formula));
    }
  }

  @Test
  void transforms() throws Exception {
    for (Spec transform : Everything.of(Transform.class)) {
      Transformation seeded = Transformation.of(transform.toString()).seed(1);
      check(
          "transform " + transform.id(),
          formula -> (engine, deadline) -> engine.build().transform(seeded, formula));
    }
  }

  /** A solver with no prover of its own stands for the search in Java. */
  @Test
  void proofsAndCertificates() throws Exception {
    for (String solver : List.of("auto", "sat4j")) {
      SessionFactory factory = Everything.REGISTRY.solvers().named(solver);
      check(
          "proof on " + solver,
          formula ->
              (engine, deadline) -> {
                try (Session session = factory.open(formula, deadline)) {
                  Proofs.write(
                      ProofFormat.DRAT,
                      session,
                      new int[0],
                      deadline,
                      OutputStream.nullOutputStream());
                }
              });
    }
    Certifier certifier = new Certifier(Everything.REGISTRY.solvers().named("auto"));
    for (Fields row :
        List.of(
            Fields.of("sat", false),
            Fields.of("backbone.size", 0),
            Fields.of("irredundant", true),
            Fields.of("redundancy.kept", 0))) {
      check(
          "certificate of " + row,
          formula ->
              (engine, deadline) ->
                  certifier.certify(
                      formula,
                      row,
                      Certifier.Known.nothing(),
                      deadline,
                      OutputStream.nullOutputStream()));
    }
  }

  private void check(String name, Function<Formula, Stopping.Job> job) throws Exception {
    if (!ONLY.matcher(name).find()) {
      return;
    }
    List<Integer> moments = CLAUSES == null ? List.of(25) : List.of(250, 1500);
    Map<String, Stopping.Delay> worst = new LinkedHashMap<>();
    int turn = 0;
    for (Map.Entry<String, Formula> shape : shapes.entrySet()) {
      String what = name + " on " + shape.getKey();
      for (int moment : moments) {
        Stopping.Way way = turn++ % 2 == 0 ? Stopping.Way.TIMEOUT : Stopping.Way.INTERRUPT;
        Stopping.Delay delay =
            Stopping.delay(what, job.apply(shape.getValue()), way, Duration.ofMillis(moment));
        worst.merge(shape.getKey(), delay, Stopping.Delay::max);
      }
    }
    if (CLAUSES != null) {
      System.out.println("ms of CPU/wall after the stop: " + name + " " + worst);
    }
    worst.forEach(
        (shape, delay) ->
            softly
                .assertThat(delay.cpu())
                .as(name + " on " + shape)
                .isLessThan(CLAUSES == null ? 20_000 : 1000));
  }
}
