package org.hardsat.gen.crafted;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Formula;
import org.hardsat.gen.Instance;
import org.hardsat.gen.testkit.Families;
import org.hardsat.gen.testkit.Tally;
import org.junit.jupiter.api.Test;

class SgenTest {
  /** Counts how often a pair of variables meets in a further cell. */
  private static long repeatedPairs(List<int[]> cells) {
    List<Integer> pairs = new ArrayList<>();
    for (int[] cell : cells) {
      for (int one : cell) {
        Arrays.stream(cell)
            .filter(other -> Math.abs(other) > Math.abs(one))
            .forEach(other -> pairs.add(1000 * Math.abs(one) + Math.abs(other)));
      }
    }
    return pairs.size() - pairs.stream().distinct().count();
  }

  @Test
  void noPairMeetsTwiceAsItWouldInARandomPartition() {
    long random = 0;
    for (int i = 0; i < 10; i++) {
      assertThat(repeatedPairs(Families.generate(new Sgen(), "vars=41", i).guarantees().cells()))
          .isZero();
      random += repeatedPairs(Families.generate(new Spence(), "groups=10", i).guarantees().cells());
    }
    assertThat(random).isGreaterThan(30);
  }

  @Test
  void theSatisfiableKindHasOneTrueVariableInEachCell() {
    Tally places = new Tally();
    for (int i = 0; i < 4; i++) {
      Instance instance = Families.generate(new Sgen(), "vars=100,planted=true", i);
      Formula formula = instance.formula();
      Assignment hidden = instance.guarantees().model().orElseThrow();
      assertThat(hidden.satisfies(formula)).isTrue();
      List<int[]> clauses =
          IntStream.range(0, formula.clauses()).mapToObj(formula::clause).toList();
      assertThat(repeatedPairs(clauses)).isZero();
      for (int[] clause : clauses.subList(200, 240)) {
        int[] truePlaces =
            IntStream.range(0, 5).filter(place -> hidden.isTrue(clause[place])).toArray();
        assertThat(truePlaces).hasSize(1);
        places.add(truePlaces[0]);
      }
    }
    assertThat(places.isUniformOver(5)).isTrue();
  }
}
