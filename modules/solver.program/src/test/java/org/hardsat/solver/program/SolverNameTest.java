package org.hardsat.solver.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.hardsat.extension.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverNameTest {
  private static SolverName parse(String text) {
    return SolverName.parse(text, Set.of("cadical", "ipasir", "process")::contains);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cadical                 |            | cadical
          ipasir:library=a.so     |            | ipasir:library=a.so
          process:command=a -x=1  |            | process:command=a -x=1
          minisat                 |            | process:command=minisat
          ./build/mine            |            | process:command=./build/mine
          ./a=b/mine              |            | process:command=./a=b/mine
          cadical --seed=1,2      |            | process:command=cadical --seed=1,,2
          env A=1 mine            |            | process:command=env A=1 mine
          new=cadical             | new        | cadical
          cadical=./mine -x=1     | cadical    | process:command=./mine -x=1
          lib=ipasir:library=a.so | lib        | ipasir:library=a.so
          my <b>a</b>=mine        | my <b>a</b> | process:command=mine
          """)
  void aNameHasItsLabelAndItsSpec(String text, String label, String spec) {
    assertThat(parse(text).label()).isEqualTo(label == null ? text : label);
    assertThat(parse(text).spec()).hasToString(spec);
  }

  @Test
  void aPathIsOneWordWhateverItHolds(@TempDir Path folder) throws IOException {
    Path file = Files.createFile(folder.resolve("it's \"my\" solver, v=2"));
    assertThat(parse(file.toString()).command().orElseThrow().program()).isEqualTo(file.toString());
    assertThat(parse("a=" + file).command().orElseThrow().program()).isEqualTo(file.toString());
  }

  @Test
  void aWordThatIsNothingMayBeAMistypedId() {
    assertThat(parse("a=cadicl").unknownWord()).contains("cadicl");
    assertThat(parse("./cadicl").unknownWord()).isEmpty();
    assertThat(parse("process:command=cadicl").unknownWord()).isEmpty();
    assertThat(parse("a=process:command=cadicl").unknownWord()).isEmpty();
    assertThatThrownBy(() -> parse("a=")).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> parse("=a")).isInstanceOf(UsageException.class);
  }
}
