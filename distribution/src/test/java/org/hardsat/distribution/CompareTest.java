package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code compare}, with scripts around PicoSAT as the solvers. */
class CompareTest {
  private static final String LIE = "echo 's UNSATISFIABLE'";

  @TempDir Path temp;
  private Path out;
  private Path mixed;

  @BeforeEach
  void makeTwoOfEachAnswer() {
    assumeTrue(Tools.isOnPath("picosat"), "picosat is not on the PATH");
    out = temp.resolve("out");
    mixed = temp.resolve("mixed");
    Run.of("gen sr -n 8 --count 4 --seed 1 --compress xz -o", mixed).succeeded();
  }

  /** Returns a solver that notes each of its runs. */
  private String solver(String label, String body) throws IOException {
    String note = "echo >>'" + temp.resolve(label + ".runs") + "'\n";
    return "--solver=" + label + "=" + Tools.script(temp.resolve(label), note + body);
  }

  private String honest(String label) throws IOException {
    return solver(label, "exec picosat \"$1\"");
  }

  private int runsOf(String label) throws IOException {
    return Files.readAllLines(temp.resolve(label + ".runs")).size();
  }

  private Run compare(String options, Object... more) {
    return Run.of("compare --timeout 20 --format csv " + options, concat(more, "-o", out));
  }

  private static Object[] concat(Object[] first, Object... second) {
    return Stream.of(first, second).flatMap(Arrays::stream).toArray();
  }

  private List<String> results() throws IOException {
    return Files.readAllLines(out.resolve("results.csv"));
  }

  @Test
  void aFurtherSolverFileOrShuffleRunsOnlyWhatIsNew() throws IOException {
    String summary = compare("", mixed, honest("a")).succeeded();
    assertThat(summary).matches("solver,solved,wrong,par2,.*\na,4,0,[^,]+,4,2,2,0,0,0,4\n");
    assertThat(out.resolve("summary.csv")).hasContent(summary);
    assertThat(results()).hasSize(5).first().isEqualTo("file,solver,status,answer,cpu,wall,memory");
    assertThat(results().get(1)).startsWith(mixed.resolve("000000.cnf.xz") + ",a,solved,unsat,");

    assertThat(compare("", mixed, honest("b")).succeeded()).contains("\na,4,0,", "\nb,4,0,");
    Path moved = Files.move(mixed, temp.resolve("moved"));
    compare("--shuffles 2", moved, honest("a"), honest("b")).succeeded();
    assertThat(List.of(runsOf("a"), runsOf("b"))).containsOnly(12);
    assertThat(results())
        .hasSize(25)
        .last()
        .asString()
        .contains("moved", ",b,solved,sat,")
        .endsWith(",2");
  }

  @Test
  void aNewBuildOrLimitIsNeverMixedWithTheOld() throws IOException {
    compare("", mixed, honest("a"), honest("b")).succeeded();
    Run rebuilt = compare("", mixed, solver("a", "exit 3"));
    assertThat(rebuilt.err()).contains("a has changed", "status crash in 4 of 4 runs");
    assertThat(rebuilt.succeeded()).contains("\na,0,0,40.0,", "\nb,4,0,");
    Run other = compare("--memory 1G", mixed, honest("a"));
    assertThat(other.err()).contains("b lacks runs");
    assertThat(other.succeeded()).hasLineCount(2);
    compare("--force", mixed, honest("b")).succeeded();
    assertThat(List.of(runsOf("a"), runsOf("b"))).containsExactly(12, 8);
  }

  @Test
  void aLieIsFoundOnEachGround() throws IOException {
    Path bare = Files.copy(mixed.resolve("000001.cnf.xz"), temp.resolve("bare.cnf.xz"));
    Path certified = temp.resolve("certified");
    Run.of("gen uniform -n 9 -m 9 --where sat --certify --seed 1 -o", certified + "/").succeeded();
    String liar = solver("liar", LIE);
    assertThat(compare("--force", bare, liar).failed(1)).contains("hardsat's own search");
    assertThat(compare("--force --check 0", mixed, liar).failed(1))
        .contains("2 of 4", "its manifest");
    assertThat(compare("--force --check 0", certified, liar).failed(1)).contains("its certificate");
    assertThat(compare("--force --check 0", bare, liar).succeeded()).contains(",1,0,1,1,0,0,1\n");
    assertThat(compare("--check 0", bare, honest("a")).failed(1)).contains("the model of a");
    assertThat(results().get(1)).contains(",liar,wrong,unsat,");
    assertThat(compare("--force", bare, solver("b", "echo s SATISFIABLE; echo v 0")).failed(1))
        .contains("makes clause");
  }

  @Test
  void aSolverThatWasMissingRunsOnceItIsThere() throws IOException {
    Run run =
        compare(
            "--solver bitset-java",
            mixed.resolve("000001.cnf.xz"),
            "--solver=a=" + temp.resolve("a"));
    assertThat(run.succeeded()).contains("\nbitset-java,1,0,");
    assertThat(results().get(2)).contains(",a,missing,,");
    assertThat(compare("", mixed.resolve("000001.cnf.xz"), honest("a")).succeeded())
        .contains("\na,1,0,");
  }

  @Test
  void badInputIsNamedAndTheRestIsCompared() throws IOException {
    Path broken = Files.writeString(temp.resolve("broken.cnf"), "p cnf 1 1\nx 0\n");
    assertThat(compare("", broken, mixed, honest("a")).failed(1)).contains("broken.cnf");
    assertThat(results()).hasSize(5);
    assertThat(compare("", mixed).failed(2)).contains("needs solvers");
    assertThat(compare("--memory lots", mixed, honest("a")).failed(2)).contains("500M");
    assertThat(compare("", mixed, honest("a"), honest("a")).failed(2)).contains("two solvers");
    Files.delete(out.resolve("compare.json"));
    assertThat(compare("", mixed, honest("a")).failed(1)).contains("is no comparison", "--force");
  }

  @Test
  void aStoredComparisonTakesAFurtherSolver() throws IOException {
    Path stored = Run.ROOT.resolve("distribution/src/test/stored/0.2.0");
    Files.createDirectories(out);
    for (Path file : Tools.list(stored.resolve("comparison"))) {
      Files.copy(file, out.resolve(file.getFileName()));
    }
    assertThat(compare("--shuffles 1", stored.resolve("refuted"), honest("a")).succeeded())
        .contains("\nminisat,4,0,", "\na,4,0,");
    assertThat(out.resolve("runs.jsonl"))
        .content()
        .startsWith(Files.readString(stored.resolve("comparison/runs.jsonl")));
  }
}
