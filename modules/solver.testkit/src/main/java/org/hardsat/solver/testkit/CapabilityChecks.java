package org.hardsat.solver.testkit;

import static org.hardsat.solver.testkit.ConformanceTrial.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.LiteralSweep;
import org.hardsat.solver.ModelTree;
import org.hardsat.solver.Prover;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.Statistics;
import org.hardsat.solver.internal.TreeProver;
import org.hardsat.solver.testkit.calls.RandomQueries;

/** Checks the optional capabilities, on the sessions that have them. */
final class CapabilityChecks {
  private static final Prover.Steps IGNORED =
      new Prover.Steps() {
        @Override
        public void add(int[] buffer, int offset, int width) {}

        @Override
        public void delete(int[] buffer, int offset, int width) {}
      };

  private CapabilityChecks() {}

  static void proofs(ConformanceTrial trial) {
    if (has(trial, SmallFormulas.pigeonhole(2), TreeProver.class)) {
      NaiveTreeChecker.checkTrees(trial);
    }
    List<int[]> refutation = List.of(new int[0]);
    Consumer<Referee> round =
        referee -> {
          Formula formula = referee.formula();
          RandomQueries queries = new RandomQueries(formula, trial.random());
          prove(referee, refutation);
          referee.ask(queries.next());
          List<int[]> goals = new ArrayList<>();
          for (int i = 0; i < 8; i++) {
            boolean own = i % 4 == 0 && formula.clauses() > 0;
            goals.add(
                own
                    ? formula.clause(trial.random().nextInt(formula.clauses()))
                    : queries.literals(5));
          }
          prove(referee, goals);
          prove(referee, goals.stream().filter(goal -> follows(formula, goal)).toList());
          referee.ask(queries.next());
        };
    if (has(trial, SmallFormulas.pigeonhole(2), Prover.class)) {
      SmallFormulas.odd().forEach(formula -> trial.on(formula, round));
      trial.onSmallFormulas(80, round);
      for (int i = 0; i < trial.rounds(6); i++) {
        trial.on(SmallFormulas.uniform(trial.random(), 40, 170, 3), round);
      }
      trial.on(SmallFormulas.pigeonhole(5), referee -> prove(referee, refutation));
      Formula padded =
          new PaddedFormula(SmallFormulas.pigeonhole(3), 150, 200, trial.random()).formula();
      trial.on(padded, referee -> prove(referee, refutation));
    }
    if (has(trial, trial.hardFormula(), Prover.class)) {
      LifeChecks.stops(
          trial,
          false,
          session -> session.capability(Prover.class).orElseThrow().prove(refutation, IGNORED));
    }
  }

  static void modelTree(ConformanceTrial trial) {
    if (has(trial, SmallFormulas.pigeonhole(2), ModelTree.class)) {
      Consumer<Referee> round =
          referee -> {
            QueryChecks.calls(trial, referee, trial.random().nextInt(3));
            referee.session().capability(ModelTree.class).ifPresent(tree -> walk(referee, tree));
            QueryChecks.calls(trial, referee, 2);
          };
      for (Formula formula :
          SmallFormulas.sample(trial.random().nextLong(), trial.rounds(80), 10)) {
        trial.on(formula, round);
      }
      for (int vars : new int[] {63, 64, 65, 129}) {
        Formula small = SmallFormulas.uniform(trial.random(), 7, 14, 3);
        trial.on(new PaddedFormula(small, vars, vars + 40, trial.random()).formula(), round);
      }
    }
    if (has(trial, trial.hardFormula(), ModelTree.class)) {
      LifeChecks.stops(
          trial,
          false,
          session -> session.capability(ModelTree.class).orElseThrow().visitModels((a, v) -> true));
    }
  }

  static void sweep(ConformanceTrial trial) {
    if (has(trial, SmallFormulas.pigeonhole(2), LiteralSweep.class)) {
      Consumer<Referee> round =
          referee -> {
            RandomQueries queries = new RandomQueries(referee.formula(), trial.random());
            for (int i = 0; i < 4; i++) {
              int[] literals = queries.literals(3 * referee.formula().vars());
              sweep(referee, queries.next().constrained(literals), 1 + trial.random().nextInt(40));
            }
          };
      SmallFormulas.odd().forEach(formula -> trial.on(formula, round));
      trial.onSmallFormulas(80, round);
    }
  }

