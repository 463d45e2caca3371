package org.hardsat.export.competition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import org.hardsat.cnf.Formula;
import org.junit.jupiter.api.Test;

class StrictDimacsTest {
  private static String fault(String text) throws IOException {
    Formula formula = Formula.of(0, new int[] {1, -2}, new int[] {2, 3});
    return StrictDimacs.fault(new BufferedReader(new StringReader(text)), formula).orElse("none");
  }

  @Test
  void blanksAndLineEndsAreFree() throws IOException {
    assertThat(fault("c\nc a\np cnf 3 2\n1 -2 0\n2 3 0\n")).isEqualTo("none");
    assertThat(fault("p  cnf 3 2 \r\n 1\t-2 0\r\n2 3 0")).isEqualTo("none");
  }

  @Test
  void theFirstDepartureIsNamed() throws IOException {
    assertThat(fault("1 -2 0\n2 3 0\n")).startsWith("line 1 is not the header");
    assertThat(fault("c\np cnf 4 2\n1 -2 0\n2 3 0\n")).startsWith("line 2 is not the header");
    assertThat(fault("p cnf 3 1\n1 -2 0\n2 3 0\n")).startsWith("line 1 is not the header");
    assertThat(fault("p cnf 3 2\n1 -2 0 2 3 0\n")).startsWith("line 2 is not clause 1");
    assertThat(fault("p cnf 3 2\n1 -2 0\nc\n2 3 0\n")).startsWith("line 3 is not clause 2");
    assertThat(fault("p cnf 3 2\n1 -2 0\n2 3\n")).startsWith("line 3 is not clause 2");
    assertThat(fault("p cnf 3 2\n1 -2 0\n2 3 0\n%\n")).startsWith("line 4 follows");
  }
}
