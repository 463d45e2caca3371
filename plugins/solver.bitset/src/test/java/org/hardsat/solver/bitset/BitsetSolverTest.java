package org.hardsat.solver.bitset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import org.hardsat.extension.Arguments;
import org.hardsat.solver.testkit.Conformance;
import org.hardsat.solver.testkit.ConformanceSuite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The build runs this once for each CPU level, and CI again under the sanitizers. */
class BitsetSolverTest extends ConformanceSuite {
  private final BitsetSolver solver = new BitsetSolver();
  private final Arguments arguments = Arguments.of(solver, "");

  @BeforeEach
  void needsACompiler() {
    Optional<String> cause = solver.whyUnavailable(arguments);
    assumeTrue(cause.isEmpty() || !cause.get().contains("without a C compiler"));
  }

  @Override
  protected Conformance conformance() {
    return Conformance.of(solver, arguments);
  }

  @Test
  void usesNoHigherLevelThanItIsAllowed() {
    String setting = System.getenv().getOrDefault("HARDSAT_CPU", "");
    assertThat(Kernel.allowedLevel(Kernel.level()))
        .isLessThanOrEqualTo(Kernel.allowedLevel(setting));
    assertThatThrownBy(() -> Kernel.allowedLevel("avx"))
        .hasMessageContaining("portable, avx2, avx512");
  }
}
