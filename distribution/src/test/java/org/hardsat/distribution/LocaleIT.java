package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No byte of any output depends on the language, the digits, the encoding or the time zone. */
class LocaleIT {
  private static final String STUDY =
      """
      title = "Größe İı"
      generator = "uniform:vars=12"
      count = 3
      measures = ["backbone"]
      parameters.ratio = [2.5, 4.25]
      plot = [{ x = "ratio", y = "backbone.size" }, { kind = "histogram", x = "backbone.size / 7" }]
      table = { by = "ratio", columns = "mean(clauses * 1000.5)", published = [[2.5, "> 1.5"]] }
      """;

  private static final List<String> COMMANDS =
      List.of(
          "gen uniform -n 12 -r 4.25 --where sat --then irredundant --count 3 --seed 1 --certify"
              + " --compress gz --measure walksat:runs=3 -o made",
          "gen sudoku --puzzle 1.....2..3.....4 --encoding MINIMAL --seed 1 -o SUDOKU.cnf",
          "verify made",
          "analyze made --measure structure --measure redundancy --format table",
          "analyze made --measure structure --format csv",
          "analyze made --measure structure --format jsonl --report report.html",
          "study run study.toml -o study",
          "export made --labels sat,model,backbone --seed 1 -o learning",
          "pack made --name input -o packed",
          "theory balance",
          "gen uniform -n 12 -r 4,25");

  @TempDir Path folder;

  /** Runs the commands in the working folder, in a JVM that has just started. */
  static final class Tour {
    private Tour() {}

    public static void main(String[] arguments) throws IOException {
      Files.writeString(Path.of("study.toml"), STUDY);
      for (int i = 0; i < COMMANDS.size(); i++) {
        Run run = Run.of(COMMANDS.get(i));
        Files.writeString(Path.of("command" + i), run.code() + "\n" + run.out() + run.err());
      }
    }
  }

  private Map<Path, String> tour(String system, String zone, String options) throws Exception {
    Path work = Files.createTempDirectory(folder, "work");
    ProcessBuilder java =
        Tools.command(
            Child.JAVA,
            "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dhardsat.root -Dhardsat.shared " + options,
            "-cp",
            System.getProperty("java.class.path"),
            Tour.class.getName());
    java.environment().putAll(Map.of("LC_ALL", system, "TZ", zone));
    Child.start(java, work).finish().succeeded();
    Map<Path, String> files = Run.tree(work);
    files.keySet().removeIf(file -> file.toString().matches("(out|err)[0-9]+\\.txt"));
    return files;
  }

  @Test
  void everyOutputIsTheSame() throws Exception {
    Map<Path, String> expected = tour("C.UTF-8", "UTC", "-Duser.language=en");
    for (int i = 0; i < COMMANDS.size(); i++) {
      assertThat(expected.get(Path.of("command" + i)))
          .as(COMMANDS.get(i))
          .startsWith(i + 1 < COMMANDS.size() ? "0\n" : "2\n");
    }
    // Turkish has other capitals and a decimal comma, as German has; Egypt has other digits.
    assertThat(tour("POSIX", "Pacific/Kiritimati", "-Duser.language=tr -Duser.country=TR"))
        .isEqualTo(expected);
    assertThat(
            tour(
                "C.UTF-8",
                "America/St_Johns",
                "-Duser.language=ar -Duser.country=EG -Dfile.encoding=ISO-8859-6"))
        .isEqualTo(expected);
  }

  @Test
  void aFolderIsReadWhateverBytesItsNamesHave() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "other systems refuse such names");
    String files =
        """
        mkdir in; n=0
        for name in 'caf\\350' 'caf\\351' 'gr\\303\\266\\303\\237e'; do
          n=$((n + 1)); echo "p cnf $n 0" > "in/$(printf "$name").cnf"
        done
        """;
    Tools.run(folder, "sh", "-c", files).succeeded();
    try {
      for (String system : List.of("C.UTF-8", "POSIX")) {
        ProcessBuilder analyze = Child.hardsat("analyze in --measure hash --format csv");
        analyze.environment().put("LC_ALL", system);
        assertThat(Child.start(analyze, folder).finish().succeeded())
            .containsSubsequence(
                "in/caf\ufffd.cnf,1,0",
                "in/caf\ufffd.cnf,2,0",
                system.equals("POSIX") ? "e.cnf,3,0" : "in/größe.cnf,3,0");
      }
    } finally {
      Tools.run(folder, "rm", "-r in").succeeded();
    }
  }
}
