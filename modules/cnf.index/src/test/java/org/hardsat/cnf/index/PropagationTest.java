package org.hardsat.cnf.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.junit.jupiter.api.Test;

/**
 * Both propagators, and the residual formula, against scanning all clauses until nothing changes.
 */
class PropagationTest {
  @Test
  void followRandomDecisionsAndUndoings() {
    RandomSource random = RandomSource.of(3);
    for (Formula given : Bags.sample(3)) {
      IndexedFormula formula = IndexedFormula.of(given, Deadline.none());
      Propagator trail = new Propagator(formula, new Pacer(Deadline.none()));
      CountingPropagator counting = new CountingPropagator(formula, new Pacer(Deadline.none()));
      Optional<BitSet> root = closure(formula, new BitSet());
      assertThat(List.of(trail.start(), counting.start())).containsOnly(root.isPresent());
      if (root.isEmpty() || formula.vars == 0) {
        continue;
      }
      Deque<BitSet> path = new ArrayDeque<>(List.of(root.get()));
      for (int step = 0; step < 30; step++) {
        int code = 2 + random.nextInt(2 * formula.vars);
        if (trail.isFree(code)) {
          BitSet assumed = (BitSet) path.element().clone();
          assumed.set(code);
          Optional<BitSet> next = closure(formula, assumed);
          assertThat(List.of(trail.assign(code, Propagator.DECIDED), counting.assign(code)))
              .containsOnly(next.isPresent());
          next.ifPresentOrElse(
              path::push,
              () ->
                  assertThat(formula.clauses[trail.conflict()])
                      .isEqualTo(
                          Literals.filter(
                              formula.clauses[trail.conflict()],
                              l -> trail.values[l] == Propagator.FALSE)));
        } else if (path.size() > 1) {
          path.pop();
        }
        trail.undo(path.element().cardinality());
        counting.undo(path.element().cardinality());
        compare(path.element(), trail, counting);
      }
    }
  }

  private static void compare(BitSet truths, Propagator trail, CountingPropagator counting) {
    int[][] clauses = trail.formula.clauses;
    for (int code = 2; code < trail.values.length; code++) {
      assertThat(List.of(trail.values[code] == Propagator.TRUE, counting.isTrue(code)))
          .containsOnly(truths.get(code));
      if (truths.get(code) && trail.reason(code) != Propagator.DECIDED) {
        assertThat(notFalse(clauses[trail.reason(code)], truths)).containsExactly(code);
      }
    }
    List<Set<Integer>> open = new ArrayList<>();
    for (int c = 0; c < clauses.length; c++) {
      boolean isOpen = IntStream.of(clauses[c]).noneMatch(truths::get);
      assertThat(List.of(trail.isOpen(c), counting.isOpen(c))).containsOnly(isOpen);
      if (isOpen) {
        int[] free = notFalse(clauses[c], truths);
        assertThat(counting.freeCount(c)).isEqualTo(free.length);
        open.add(slice(free, 0, free.length));
      }
    }
    assertThat(trail.satisfied()).isEqualTo(open.isEmpty());
    assertThat(residual(trail)).containsExactlyInAnyOrderElementsOf(open);
  }

  private static List<Set<Integer>> residual(Propagator trail) {
    ResidualFormula residual = new ResidualFormula(trail);
    residual.update();
    List<Set<Integer>> clauses = new ArrayList<>();
    for (int i = 0; i < residual.binaryEnd; i += 2) {
      clauses.add(slice(residual.binary, i, 2));
    }
    for (int i = 0; i < residual.ternaryEnd; i += 3) {
      clauses.add(slice(residual.ternary, i, 3));
    }
    for (int i = 0; i < residual.wideEnd; i += residual.wide[i] + 1) {
      clauses.add(slice(residual.wide, i + 1, residual.wide[i]));
    }
    return clauses;
  }

  private static Set<Integer> slice(int[] codes, int from, int width) {
    return Set.copyOf(Arrays.stream(codes, from, from + width).boxed().toList());
  }

  private static int[] notFalse(int[] clause, BitSet truths) {
    return IntStream.of(clause).filter(code -> !truths.get(code ^ 1)).toArray();
  }

  private static Optional<BitSet> closure(IndexedFormula formula, BitSet truths) {
    for (int round = 0; round <= formula.vars; round++) {
      for (int[] clause : formula.clauses) {
        int[] left = notFalse(clause, truths);
        if (left.length == 0) {
          return Optional.empty();
        } else if (left.length == 1) {
          truths.set(left[0]);
        }
      }
    }
    return Optional.of(truths);
  }
}
