package org.hardsat.solver.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.cert.evidence.Claims;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Fields;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class ProofsTest {
  private static Optional<String> drat(Formula formula, int... assumptions) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Session session = BruteForce.solver().open(formula, Deadline.none())) {
      boolean refuted = Proofs.writeDrat(session, assumptions, Deadline.none(), out);
      return refuted ? Optional.of(out.toString(UTF_8)) : Optional.empty();
    }
  }

  private static void assertRefutes(String drat, Formula formula) throws IOException {
    assertThat("\n" + drat).endsWith("\n0\n");
    byte[] certificate = ("hardsat-certificate 1\nproof all\n" + drat + "end\n").getBytes(UTF_8);
    assertThat(
            Claims.unproved(
                formula, Fields.of("sat", false), new ByteArrayInputStream(certificate)))
        .isEmpty();
  }

  @Test
  void refutesExactlyWhatBruteForceRefutesUnderAnyAssumptions() throws IOException {
    RandomSource random = RandomSource.of(4);
    for (Formula formula : SmallFormulas.sample(4, 3000, 14)) {
      int[] assumptions =
          IntStream.generate(
                  () -> (1 + random.nextInt(formula.vars())) * (2 * random.nextInt(2) - 1))
              .limit(formula.vars() == 0 ? 0 : random.nextInt(4))
              .toArray();
      Optional<String> drat = drat(formula, assumptions);
      assertThat(drat.isEmpty())
          .as("%s", formula)
          .isEqualTo(BruteForce.isSatisfiable(formula, Query.whole().assuming(assumptions)));
      Formula assumed = formula;
      for (int literal : assumptions) {
        assumed = assumed.with(literal);
      }
      if (drat.isPresent()) {
        assertRefutes(drat.get(), assumed);
      }
    }
  }

  @Test
  void longProofsSurviveRestartsAndDeletions() throws IOException {
    Formula random = SmallFormulas.uniform(RandomSource.of(5), 200, 960, 3);
    for (Formula formula : List.of(SmallFormulas.pigeonhole(8), random)) {
      String drat = drat(formula).orElseThrow();
      assertThat(drat).contains("\nd ");
      assertRefutes(drat, formula);
    }
  }

  @Test
  void stopsAtTheDeadline() {
    Deadline deadline = Deadline.after(Duration.ofMillis(20));
    try (Session session = BruteForce.solver().open(SmallFormulas.pigeonhole(14), deadline)) {
      assertThatThrownBy(
              () ->
                  Proofs.writeDrat(session, new int[0], deadline, OutputStream.nullOutputStream()))
          .isInstanceOf(DeadlineException.class);
    }
  }
}
