package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hardsat.analysis.Theory;
import org.hardsat.extension.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The largest numbers that a user can write give a result or a refusal, in a small heap. */
class ExtremesTest {
  @TempDir private Path temp;

  /** {@code -Dhardsat.extremes.millis} lets each run go on for longer, and prints the lines. */
  @Test
  void everyParameterAtTheEndsOfItsRange() throws Exception {
    String lines =
        Child.start(Everything.java("-Xmx128m -XX:TieredStopAtLevel=1", Extremes.class), temp)
            .finish()
            .succeeded();
    assertThat(lines)
        .containsPattern("stop: uniform:.*clauses=5E")
        .contains("stop: walksat:runs=1E+6");
    assertThat(lines.lines().filter(line -> line.startsWith("needs a larger heap")))
        .allSatisfy(
            line ->
                assertThat(line)
                    .as("only a large formula may")
                    .containsPattern("=[\\d.]+E\\+\\d|=\\d{6}"));
    if (System.getProperty("hardsat.extremes.millis") != null) {
      System.out.print(lines);
    }
  }

  @Test
  void everyClosedFormAtTheEndsOfItsRanges() throws Exception {
    for (Spec usual : Everything.of(Theory.class)) {
      for (Spec spec : Extremes.around(Theory.class, usual)) {
        assertThat(
                Stopping.finish(
                    spec.toString(), () -> Everything.engine().build().theory(spec.toString())))
            .as(spec.toString())
            .isNotEmpty();
      }
    }
  }

  /** A model has a bit for each variable, which is 31 MB here. No table by variable would fit. */
  @Test
  void aFewVariablesWithTheHighestNumbers() throws Exception {
    Object[] solvers = Everything.solvers(temp).toArray();
    Child.start(Everything.java("-Xmx128m -XX:TieredStopAtLevel=1", Sparse.class, solvers), temp)
        .finish()
        .succeeded();
  }
}
