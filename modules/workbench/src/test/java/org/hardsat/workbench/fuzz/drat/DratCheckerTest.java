package org.hardsat.workbench.fuzz.drat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class DratCheckerTest {
  private static final Formula SQUARE =
      Formula.of(2, new int[] {1, 2}, new int[] {1, -2}, new int[] {-1, 2}, new int[] {-1, -2});

  private static Optional<String> flaw(Formula formula, String proof) {
    return DratChecker.flaw(formula, proof.getBytes(ISO_8859_1));
  }

  @Test
  void readsTextAndBinary() {
    assertThat(flaw(SQUARE, "c note\r\nd 7 8 0\r\n1 1 0\r\nd 2 1 0\r\n0\r\n")).isEmpty();
    assertThat(flaw(SQUARE, "d\16\0a\200\1\0a\2\0d\4\2\0a\0")).isEmpty();
    assertThat(flaw(SQUARE, "d\4\2\0a\2\0a\0")).hasValue("the lemma of step 2 does not follow");
  }

  @Test
  void namesWhatIsWrong() {
    assertThat(flaw(SQUARE, "")).hasValue("there is no step");
    assertThat(flaw(SQUARE, "1 2 3 0\n")).hasValue("the steps lead to no conflict");
    assertThat(flaw(SQUARE, "0\n")).hasValue("the empty clause of step 1 does not follow");
    assertThat(flaw(SQUARE, "1 0\n2")).hasValue("step 2 is cut off");
    assertThat(flaw(SQUARE, "1 x\33 0\n")).hasValue("step 1 has 'x?' as a literal");
    assertThat(flaw(SQUARE, "a\2\0x\0")).hasValue("step 2 starts with neither a nor d");
    assertThat(flaw(SQUARE, "a\1\0")).hasValue("step 1 has a number that is no literal");
  }

  @Test
  void takesRatOnTheFirstLiteralAndNewVariables() {
    assertThat(flaw(SQUARE, "2000000000 -1 0\n-2000000000 1 0\n2000000000 0\n0\n")).isEmpty();
    assertThat(flaw(SQUARE, "3 0\n-3 4 0\n1 0\n")).isPresent();
    assertThat(flaw(SQUARE, "3 0\n4 -3 0\n1 0\n")).isEmpty();
  }

  @Test
  void takesTheDeletionOfAUnitEitherWay() {
    Formula guarded =
        Formula.of(
            3,
            new int[] {3},
            new int[] {-3, 1, 2},
            SQUARE.clause(1),
            SQUARE.clause(2),
            SQUARE.clause(3));
    assertThat(flaw(guarded, "d 3 0\n1 0\n0\n")).isEmpty();
    assertThat(flaw(SQUARE, "3 0\nd 3 0\n-3 0\n1 0\n0\n")).isEmpty();
  }

  @Test
  void agreesWithTheDefinitionOnRandomSteps() {
    int[] verdicts = new int[2];
    for (int seed = 0; seed < 150; seed++) {
      RandomSource random = RandomSource.of(seed);
      Formula formula = SmallFormulas.mixed(random, 7);
      DratClauses fast = new DratClauses();
      List<int[]> slow = new ArrayList<>();
      for (int c = 0; c < formula.clauses(); c++) {
        fast.add(fast.encode(formula.clause(c)));
        slow.add(formula.clause(c));
      }
      for (int step = 0; step < 30 && !fast.isRefuted(); step++) {
        int[] lemma = SmallFormulas.uniform(random, 8, 1, 1 + random.nextInt(3)).clause(0);
        if (random.nextInt(3) == 0 && !slow.isEmpty()) {
          fast.delete(fast.encode(slow.remove(random.nextInt(slow.size()))), true);
          continue;
        }
        boolean follows = isRat(slow, lemma);
        assertThat(fast.admits(fast.encode(lemma))).as("seed %d", seed).isEqualTo(follows);
        verdicts[follows ? 1 : 0]++;
        if (follows) {
          fast.add(fast.encode(lemma));
          slow.add(lemma);
        }
        assertThat(fast.isRefuted()).isEqualTo(isRup(slow, IntStream.empty()));
      }
    }
    assertThat(IntStream.of(verdicts)).allMatch(count -> count > 150);
  }

  private static boolean isRat(List<int[]> clauses, int[] lemma) {
    return isRup(clauses, IntStream.of(lemma))
        || clauses.stream()
            .filter(other -> IntStream.of(other).anyMatch(l -> l == -lemma[0]))
            .map(other -> IntStream.of(other).filter(l -> l != -lemma[0]))
            .allMatch(rest -> isRup(clauses, IntStream.concat(IntStream.of(lemma), rest)));
  }

  private static boolean isRup(List<int[]> clauses, IntStream lemma) {
    Set<Integer> untrue = lemma.boxed().collect(Collectors.toCollection(HashSet::new));
    for (int before = -1; before < untrue.size(); ) {
      before = untrue.size();
      for (int[] clause : clauses) {
        int[] open = IntStream.of(clause).distinct().filter(l -> !untrue.contains(l)).toArray();
        if (open.length == 0) {
          return true;
        } else if (open.length == 1) {
          untrue.add(-open[0]);
        }
      }
    }
    return untrue.stream().anyMatch(literal -> untrue.contains(-literal));
  }
}
