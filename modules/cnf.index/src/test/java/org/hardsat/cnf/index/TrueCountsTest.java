package org.hardsat.cnf.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.junit.jupiter.api.Test;

class TrueCountsTest {
  private final RandomSource random = RandomSource.of(4);

  private Assignment anyAssignment(Formula formula) {
    return Assignment.of(formula.vars(), v -> random.nextBoolean());
  }

  private static int[] falseClauses(Formula formula, Assignment at) {
    return IntStream.range(0, formula.clauses()).filter(c -> !at.satisfies(formula, c)).toArray();
  }

  @Test
  void knowsTheFalseAndCriticalClausesOfAnyFormula() {
    for (Formula formula : Bags.sample(4)) {
      TrueCounts counts = TrueCounts.at(formula, anyAssignment(formula), Deadline.none());
      int[] order = random.permutation(formula.clauses());
      BitSet ignored = new BitSet();
      for (int clause : order) {
        Assignment at = anyAssignment(formula);
        counts.moveTo(at);
        assertThat(IntStream.range(0, counts.falseCount()).map(counts::falseClause).toArray())
            .isEqualTo(Literals.filter(falseClauses(formula, at), c -> !ignored.get(c)));
        for (int c : order) {
          int[] support = Literals.filter(formula.clause(c), at::isTrue);
          assertThat(counts.soleSupport(c))
              .isEqualTo(support.length == 1 && !ignored.get(c) ? Math.abs(support[0]) : 0);
        }
        counts.ignore(clause);
        ignored.set(clause);
      }
    }
  }

  @Test
  void foreseesEachFlipAndTalliesTheFalseClauses() {
    for (Formula given : Bags.sample(5)) {
      Formula formula = NormalFormula.of(given, Deadline.none()).formula();
      Assignment at = anyAssignment(formula);
      long[] tally = new long[formula.clauses()];
      long[] expected = new long[formula.clauses()];
      TrueCounts counts = TrueCounts.withBreaks(formula, Deadline.none());
      counts.start(at.words(), tally);
      for (int step = 0; step < 4 * formula.vars(); step++) {
        int variable = 1 + random.nextInt(formula.vars());
        int[] before = falseClauses(formula, at);
        at = at.flip(variable);
        int[] after = falseClauses(formula, at);
        assertThat(counts.breaks(variable))
            .isEqualTo(Literals.filter(after, c -> !Literals.contains(before, c)).length);
        assertThat(counts.makes(variable))
            .isEqualTo(Literals.filter(before, c -> !Literals.contains(after, c)).length);
        IntStream.of(before).forEach(c -> expected[c]++);
        counts.flip(variable);
      }
      counts.closeTally();
      assertThat(tally).isEqualTo(expected);
    }
  }
}
