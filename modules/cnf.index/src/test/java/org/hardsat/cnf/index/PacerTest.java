package org.hardsat.cnf.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.RandomSource;
import org.junit.jupiter.api.Test;

class PacerTest {
  private static void spendForever(Pacer pacer, int steps) {
    while (true) {
      pacer.spend(steps);
    }
  }

  @Test
  void anAttemptEndsAtTheFirstStepPastItsOwnBudgetOrAnOuterOne() {
    RandomSource random = RandomSource.of(6);
    for (int i = 0; i < 200; i++) {
      Pacer pacer = new Pacer(Deadline.none());
      int outer = random.nextInt(300_000);
      int inner = random.nextInt(300_000);
      int steps = 1 + random.nextInt(50);
      pacer.attempt(outer, () -> pacer.attempt(inner, () -> spendForever(pacer, steps)));
      assertThat(pacer.spent()).isEqualTo((Math.min(outer, inner) / steps + 1L) * steps);
    }
  }

  @Test
  void evenWorkOfNoStepsReachesTheDeadline() {
    Deadline over = Deadline.after(Duration.ZERO);
    assertThatThrownBy(() -> new Pacer(over).spend(0)).isInstanceOf(DeadlineException.class);
    Pacer lenient = Pacer.lenient(over);
    lenient.spend(1000);
    assertThatThrownBy(() -> spendForever(lenient, 0)).isInstanceOf(DeadlineException.class);
  }
}
