package org.hardsat.distribution.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.extension.Fields;

/**
 * A few clauses, and the truth about them from every assignment. In one, bit v - 1 is variable v.
 *
 * @param vars the declared variables
 * @param clauses the clauses
 */
record Models(int vars, List<int[]> clauses) {
  static boolean satisfies(int assignment, int[] clause) {
    for (int literal : clause) {
      if ((((assignment >> (Math.abs(literal) - 1)) & 1) == 1) == (literal > 0)) {
        return true;
      }
    }
    return false;
  }

  Formula formula() {
    return Formula.of(vars, clauses.toArray(int[][]::new));
  }

  List<Integer> all() {
    List<Integer> models = new ArrayList<>();
    for (int assignment = 0; assignment < 1 << vars; assignment++) {
      boolean model = true;
      for (int c = 0; model && c < clauses.size(); c++) {
        model = satisfies(assignment, clauses.get(c));
      }
      if (model) {
        models.add(assignment);
      }
    }
    return models;
  }

  Models without(int clause) {
    List<int[]> rest = new ArrayList<>(clauses);
    rest.remove(clause);
    return new Models(vars, rest);
  }

  Optional<List<Integer>> backbone() {
    List<Integer> models = all();
    int always = models.stream().reduce(-1, (a, b) -> a & b);
    int ever = models.stream().reduce(0, (a, b) -> a | b);
    return Optional.of(
            IntStream.rangeClosed(1, vars)
                .filter(v -> (((always ^ ever) >> (v - 1)) & 1) == 0)
                .mapToObj(v -> ((always >> (v - 1)) & 1) == 1 ? v : -v)
                .toList())
        .filter(literals -> !models.isEmpty());
  }

  /** Returns the true value of every claim, as a sub-bag of a source. */
  Fields claims(Models source) {
    int models = all().size();
    Optional<List<Integer>> backbone = backbone();
    List<Models> smaller = IntStream.range(0, clauses.size()).mapToObj(this::without).toList();
    boolean irredundant = smaller.stream().allMatch(rest -> rest.all().size() > models);
    Models kept = this;
    for (int c = 0; c < kept.clauses.size(); ) {
      if (kept.without(c).all().size() == models) {
        kept = kept.without(c);
      } else {
        c++;
      }
    }
    return Fields.of("sat", models > 0)
        .with("irredundant", irredundant)
        .with("mu", irredundant && models == 0)
        .with("backbone.size", backbone.map(List::size).orElse(null))
        .with("backbone.literals", backbone.orElse(null))
        .with("bms", models > 0 && smaller.stream().noneMatch(f -> f.backbone().equals(backbone)))
        .with("redundancy.kept", kept.clauses.size())
        .with("redundancy.level", 1 - (double) kept.clauses.size() / clauses.size())
        .with("source.clauses", source.clauses.size())
        .with("source.hash", GbdHash.of(source.formula()))
        .with("source.equivalent", source.all().size() == models)
        .with("source.same-backbone", source.backbone().equals(backbone));
  }
}
