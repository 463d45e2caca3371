package org.hardsat.cnf.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.junit.jupiter.api.Test;

class IndexedFormulaTest {
  @Test
  void keepsTheDistinctLiteralsOfEveryClauseThatCanBeFalse() {
    for (Formula given : Bags.sample(1)) {
      IndexedFormula index = IndexedFormula.of(given, Deadline.none());
      int kept = 0;
      for (int c = 0; c < given.clauses(); c++) {
        int[] distinct = IntStream.of(given.clause(c)).distinct().toArray();
        if (IntStream.of(distinct).map(Math::abs).distinct().count() == distinct.length) {
          assertThat(index.origin(kept)).isEqualTo(c);
          assertThat(IntStream.of(index.clauses[kept]).map(index::restore).toArray())
              .isEqualTo(distinct);
          kept++;
        }
      }
      assertThat(index.clauses.length).isEqualTo(kept);
      assertThat(IntStream.rangeClosed(1, index.vars).map(v -> index.restore(2 * v)).toArray())
          .isEqualTo(IntStream.of(given.literals()).map(Math::abs).distinct().sorted().toArray());
    }
  }

  @Test
  void listsEachOccurrenceInOrder() {
    for (Formula given : Bags.sample(2)) {
      IndexedFormula index = IndexedFormula.of(given, Deadline.none());
      assertThat(Occurrences.of(given, Deadline.none())).isDeepEqualTo(scan(given));
      assertThat(index.occurrences)
          .isDeepEqualTo(scan(NormalFormula.of(given, Deadline.none()).formula()));
    }
  }

  private static int[][] scan(Formula formula) {
    int[][] lists = new int[2 * formula.vars() + 2][];
    Arrays.setAll(
        lists,
        code ->
            IntStream.range(0, formula.clauses())
                .flatMap(
                    c ->
                        IntStream.of(formula.clause(c))
                            .filter(l -> l == Literals.ofCode(code))
                            .map(l -> c))
                .toArray());
    return lists;
  }

  @Test
  void aHugeHeaderCostsNothingAndANormalFormulaIsNotCopied() {
    Formula sparse =
        Formula.of(Formula.MAX_VARS, new int[] {Formula.MAX_VARS, -4, -4}, new int[] {7, 4, -7});
    Formula normal = NormalFormula.of(sparse, Deadline.none()).formula();
    assertThat(normal).isEqualTo(Formula.of(3, new int[] {3, -1}));

    Formula unsigned = NormalFormula.unsigned(sparse, Deadline.none()).formula();
    assertThat(unsigned).isEqualTo(Formula.of(3, new int[] {3, 1}, new int[] {2, 1}));
    assertThat(NormalFormula.of(unsigned, Deadline.none()).formula()).isSameAs(unsigned);
  }
}
