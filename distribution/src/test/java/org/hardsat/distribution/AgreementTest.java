package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * All solvers give the same answers, and true models. {@code -Dhardsat.agreement.rounds} sets the
 * number of formulas, and prints the counts. With {@code -Dhardsat.agreement.process=N}, a program
 * is started for only one formula in N.
 */
class AgreementTest {
  private static final String PROPERTY = "hardsat.agreement.rounds";
  private static final int ROUNDS = Integer.getInteger(PROPERTY, 200);
  private static final int PROCESS_EVERY = Integer.getInteger("hardsat.agreement.process", 1);
  private static final String BRUTE_FORCE = "brute force";
  private static final int MOST_BRUTE_VARS = 20;
  private static final char NOT_ASKED = '-';

  @TempDir private Path temp;

  @Test
  void onSeededFormulasOfMixedShape() throws Exception {
    List<String> solvers = new ArrayList<>(Everything.solvers(temp));
    solvers.add(BRUTE_FORCE);
    Map<String, Child> levels = new LinkedHashMap<>();
    if (solvers.contains("bitset")) {
      // A JVM loads one build of the kernel, and this one has the best that the CPU allows.
      for (String level : List.of("avx2", "portable")) {
        ProcessBuilder command =
            Everything.java("-Xmx128m -XX:TieredStopAtLevel=1", AgreementTest.class);
        command.environment().put("HARDSAT_CPU", level);
        levels.put(level, Child.start(command, temp));
      }
    }
    Map<String, StringBuilder> answers = answers(solvers);
    for (Map.Entry<String, Child> level : levels.entrySet()) {
      answers.put(
          "bitset up to " + level.getKey(),
          new StringBuilder(level.getValue().finish().succeeded()));
    }
    String first = answers.get("sat4j").toString();
    List<String> disagreements = new ArrayList<>();
    answers.forEach(
        (solver, own) -> {
          assertThat(own).as(solver).hasSameSizeAs(first);
          IntStream.range(0, own.length())
              .filter(i -> own.charAt(i) != NOT_ASKED && own.charAt(i) != first.charAt(i))
              .forEach(
                  i ->
                      disagreements.add(
                          solver + " and sat4j on query " + i % 4 + " of formula " + i / 4));
          report(solver + ": " + own.chars().filter(c -> c != NOT_ASKED).count() + " queries");
        });
    long formulas = IntStream.range(0, ROUNDS).filter(i -> first.charAt(4 * i) == 's').count();
    long queries = first.chars().filter(c -> c == 's').count();
    report(
        "satisfiable: "
            + formulas
            + " of "
            + ROUNDS
            + " formulas, "
            + queries
            + " of "
            + first.length()
            + " queries; disagreements: "
            + disagreements.size());
    assertThat(disagreements).isEmpty();
    assertThat(formulas).isBetween(ROUNDS / 4L, ROUNDS * 3L / 4);
  }

  private static void report(String line) {
    if (System.getProperty(PROPERTY) != null) {
      System.out.println(line);
    }
  }

  /** Prints the answers of the native kernel. */
  public static void main(String[] unused) {
    System.out.print(answers(List.of("bitset")).get("bitset"));
  }

  /** Returns, by solver, a letter for each query. */
  private static Map<String, StringBuilder> answers(List<String> solvers) {
    Map<String, StringBuilder> answers = new LinkedHashMap<>();
    Map<String, SessionFactory> factories = new HashMap<>();
    for (String solver : solvers) {
      answers.put(solver, new StringBuilder());
      factories.put(
          solver,
          solver.equals(BRUTE_FORCE)
              ? BruteForce.solver()
              : Everything.REGISTRY.solvers().named(solver));
    }
    for (int round = 0; round < ROUNDS; round++) {
      RandomSource random = RandomSource.of(round);
      Formula formula = MixedFormulas.draw(random);
      List<Query> all = MixedFormulas.queries(formula, random);
      for (String solver : solvers) {
        List<Query> asked = share(solver, formula, all, round);
        try (Session session = factories.get(solver).open(formula, Deadline.none())) {
          List<Outcome> outcomes =
              round % 2 == 0
                  ? session.solveAll(asked)
                  : asked.stream().map(session::solve).toList();
          for (Query query : all) {
            int at = asked.indexOf(query);
            Optional<Assignment> model = at < 0 ? Optional.empty() : outcomes.get(at).findModel();
            if (model.isPresent() && !isModel(model.get(), formula, query)) {
              throw new AssertionError(
                  solver + " gave a false model of formula " + round + " " + query);
            }
            answers.get(solver).append(at < 0 ? NOT_ASKED : model.isPresent() ? 's' : 'u');
          }
        }
      }
    }
    return answers;
  }

  private static List<Query> share(String solver, Formula formula, List<Query> all, int round) {
    if (solver.startsWith("process")) {
      // One process costs more than all the rest together, so it gets the kinds of query in turn.
      return round % PROCESS_EVERY == 0
          ? List.of(all.get(round / PROCESS_EVERY % all.size()))
          : List.of();
    }
    return solver.equals(BRUTE_FORCE) && formula.vars() > MOST_BRUTE_VARS ? List.of() : all;
  }

  private static boolean isModel(Assignment model, Formula formula, Query query) {
    return model.vars() == formula.vars()
        && model.satisfies(query.mask().map(formula::select).orElse(formula))
        && Arrays.stream(query.assumptions()).allMatch(model::isTrue)
        && query
            .constraint()
            .map(clause -> Arrays.stream(clause).anyMatch(model::isTrue))
            .orElse(true);
  }
}
