package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hardsat.cli.CommandTables;
import org.hardsat.extension.UsageException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands of every page, and every example of {@code --help}, in a shell. */
class ManualIT {
  private static final Pattern CONDITION = Pattern.compile("<!-- runs if: (.*) -->");

  /** Why an example of help that has these words cannot run. */
  private static final Map<String, String> EXCUSES =
      Map.of(
          "--runner slurm", "it needs a cluster",
          "libkissat.so", "no registry has that library",
          "my-solver.jar", "it is the reader's own; ReleaseIT links a plugin");

  /** The files that examples may take for granted. */
  private static final String STOCK =
      """
      hardsat gen uniform -n 50 -m 215 --where sat --count 3 --seed 1 -o formulas/
      hardsat gen uniform -n 50 -m 215 --where sat=false --seed 1 -o unsatisfiable.cnf
      hardsat gen tseitin --vertices 6 --seed 1 -o circuit.cnf.xz
      hardsat gen uniform -n 50 -m 250 --where sat=false --count 2 --seed 1 --certify -o certified/
      cp formulas/000000.cnf a.cnf
      hardsat gen uniform -n 16 -m 80 --where sat=false --seed 1 -o formula.cnf
      printf 'p gcnf 1 3 2\\n{0} 1 0\\n{1} -1 0\\n{2} -1 0\\n' >a.gcnf
      echo 1.....2..3.....4 >puzzle.txt
      """;

  @TempDir private static Path temp;
  private static Shell shell;

  @BeforeAll
  static void start() throws Exception {
    shell = new Shell(temp);
    shell.clear();
    shell
        .run("set -e\n" + STOCK + "mkdir ../stock && cp -R certified formulas *.* ../stock")
        .succeeded();
  }

  @AfterAll
  static void stop() throws Exception {
    if (shell != null) {
      shell.close();
    }
  }

  static List<Page> pages() throws IOException {
    return Page.all().stream().filter(page -> !page.code("sh").isEmpty()).toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPageRunsInOrder(Page page) throws Exception {
    Path folder = shell.clear();
    if (page.text().contains("plugins/example")) {
      Path example = Files.createDirectories(folder.resolve("plugins/example"));
      Path source = Run.ROOT.resolve("plugins/example");
      Tools.run(temp, "cp", "-R", source.resolve("pom.xml"), source.resolve("src"), example)
          .succeeded();
    }
    Path target = Files.createDirectories(folder.resolve("distribution/target"));
    for (Path built : Tools.list(Child.MODULES.getParent())) {
      if (built.toString().endsWith(".tar.gz")) {
        Files.createSymbolicLink(target.resolve(built.getFileName()), built);
      }
    }
    boolean addsAFamily = page.toString().equals(NewFamily.PAGE);
    run(page, addsAFamily ? "export HARDSAT_PLUGIN_PATH='" + NewFamily.asPlugin(temp) + "'\n" : "");
  }

  private static void run(Page page, String setUp) throws Exception {
    List<String> unmet = new ArrayList<>();
    for (Page.Block block : page.blocks()) {
      assertThat(block.language())
          .as("the language of a block")
          .isNotIn("bash", "shell", "console");
      Matcher condition = CONDITION.matcher(block.comments());
      if (condition.find() && shell.run(condition.group(1)).code() != 0) {
        unmet.add(condition.group(1));
      } else if (block.language().equals("python")) {
        shell.run(List.of("/usr/bin/python3", "-c", block.code())).succeeded();
      } else if (block.language().equals("sh")) {
        StringBuilder out = new StringBuilder();
        for (Step step : Step.of(block)) {
          out.append(run(step, setUp));
        }
        if (block.output() != null) {
          assertThat(out.toString()).as("the output of " + block.code()).isEqualTo(block.output());
        }
      }
    }
    assumeTrue(unmet.isEmpty(), "some blocks need " + unmet);
  }

  private static String run(Step step, String setUp) throws Exception {
    if (step.excused()) {
      step.calls().forEach(CommandTables::parse);
      return "";
    }
    Run run = shell.run(setUp + step.command());
    assertThat(run.code()).as(step.command() + "\n" + run.err() + run.out()).isIn(step.codes());
    return run.out();
  }

  /** Returns the examples, but for those that a page has word for word. */
  static Set<String> examples() throws IOException {
    Set<String> examples = new LinkedHashSet<>();
    CommandTables.commands().forEach(command -> examples.addAll(command.examples()));
    CommandTables.extensions().values().forEach(extension -> examples.addAll(extension.examples()));
    for (Page page : pages()) {
      for (Page.Block block : page.blocks()) {
        for (Step step : block.language().equals("sh") ? Step.of(block) : List.<Step>of()) {
          if (!step.excused()) {
            examples.remove(step.plain());
          }
        }
      }
    }
    return examples;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleRuns(String example) throws Exception {
    Matcher program = Pattern.compile("command=(\\w+)").matcher(example);
    assumeTrue(!program.find() || Tools.isOnPath(program.group(1)), "needs that solver");
    assumeTrue(
        !example.contains("cadical") || !Run.of("plugins cadical").out().contains("unavailable"),
        "needs CaDiCaL");
    shell.clear();
    shell
        .run(
            "cp -R ../stock/* ."
                + (example.contains("transform mus") ? " && cp unsatisfiable.cnf a.cnf" : ""))
        .succeeded();
    // Three easy formulas do not meet a competition's rules.
    String command =
        example.startsWith("hardsat rules") ? example + " | grep failed # exits with 1" : example;
    run(new Step(command, EXCUSES.keySet().stream().anyMatch(example::contains)), "");
  }

  @Test
  void theTestOfTheNewFamilyPasses() throws Exception {
    NewFamily.runItsTests(temp);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```sh\n./hardsat analyze never-made.cnf\n```\n",
        "```sh\n./hardsat theory balance # exits with 2\n```\n",
        "```sh\n./hardsat gen unifrom | cat\n```\n",
        "```sh\n./hardsat --version\n```\n\n```text\nhardsat 0\n```\n",
        "<!-- not run `mvn`: too slow -->\n```sh\ntrue\n```\n",
        "<!-- not run: too slow -->\n```sh\nX=1 ./hardsat study run spence \\\n  --scael paper\n```\n",
        "<!-- not run: too slow -->\n```sh\n./hardsat gen uniform -n 9 -m 9 --runner slurm:cpu=2\n```\n"
      })
  void aWrongPageFails(String text) throws Exception {
    Page page = new Page(shell.clear().resolve("wrong.md"), text);
    assertThatThrownBy(() -> run(page, ""))
        .isInstanceOfAny(AssertionError.class, UsageException.class);
  }
}
