package org.hardsat.solver.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hardsat.cnf.Formula;

/** Checks DRAT and LRAT with no index, and as strictly as any checker: every deletion counts. */
final class NaiveProofs {
  private NaiveProofs() {}

  /** Asserts that the text refutes the formula, and ends at its first empty clause. */
  static void assertRefutes(ProofFormat format, String proof, Formula formula) {
    List<String> lines = proof.lines().toList();
    int steps = format == ProofFormat.LRAT ? lrat(lines, formula) : drat(lines, formula);
    assertThat(steps).as("%s\n%s", formula, proof).isEqualTo(lines.size());
  }

  private static int drat(List<String> lines, Formula formula) {
    List<Set<Integer>> held = new ArrayList<>();
    clauses(formula).forEach(clause -> held.add(Set.copyOf(clause)));
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      List<Integer> numbers = numbers(line.replace("d ", ""));
      Set<Integer> clause = Set.copyOf(numbers.subList(0, numbers.indexOf(0)));
      if (line.startsWith("d ")) {
        assertThat(held.remove(clause)).as(line).isTrue();
        continue;
      }
      assertThat(reachesConflict(held, negated(clause))).as("%s in %s", line, formula).isTrue();
      held.add(clause);
      if (clause.isEmpty()) {
        return at + 1;
      }
    }
    return -1;
  }

  private static int lrat(List<String> lines, Formula formula) {
    Map<Integer, List<Integer>> held = new HashMap<>();
    clauses(formula).forEach(clause -> held.put(held.size() + 1, clause));
    int last = formula.clauses();
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      List<Integer> numbers = numbers(line.replace(" d ", " 0 "));
      List<Integer> clause = numbers.subList(1, numbers.indexOf(0));
      List<Integer> hints = numbers.subList(clause.size() + 2, numbers.size() - 1);
      if (line.contains(" d ")) {
        hints.forEach(number -> assertThat(held.remove(number)).as(line).isNotNull());
        continue;
      }
      assertThat(numbers.get(0)).isEqualTo(++last);
      assertThat(hints).as(line).isNotEmpty();
      Set<Integer> truths = negated(clause);
      for (int h = 0; h < hints.size(); h++) {
        List<Integer> open = open(held.get(hints.get(h)), truths);
        assertThat(open).as(line).hasSize(h < hints.size() - 1 ? 1 : 0).noneMatch(truths::contains);
        truths.addAll(open);
      }
      held.put(last, clause);
      if (clause.isEmpty()) {
        return at + 1;
      }
    }
    return -1;
  }

  static boolean reachesConflict(List<? extends Collection<Integer>> clauses, Set<Integer> given) {
    Set<Integer> truths = new HashSet<>(given);
    for (int before = -1; before < truths.size(); ) {
      before = truths.size();
      for (Collection<Integer> clause : clauses) {
        List<Integer> open = open(clause, truths);
        if (open.isEmpty()) {
          return true;
        } else if (open.stream().allMatch(open.get(0)::equals)) {
          truths.add(open.get(0));
        }
      }
    }
    return truths.stream().anyMatch(literal -> truths.contains(-literal));
  }

  static List<List<Integer>> clauses(Formula formula) {
    return IntStream.range(0, formula.clauses())
        .mapToObj(c -> IntStream.of(formula.clause(c)).boxed().toList())
        .toList();
  }

  private static List<Integer> open(Collection<Integer> clause, Set<Integer> truths) {
    return clause.stream().filter(literal -> !truths.contains(-literal)).toList();
  }

  private static Set<Integer> negated(Collection<Integer> clause) {
    return clause.stream().map(literal -> -literal).collect(Collectors.toCollection(HashSet::new));
  }

  private static List<Integer> numbers(String line) {
    return Stream.of(line.split(" ", -1)).map(Integer::valueOf).toList();
  }
}
