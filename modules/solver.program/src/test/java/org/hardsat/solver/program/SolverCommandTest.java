package org.hardsat.solver.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hardsat.extension.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolverCommandTest {
  @Test
  void onlyQuotesAndPlacesAreSpecial() {
    assertThat(words(" 'my solver'  --a=\"b 'c'\" '' $HOME;* a\\b"))
        .containsExactly("my solver", "--a=b 'c'", "", "$HOME;*", "a\\b", "$1 {result}");
    assertThat(words("s --in={input} {result} -q"))
        .containsExactly("s", "--in=$1 {result}", "out", "-q");
    assertThat(words("/bin/minisat -pre"))
        .containsExactly("/bin/minisat", "-pre", "$1 {result}", "out");
  }

  @Test
  void refusesWhatIsNoCommand() {
    for (String text : List.of(" ", "''", "solver 'a", "solver \0")) {
      assertThatThrownBy(() -> SolverCommand.parse(text)).isInstanceOf(UsageException.class);
    }
  }

  @Test
  void saysWhyAProgramCannotStart(@TempDir Path folder) throws IOException {
    Path plain = Files.createFile(folder.resolve("plain"));
    assertThat(fault("no-such-solver")).startsWith("no-such-solver is not on the PATH;");
    assertThat(fault(plain + "x")).startsWith(plain + "x does not exist;");
    assertThat(fault(plain.toString())).startsWith(plain + " is not an executable file;");
  }

  private static List<String> words(String text) {
    return SolverCommand.parse(text).with(Path.of("$1 {result}"), Path.of("out"), Path.of("drat"));
  }

  private static String fault(String program) {
    return new SolverCommand(List.of(program)).fault().orElseThrow();
  }
}
