package org.hardsat.solver.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.internal.TreeProver;
import org.hardsat.solver.testkit.BruteForce;

/**
 * Brute force with trees that take every liberty of the contract: they decide variables that are
 * set or occur nowhere, go on below a conflict, and come in pieces of any size.
 */
final class TreeSession implements Session, TreeProver {
  private final Session answers;
  private final RandomSource random;
  private final boolean always;

  private TreeSession(Session answers, long seed, boolean always) {
    this.answers = answers;
    this.random = RandomSource.of(seed);
    this.always = always;
  }

  /** Returns a solver that prefers a tree for every query, or for about half of them. */
  static SessionFactory solver(long seed, boolean always) {
    return (formula, deadline) ->
        new TreeSession(BruteForce.erratic(seed).open(formula, deadline), seed, always);
  }

  /** Returns a solver with no trees, one with some and one with trees alone. */
  static List<SessionFactory> allKinds(long seed) {
    return List.of(BruteForce.erratic(seed), solver(seed, false), solver(seed, true));
  }

  @Override
  public Formula formula() {
    return answers.formula();
  }

  @Override
  public Outcome solve(Query query) {
    return answers.solve(query);
  }

  @Override
  public void close() {
    answers.close();
  }

  @Override
  public boolean prefersTree(Query query) {
    return always || random.nextBoolean();
  }

  @Override
  public boolean refute(Query query, Nodes tree) {
    List<Integer> nodes = new ArrayList<>();
    boolean refuted = grow(NaiveProofs.clauses(query.applyTo(formula())), Set.of(), nodes);
    for (int at = 0; at < nodes.size(); ) {
      int count = Math.min(nodes.size() - at, random.nextInt(5));
      tree.add(nodes.stream().skip(at).limit(5).mapToInt(Integer::intValue).toArray(), count);
      at += count;
    }
    return refuted;
  }

  private boolean grow(List<List<Integer>> clauses, Set<Integer> path, List<Integer> nodes) {
    int[] undecided =
        IntStream.rangeClosed(1, formula().vars())
            .filter(v -> !path.contains(v) && !path.contains(-v))
            .toArray();
    boolean conflict = NaiveProofs.reachesConflict(clauses, path);
    if (undecided.length == 0 || (conflict && random.nextInt(4) > 0)) {
      nodes.add(0);
      return conflict;
    }
    int literal = undecided[random.nextInt(undecided.length)] * (random.nextBoolean() ? 1 : -1);
    nodes.add(literal);
    return grow(clauses, with(path, literal), nodes) && grow(clauses, with(path, -literal), nodes);
  }

  private static Set<Integer> with(Set<Integer> path, int literal) {
    Set<Integer> longer = new HashSet<>(path);
    longer.add(literal);
    return longer;
  }
}
