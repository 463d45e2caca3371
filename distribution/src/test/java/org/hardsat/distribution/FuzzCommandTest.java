package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.io.DimacsReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code fuzz} and {@code shrink} on a solver with planted bugs, and on one with none. */
class FuzzCommandTest {
  private static final Path SOURCE = Run.ROOT.resolve("distribution/src/test/c/planted.c");

  @TempDir private static Path built;
  @TempDir private Path temp;

  @BeforeAll
  static void compile() throws Exception {
    Tools.library(built.resolve("planted.so"), "unistd.h", "-DBUG=\"late\"", SOURCE);
    String[] cc = (System.getenv().getOrDefault("CC", "cc") + " ").split(" ", 2);
    Tools.run(built, cc[0], cc[1] + "-O1 -o planted", SOURCE).succeeded();
  }

  private static String planted(String bug) {
    return "'" + built.resolve("planted") + "' " + bug + " {input} {proof}";
  }

  private Run fuzz(String solver, String options) {
    return Run.of("fuzz --seed 1 --jobs 1 " + options + " -o", temp, solver);
  }

  private List<String> found() throws Exception {
    return Tools.list(temp).stream().map(file -> file.getFileName().toString()).toList();
  }

  /** Each count reaches the first failure. A size is clauses and literals together. */
  @ParameterizedTest
  @CsvSource({
    "empty, 15, false-model, 1",
    "tautology, 15, wrong-answer, 3",
    "lemma, 15, bad-proof, 12",
    "crash, 25, crash, 6"
  })
  void findsAndShrinks(String bug, int count, String kind, int least) throws Exception {
    Run run = fuzz(planted(bug), "--count " + count);
    assertThat(run.code()).as(run.err()).isEqualTo(1);
    assertThat(found()).containsExactly(kind + "-1.cnf");
    Path file = temp.resolve(kind + "-1.cnf");
    Formula shrunk = new DimacsReader().read(file);
    assertThat(shrunk.clauses() + shrunk.length()).isBetween(least, 2 * least);
    assertThat(run.out()).contains("; 1-minimal", bug + " " + file);
    assertThat(Run.of("fuzz --replay", temp, planted(bug)).code()).isEqualTo(1);
    assertThat(Run.of("fuzz --replay", file, planted("none")).succeeded()).endsWith(": ok\n");
  }

  @Test
  void keepsTwoBugsOfOneKindApartOnAnyNumberOfJobs() throws Exception {
    String solver = planted("empty,repeat");
    String out = fuzz(solver, "--count 20").out();
    var files = Run.contents(temp);
    assertThat(files).containsOnlyKeys("false-model-1.cnf", "false-model-2.cnf");
    assertThat(fuzz(solver, "--count 20").failed(1)).contains("earlier run", "--force");
    assertThat(Run.of("fuzz --seed 1 --jobs 3 --count 20 --force -o", temp, solver).out())
        .isEqualTo(out);
    assertThat(Run.contents(temp)).isEqualTo(files);
  }

  @Test
  void findsNothingInCadical() throws Exception {
    assumeTrue(Tools.isOnPath("cadical"), "needs that solver");
    assertThat(fuzz("cadical {input} {proof}", "--count 60").succeeded())
        .isEqualTo("60 formulas with seed 1: no failure\n");
    assertThat(found()).isEmpty();
  }

  @Test
  void shrinksTheCallsOfALibrary() throws Exception {
    String solver = "ipasir:library=" + built.resolve("planted.so");
    Run run = fuzz(solver, "--count 38");
    assertThat(found()).as(run.err()).containsExactly("false-model-1.cnf");
    assertThat(Files.readString(temp.resolve("false-model-1.cnf")))
        .containsPattern("call: solve\n.*call: add 1\n.*call: solve\np cnf [12] 1\n");
  }

  @Test
  void aLibraryThatCrashesEndsOnlyItsOwnJvm() throws Exception {
    Path library = Tools.library(temp.resolve("c.so"), "unistd.h", "-DBUG=\"third\"", SOURCE);
    String calls = "c hardsat call: solve\n".repeat(3);
    Path file = Files.writeString(temp.resolve("a.cnf"), calls + "p cnf 0 0\n");
    Path other = Files.writeString(temp.resolve("b.cnf"), "p cnf 0 0\n");
    Run run = Run.of("fuzz --replay", file, "--replay", other, "ipasir:library=" + library);
    assertThat(run.out()).contains("a.cnf: the solver crashed with signal 6\n", "b.cnf: ok");
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void shrinksAHang() {
    String formula = "p cnf 7 2\n1 2 3 4 5 6 7 0\n-1 2 0\n";
    assertThat(Run.withInput(formula, "shrink - --timeout 0.5 --solver", planted("hang")).out())
        .contains("gave no answer in 0.5 s", "1-minimal")
        .endsWith("p cnf 7 1\n1 2 3 4 5 6 7 0\n");
  }

  @Test
  void badInputIsOneLine() throws Exception {
    assertThat(fuzz("./no-such-solver", "").failed(1)).contains("does not exist");
    assertThat(fuzz("sat5j", "").failed(2)).contains("sat4j");
    assertThat(Run.of("fuzz sat4j").failed(2)).contains("-o");
    assertThat(Run.of("fuzz sat4j --replay a.cnf --count 3").failed(2)).contains("--count");
    assertThat(Run.of("shrink a.cnf").failed(2)).contains("--solver");
    assertThat(shrink("p cnf 1 1\n1 0\n")).contains("does not fail");
    assertThat(shrink("c hardsat call: add 2\np cnf 1 1\n1 0\n")).contains("no clause 2");
    assertThat(shrink("c hardsat call: add 1\np cnf 1 1\n1 0\n")).contains("installed solver");
    Path taken = Files.writeString(temp.resolve("taken.cnf"), "mine");
    assertThat(Run.of("shrink - -o", taken, "--solver", planted("none")).failed(1))
        .contains("--force");
    assertThat(taken).hasContent("mine");
  }

  private static String shrink(String formula) {
    return Run.withInput(formula, "shrink - --solver", planted("none")).failed(1);
  }
}