  private static void sweep(Referee referee, Query query, int enough) {
    Optional<int[]> answer =
        referee
            .session()
            .capability(LiteralSweep.class)
            .flatMap(sweep -> sweep.possibleLiterals(query, enough));
    if (answer.isPresent()) {
      List<Integer> found = IntStream.of(answer.get()).boxed().toList();
      Set<Integer> possible =
          IntStream.of(query.constraint().orElseThrow())
              .filter(l -> BruteForce.isSatisfiable(referee.formula(), query.constrained(l)))
              .boxed()
              .collect(Collectors.toSet());
      require(
          possible.containsAll(found)
              && new HashSet<>(found).size() == found.size()
              && found.size() >= Math.min(enough, possible.size()),
          () ->
              "it swept "
                  + found
                  + ", not "
                  + possible
                  + ", "
                  + query
                  + " on "
                  + referee.formula());
    }
  }

  static void statistics(ConformanceTrial trial) {
    List<Optional<Statistics.Counts>> runs = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      trial.on(
          SmallFormulas.pigeonhole(5),
          referee -> {
            referee.knowing(query -> false).ask(Query.whole());
            runs.add(referee.session().capability(Statistics.class).flatMap(Statistics::counts));
          });
    }
    require(new HashSet<>(runs).size() <= 1, () -> "the same search was counted as " + runs);
    require(
        runs.stream()
            .flatMap(Optional::stream)
            .allMatch(n -> n.conflicts() > 0 && n.decisions() > 0),
        () -> "a refutation that needs a search was counted as " + runs);
  }

  private static boolean has(ConformanceTrial trial, Formula formula, Class<?> capability) {
    try (Session session = trial.solver().open(formula, Deadline.none())) {
      return session.capability(capability).isPresent();
    }
  }

  private static boolean follows(Formula formula, int[] goal) {
    int[] negation = IntStream.of(goal).map(literal -> -literal).toArray();
    return !BruteForce.isSatisfiable(formula, Query.whole().assuming(negation));
  }

  private static void prove(Referee referee, List<int[]> goals) {
    Optional<Prover> prover = referee.session().capability(Prover.class);
    if (prover.isPresent()) {
      Formula formula = referee.formula();
      String task = Arrays.deepToString(goals.toArray()) + " from " + formula;
      if (goals.stream().allMatch(goal -> follows(formula, goal))) {
        NaiveRupChecker checker = new NaiveRupChecker(formula, goals);
        require(prover.get().prove(goals, checker), () -> "it did not prove " + task);
        require(checker.isComplete(), () -> "the proof lacks a goal of " + task);
      } else {
        require(!prover.get().prove(goals, IGNORED), () -> "it wrongly proved " + task);
      }
    }
  }

  private static void walk(Referee referee, ModelTree tree) {
    Formula formula = referee.formula();
    Set<Assignment> unseen = new HashSet<>(BruteForce.models(formula));
    int expectedVisits = Math.min(1, unseen.size());
    int[] visits = {0};
    boolean finished = tree.visitModels((assigned, values) -> ++visits[0] < 0);
    require(
        visits[0] == expectedVisits && finished == unseen.isEmpty(),
        () -> "the walk does not stop when the visitor says so, on " + formula);
    require(
        tree.visitModels((assigned, values) -> strike(formula, assigned, values, unseen)),
        () -> "a whole walk says that it was stopped, on " + formula);
    require(unseen.isEmpty(), () -> "the cubes miss a model of " + formula);
  }

  /** Removes the completions of a cube from the models not yet seen, and asks for more. */
  private static boolean strike(
      Formula formula, long[] assigned, long[] values, Set<Assignment> unseen) {
    Assignment hasValue = Assignment.fromWords(formula.vars(), assigned, 0);
    List<Assignment> completions = new ArrayList<>();
    completions.add(Assignment.fromWords(formula.vars(), values, 0));
    for (int v = 1; v <= formula.vars() && completions.size() <= unseen.size(); v++) {
      if (!hasValue.isTrue(v)) {
        require(!completions.get(0).isTrue(v), () -> "a cube has a true variable with no value");
        for (int i = completions.size() - 1; i >= 0; i--) {
          completions.add(completions.get(i).flip(v));
        }
      }
    }
    for (Assignment completion : completions) {
      require(
          unseen.remove(completion),
          () -> "a cube holds " + completion + ", which is no model or a repeat, on " + formula);
    }
    return true;
  }
}
