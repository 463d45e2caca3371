package org.hardsat.analysis.space.backdoor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hardsat.analysis.space.Samples.measure;
import static org.hardsat.analysis.space.Samples.number;

import org.hardsat.analysis.space.Reference;
import org.hardsat.analysis.space.Samples;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.junit.jupiter.api.Test;

class BackdoorTest {
  @Test
  void backdoorEqualsItsDefinition() {
    for (Formula formula : Samples.upTo(9, 120)) {
      Samples.check(new Backdoor(), "", formula, new Reference(formula).backdoor());
    }
  }

  @Test
  void theInputsOfACircuitAreABackdoorTooLargeToEnumerate() {
    RandomSource random = RandomSource.of(5);
    Formula.Builder circuit = Formula.builder(0);
    for (int gate = 61; gate <= 400; gate++) {
      int a = 1 + random.nextInt(gate - 2);
      int b = gate - 1;
      circuit.add(-gate, a, b).add(-gate, -a, -b).add(gate, -a, b).add(gate, a, -b);
    }
    assertThat(number(measure(new Backdoor(), "budget=2e7", circuit.build()), "backdoor.upper"))
        .isLessThanOrEqualTo(60);
  }
}
