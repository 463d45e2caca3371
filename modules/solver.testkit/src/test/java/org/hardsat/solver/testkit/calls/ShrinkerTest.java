package org.hardsat.solver.testkit.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.hardsat.solver.testkit.calls.SolverFault.Kind;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
  private static Formula shrink(Formula start, Predicate<Formula> fails) {
    assertThat(fails).accepts(start);
    return Shrinker.shrink(CallSequence.of(start), s -> s.isPlain() && fails.test(s.formula()))
        .formula();
  }

  @Test
  void noClauseOrLiteralCanGoEvenIfFailuresAreErratic() {
    for (int seed = 0; seed < 30; seed++) {
      Formula start = SmallFormulas.uniform(RandomSource.of(seed), 8, 12, 3);
      Predicate<Formula> fails =
          f -> f.equals(start) || (f.length() > 9 && RandomSource.of(f.hashCode()).nextInt(6) == 0);
      Formula least = shrink(start, fails);
      assertThat(fails).accepts(least);
      for (int i = 0; i < least.length(); i++) {
        int gone = i;
        CallSequence all = CallSequence.of(least);
        CallSequence shorter =
            all.withClauses(
                c ->
                    IntStream.range(least.start(c), least.end(c))
                        .filter(at -> at != gone)
                        .map(least::literal)
                        .toArray());
        assertThat(fails).rejects(shorter.formula());
        assertThat(fails).rejects(all.keeping(c -> c != gone % least.clauses()).formula());
      }
    }
  }

  @Test
  void getsBelowWhatDeletionReaches() {
    Formula least =
        shrink(
            SmallFormulas.pigeonhole(3),
            f ->
                IntStream.range(0, f.clauses()).allMatch(c -> f.width(c) > 1)
                    && !BruteForce.isSatisfiable(f));
    assertThat(least.length()).isEqualTo(8);
  }

  @Test
  void lowersAVariableAsFarAsItCanGo() {
    Formula start = Formula.of(90_000, new int[] {5, -70_000, 81_234}, new int[] {3, 4});
    assertThat(shrink(start, f -> IntStream.of(f.literals()).anyMatch(l -> l <= -1000)))
        .isEqualTo(Formula.of(1000, new int[] {-1000}));
  }

  @Test
  void shrinksCallsAndKeepsTheirPromises() {
    Formula formula = SmallFormulas.uniform(RandomSource.of(1), 5, 4, 3);
    List<String> lines =
        List.of(
            "solve assume 1 -2 constrain 3 4 core budget 7",
            "narrow always 2 possible 1 2 4",
            "batch solve mask 2 4 solve assume 3 5 mask 1 2 constrain core");
    List<SolverCall> calls = lines.stream().map(line -> CallText.parse(line, formula)).toList();
    assertThat(calls).map(CallText::of).isEqualTo(lines);
    CallSequence least =
        Shrinker.shrink(
            new CallSequence(formula, calls),
            test -> {
              assertThat(test.isValid()).isTrue();
              String text = test.calls().stream().map(CallText::of).toList().toString();
              return text.matches(".*always \\d.*assume.*");
            });
    assertThat(least.calls())
        .map(CallText::of)
        .containsExactly("narrow always 1 possible 1", "solve assume 1");
  }

  @Test
  void crashesDifferInTheirPlaceAndNotInTheirNumbers() {
    assertThat(
            Stream.of(
                    "was ended by signal 6 (a.c:12: 5 > 4 at 0x7f3a)",
                    "was ended by signal 6 (a.c:12: -71 > 4 at 0x55)",
                    "was ended by signal 6 (a.c:13: 5 > 4 at 0x7f3a)",
                    "was ended by signal 11 (a.c:12: 5 > 4 at 0x7f3a)")
                .map(detail -> new SolverFault(Kind.CRASH, detail).signature())
                .distinct())
        .hasSize(3);
  }
}
