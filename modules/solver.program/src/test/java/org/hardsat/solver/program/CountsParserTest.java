package org.hardsat.solver.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.hardsat.solver.Statistics.Counts;
import org.junit.jupiter.api.Test;

class CountsParserTest {
  private static Optional<Counts> read(String text) {
    CountsParser parser = new CountsParser();
    for (byte b : text.getBytes(UTF_8)) {
      parser.read(new byte[] {b}, 1);
    }
    return parser.finish();
  }

  @Test
  void readsTheFormsOfMinisatCadicalAndKissat() {
    assertThat(read("conflicts     : 12   (5 /sec)\r\ndecisions     : 34   (0.00 % random)\r\n"))
        .contains(new Counts(12, 34));
    assertThat(read("c conflicts:   12   9.1   per second\nc decisions:   34   1.2  per second"))
        .contains(new Counts(12, 34));
    assertThat(read("c --- [ statistics ] ---\nc decisions:  3  1.0 per second\n"))
        .contains(new Counts(0, 3));
  }

  @Test
  void takesNothingElseForACount() {
    assertThat(read("c conflicts : 12K\nc seconds conflicts: 3\nc conflicts: 1.5\n")).isEmpty();
    assertThat(read("c conflicts:" + " ".repeat(57) + "123456\n")).isEmpty();
    assertThat(read("c conflicts: " + "9".repeat(30))).isEmpty();
  }
}
