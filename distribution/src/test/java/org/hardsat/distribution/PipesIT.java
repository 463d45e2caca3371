package org.hardsat.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged product among the pipes and redirections of a shell. */
class PipesIT {
  @TempDir private Path temp;

  @BeforeEach
  void writeAFormula() throws IOException {
    Files.writeString(temp.resolve("a.cnf"), "c mine\n" + FileNamesTest.UNSATISFIABLE);
  }

  /** Runs a script, in which {@code "$@"} is hardsat. */
  private Run bash(String script) throws Exception {
    List<String> command = new ArrayList<>(List.of("bash", "-c", script, "bash"));
    command.addAll(Child.hardsat("").command());
    return Child.start(new ProcessBuilder(command), temp).finish();
  }

  @Test
  void aProofGoesToAnyPipe() throws Exception {
    String answer = bash("\"$@\" solve a.cnf --proof p").out();
    String proof = Files.readString(temp.resolve("p"));
    // Standard output is a regular file in the first, and a pipe in the second.
    assertThat(bash("\"$@\" solve a.cnf --proof /dev/stdout").out()).isEqualTo(proof + answer);
    assertThat(bash("\"$@\" solve a.cnf --proof /dev/stdout | cat").out())
        .isEqualTo(proof + answer);
    assertThat(bash("{ \"$@\" solve a.cnf --proof >(cat) >/dev/null; } | cat").out())
        .isEqualTo(proof);
    Run named =
        bash(
            "mkfifo f.xz; cat f.xz >p.xz & \"$@\" solve a.cnf --proof f.xz; [ $? = 20 ] || kill $!; wait $!");
    assertThat(named.succeeded()).isEqualTo(answer);
    assertThat(FileNamesTest.unpacked(temp.resolve("p.xz"))).isEqualTo(proof);
  }

  @Test
  void aTreeGoesToAPipe() throws Exception {
    assertThat(bash("\"$@\" analyze a.cnf --measure space:tree=/dev/stdout").succeeded())
        .contains("p tree 2 4 2\n", "space.upper");
  }

  @Test
  void packReadsAPipeAsItDoesAFile() throws Exception {
    bash("\"$@\" pack a.cnf - <(cat a.cnf) -o out < <(cat a.cnf)").succeeded();
    List<Path> packed = Tools.list(temp.resolve("out"));
    assertThat(packed).hasSize(3);
    for (Path file : packed) {
      assertThat(temp.resolve("a.cnf")).hasContent(FileNamesTest.unpacked(file));
    }
  }

  @Test
  void zstdIsReadFromStandardInputWithNoWordFromTheJvm() throws Exception {
    Files.write(temp.resolve("z"), Zstd.compress(FileNamesTest.UNSATISFIABLE.getBytes(UTF_8)));
    assertThat(bash("cat z | \"$@\" solve -")).isEqualTo(new Run(20, "s UNSATISFIABLE\n", ""));
    assertThat(bash("JAVA=$1; shift; \"$JAVA\" -Djava.io.tmpdir=absent \"$@\" solve z").failed(1))
        .contains("the zstd decoder cannot be loaded from absent");
  }
}
