package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gives its exit code and one line with the cause and the remedy. */
class BadInputTest {
  private static final String SATISFIABLE = "p cnf 2 2\n1 2 0\n-1 2 0\n";

  @TempDir private Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 | ""                                               | gen, transform
          2 | analyse -                                        | did you mean 'analyze'
          2 | gen                                              | uniform
          2 | gen unifrom -n 9 -m 9                            | did you mean 'uniform'
          2 | gen uniform -n 9 -m 9 --sede 1                   | did you mean '--seed'
          2 | gen uniform -n 9 --claues=9                      | did you mean '--clauses'
          2 | gen uniform:var=9                                | did you mean 'vars'
          2 | gen uniform:vars=9 -n 9 -m 9                     | give it once
          2 | gen uniform -n 9 -m 9 --seed 1 --seed 2          | give it once
          2 | gen uniform -n 9 -m 9 --seed                     | needs a value
          2 | gen uniform -n 9 -m 9 extra                      | unexpected argument 'extra'
          2 | gen uniform -n 9 -m 9 --then irredundent         | did you mean 'irredundant'
          2 | gen uniform -n 9 -m 9 --where backbone.sise>1    | did you mean 'backbone.size'
          2 | gen uniform -n 9 -m 9 --solver sat4k             | did you mean 'sat4j'
          2 | gen uniform -n 9 -m 9 --runner lokal             | did you mean 'local'
          2 | gen uniform -n -9 -m 9                           | vars must be an integer from
          2 | gen uniform -n 9 -m 9 --jobs 0                   | from 1 to 4096
          2 | gen uniform -n 9 -m 9 --timeout soon             | a number above 0
          2 | gen uniform -n 9 -m 9 --count 2                  | -o
          2 | gen uniform -n 9 -m 9 --certify                  | -o
          2 | gen uniform -n 9 -m 9 --compress zip             | xz, gz
          2 | gen uniform -n 2 -m 9                            | uniform:
          2 | gen backbone -n 9 -m 9 --size 10                 | size
          2 | gen q-hidden -n 9 -m 9 --q 0                     | above 0
          2 | analyze - --measure backbon                      | did you mean 'backbone'
          2 | analyze - --measure walksat --measure walksat:runs=2 | twice
          2 | analyze - --format json                          | jsonl
          2 | analyze                                          | PATH
          2 | analyze - -                                      | only once
          2 | solve - --assume 0                               | not a literal
          2 | plugins backbon                                  | did you mean 'backbone'
          2 | verify out --plugin-path p                       | unknown option '--plugin-path'
          2 | pack - - -o out                                  | - is given twice
          2 | rules -                                          | cannot read standard input
          2 | pack a.cnf                                       | pack needs a folder
          2 | runtime -o -                                     | runtime needs a folder
          2 | export - --labels , -o out                       | --labels is empty
          2 | study report -o out                              | study report takes DIR
          1 | gen uniform -n 9 -m 1 --where sat=false --max-tries 77 | 77 tries
          1 | transform mus -                                  | satisfiable
          1 | transform drop:remove=3 -                        | 3
          1 | solve - --assume 3                               | 2 variables
          1 | solve no-such-file.cnf                           | no-such-file.cnf
          1 | verify no-such-folder                            | no-such-folder
          """)
  void isRefused(int code, String command, String message) {
    Run run = Run.withInput(SATISFIABLE, command);
    assertThat(run.failed(code)).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anUnsatisfiableFormulaHasNoBms() {
    Run run = Run.withInput("p cnf 1 2\n1 0\n-1 0\n", "transform bms - -o", temp.resolve("a.cnf"));
    assertThat(run.failed(1)).contains("unsatisfiable");
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void aWrongCommandLeavesNoFolder() {
    Run.of("gen uniform -n 9 -m 9 --where sta -o", temp.resolve("out")).failed(2);
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void runningOutOfTriesKeepsWhatIsFinished() throws IOException {
    String job = "gen uniform -n 10 -m 50 --where sat --count 40 --seed 1 -o";
    Path folder = temp.resolve("resumed");
    String line = Run.of(job, folder, "--max-tries", "3").failed(1);
    int rows = Files.readAllLines(folder.resolve("manifest.jsonl")).size();
    assertThat(line).contains("3 tries", "--max-tries", rows + " of 40");
    assertThat(Run.contents(folder)).hasSize(rows + 2);

    Run.of(job, folder).succeeded();
    Run.of(job, temp.resolve("once")).succeeded();
    assertThat(Run.contents(folder)).isEqualTo(Run.contents(temp.resolve("once")));
  }

  @Test
  void runningOutOfPatienceSaysWhatToChange() {
    Run run = Run.of("gen irredundant -n 4 -m 99 --patience 20 --seed 1 -o", temp);
    assertThat(run.failed(1)).contains("patience", "0 of 1");
  }

  @Test
  void aFileInTheWayOfAFolderIsNamed() throws IOException {
    Path file = Files.writeString(temp.resolve("out"), "mine");
    assertThat(Run.of("gen uniform -n 9 -m 9 --force -o", file).failed(1)).contains("in the way");
    assertThat(file).hasContent("mine");
  }

  @Test
  void onlyDebugShowsAStackTrace() {
    assertThat(Run.of("solve no-such-file.cnf --debug").err()).contains("\tat org.hardsat");
  }
}
