package org.hardsat.solver.testkit;

import static org.hardsat.solver.testkit.ConformanceTrial.require;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.internal.TreeProver;
import org.hardsat.solver.testkit.calls.RandomQueries;

/** Checks each leaf of a tree as it comes, by unit propagation with no index. */
final class NaiveTreeChecker implements TreeProver.Nodes {
  private record Decision(int literal, boolean second) {}

  private final NaiveRupChecker clauses;
  private final Deque<Decision> path = new ArrayDeque<>();
  private boolean whole;

  private NaiveTreeChecker(Formula formula) {
    clauses = new NaiveRupChecker(formula, List.of());
  }

  /** Checks the trees of a solver that writes them. */
  static void checkTrees(ConformanceTrial trial) {
    Consumer<Referee> round =
        referee -> {
          RandomQueries queries = new RandomQueries(referee.formula(), trial.random());
          refute(referee, Query.whole());
          for (int i = 0; i < 4; i++) {
            refute(referee, queries.next().within(Query.UNLIMITED));
          }
        };
    SmallFormulas.odd().forEach(formula -> trial.on(formula, round));
    trial.onSmallFormulas(80, round);
    for (int i = 0; i < trial.rounds(4); i++) {
      trial.on(SmallFormulas.uniform(trial.random(), 40, 180, 3), round);
      trial.on(SmallFormulas.uniform(trial.random(), 16, 350, 5), round);
    }
    trial.on(SmallFormulas.pigeonhole(5), round);
  }

  private static void refute(Referee referee, Query query) {
    TreeProver prover = referee.session().capability(TreeProver.class).orElseThrow();
    String task = query + " on " + referee.formula();
    if (referee.ask(query) instanceof Outcome.Satisfiable) {
      require(!prover.refute(query, (buffer, count) -> {}), () -> "a tree refutes " + task);
    } else if (prover.prefersTree(query)) {
      NaiveTreeChecker checker = new NaiveTreeChecker(query.applyTo(referee.formula()));
      require(prover.refute(query, checker) && checker.whole, () -> "no whole tree for " + task);
    }
  }

  @Override
  public void add(int[] buffer, int count) {
    for (int i = 0; i < count; i++) {
      int node = buffer[i];
      require(!whole, () -> "a tree goes on after its last leaf");
      if (node == 0) {
        checkLeaf();
      } else {
        require(
            path.stream().noneMatch(it -> Math.abs(it.literal) == Math.abs(node)),
            () -> "a tree decides " + node + " again below " + path);
        path.push(new Decision(node, false));
      }
    }
  }

  private void checkLeaf() {
    require(
        clauses.follows(path.stream().mapToInt(it -> -it.literal).toArray()),
        () -> "a tree has a leaf with no conflict below " + path);
    while (!path.isEmpty() && path.element().second) {
      path.pop();
    }
    whole = path.isEmpty();
    if (!whole) {
      path.push(new Decision(-path.pop().literal, true));
    }
  }
}
