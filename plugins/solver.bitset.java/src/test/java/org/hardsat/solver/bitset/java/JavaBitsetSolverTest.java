package org.hardsat.solver.bitset.java;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Arguments;
import org.hardsat.solver.testkit.Conformance;
import org.hardsat.solver.testkit.ConformanceSuite;
import org.junit.jupiter.api.Test;

class JavaBitsetSolverTest extends ConformanceSuite {
  private final JavaBitsetSolver solver = new JavaBitsetSolver();
  private final Arguments arguments = Arguments.of(solver, "");

  @Override
  protected Conformance conformance() {
    return Conformance.of(solver, arguments);
  }

  @Test
  void statesItsSize() {
    assertThatThrownBy(() -> solver.open(Formula.of(2049), arguments, Deadline.none()))
        .hasMessageContainingAll("2048 variables", "2049", "Builder.solver(\"auto\")");
  }
}
