package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.io.Compression;
import org.hardsat.engine.Listener;
import org.hardsat.engine.Registry;
import org.hardsat.export.competition.Finding;
import org.hardsat.export.competition.Finding.Verdict;
import org.hardsat.export.competition.HardnessRule;
import org.hardsat.export.competition.Rules;
import org.hardsat.export.competition.RulesCheck;
import org.hardsat.solver.SolverCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompetitionTest {
  /** The Global Benchmark Database's hash of {@code 1 -2 0 2 3 0}. */
  private static final String HASH = "5c199826eee734c6484e691f3c129214";

  @TempDir private Path temp;

  private static void needsMinisat() {
    assumeTrue(
        Run.withInput("p cnf 1 1\n1 0\n", "solve - --solver process:command=minisat").code() == 10,
        "needs minisat");
  }

  private static String text(Path file) throws IOException {
    try (InputStream in = Compression.XZ.decompress(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private Path dataset(String name, String size, int count) {
    Run.of("gen uniform --seed 1 " + size + " --count", count, "-o", temp.resolve(name))
        .succeeded();
    return temp.resolve(name);
  }

  private static String rules(String options, Object... more) {
    Run run = Run.of("rules --format csv " + options, more);
    assertThat(run.code()).as(run.err()).isEqualTo(1);
    return run.out();
  }

  @Test
  void aPackedFileIsStrictAndNamedByItsHash() throws IOException {
    Path loose =
        Files.writeString(temp.resolve("a b$.cnf"), "c mine\np cnf 9 2\n1 -2\n0 2 3 0\n%\n0\n");
    assertThat(rules("--minisat none", loose)).contains("layout,failed");
    Path out = temp.resolve("out");
    Run.of("pack --name x", loose, "-o", out).succeeded();
    Path packed = out.resolve(HASH + "-x_a_b_.cnf.xz");
    assertThat(text(packed)).isEqualTo("c mine\np cnf 3 2\n1 -2 0\n2 3 0\n");
    assertThat(rules("--minisat none", out))
        .contains("count,failed", "layout,passed", "clauses,passed", "names,passed")
        .contains("minisat,unchecked");

    Run.of("pack", out, "-o", temp.resolve("again")).succeeded();
    assertThat(Run.contents(temp.resolve("again"))).isEqualTo(Run.contents(out));

    Run.of("pack --name x", loose, "-o", out).succeeded();
    Run refused = Run.of("pack --name x --bare", loose, "-o", out);
    assertThat(refused.code()).isEqualTo(1);
    assertThat(refused.err()).contains("--force");
    assertThat(text(packed)).startsWith("c mine");
    Run.of("pack --name x --bare --force", loose, "-o", out).succeeded();
    assertThat(text(packed)).startsWith("p cnf");

    Files.move(packed, out.resolve("0".repeat(32) + "-x.cnf.xz"));
    assertThat(rules("--minisat none", out)).contains("names,failed", HASH);
  }

  @Test
  void forbiddenClausesAreRemovedOnlyWhenAsked() throws IOException {
    Path file = Files.writeString(temp.resolve("a.cnf"), "p cnf 4 3\n1 -2 1 0\n4 -4 0\n2 3 0\n");
    Run run = Run.of("pack", file, "-o", temp.resolve("kept"));
    run.succeeded();
    assertThat(run.err()).contains("clause 1 repeats a literal");
    assertThat(rules("--minisat none", temp.resolve("kept"))).contains("clauses,failed");
    Run.of("pack --clean", file, "-o", temp.resolve("out")).succeeded();
    assertThat(temp.resolve("out/" + HASH + "-a.cnf.xz")).exists();
  }

  @Test
  void copiesCountOnceAndAnUnreadableFilePassesNothing() throws IOException {
    Path easy = dataset("easy", "-n 9 -m 40", 19);
    Files.copy(easy.resolve("000000.cnf"), easy.resolve("copy.cnf"));
    assertThat(rules("--minisat none", easy)).contains("count,failed", "19 distinct");
    Files.writeString(easy.resolve("cut.cnf"), "p cnf 1 2\n1 0\n");
    assertThat(rules("--minisat none", easy))
        .contains("count,unchecked", "layout,failed", "clauses,unchecked");
    assertThat(Run.of("pack", easy, "-o", temp.resolve("out")).failed(1)).contains("cut.cnf");
    assertThat(temp.resolve("out").toFile().list()).hasSize(20);
  }

  @Test
  void aMissingOrBrokenMinisatLeavesItsRuleUnchecked() {
    Path easy = dataset("easy", "-n 9 -m 40", 20);
    assertThat(rules("--minisat", temp.resolve("absent"), easy))
        .contains("count,passed", "minisat,unchecked");
    assertThat(rules("--minisat false", easy)).contains("minisat,unchecked", "20 had no answer");
  }

  @Test
  void aShorterLimitCanRefuteTheMinisatRuleButNotConfirmIt() {
    needsMinisat();
    assertThat(rules("", dataset("easy", "-n 9 -m 40", 20)))
        .contains("minisat,failed", "0 took over 60 s and 20 took less");
    assertThat(rules("--timeout 0.05", dataset("hard", "-n 900 -r 4.6", 20)))
        .contains("minisat,unchecked", "10 took over 0.05 s");
  }

  @Test
  void hardInstancesPassACallWithAShorterTime() {
    needsMinisat();
    Rules call = new Rules(3, 2, Duration.ofMillis(300), Duration.ofHours(1));
    List<Finding> findings =
        judge(call, "minisat", Optional.empty(), dataset("hard", "-n 900 -r 4.6", 3));
    assertThat(findings).hasSize(4).allMatch(finding -> finding.verdict() == Verdict.PASSED);
    assertThat(findings.get(3).detail()).startsWith("2 took over 0.3 s");
  }

  private static List<Finding> judge(
      Rules call, String minisat, Optional<String> own, Path folder) {
    SolverCatalog solvers = Registry.installed().solvers();
    HardnessRule hardness =
        new HardnessRule(
            solvers, Optional.of(minisat), own.map(solvers::named), Optional.empty(), 1);
    List<Finding> findings = new ArrayList<>();
    new RulesCheck(call, hardness, 1).run(List.of(folder), new Listener() {}, findings::add);
    return findings;
  }

  /** Returns a program that answers for a formula with so many variables, and hangs on others. */
  private String solverOf(String name, String vars) throws IOException {
    Path script =
        Files.writeString(
            temp.resolve(name),
            """
            #!/bin/sh
            [ "$1" != -verb=0 ] || shift
            grep -q '^p cnf [%s] ' "$1" || exec sleep 600
            echo UNSAT > "$2"
            exit 20
            """
                .formatted(vars));
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return script.toString();
  }

  @Test
  void theSameInstancesMustOutlastMinisatAndYieldToTheOwnSolver() throws IOException {
    Path folder = Files.createDirectory(temp.resolve("in"));
    Files.writeString(folder.resolve("1.cnf"), "p cnf 1 2\n1 0\n-1 0\n");
    Files.writeString(folder.resolve("2.cnf"), "p cnf 2 3\n1 2 0\n-1 0\n-2 0\n");
    Files.writeString(folder.resolve("3.cnf"), "p cnf 3 3\n2 3 0\n1 0\n-1 0\n");
    Rules call = new Rules(3, 1, Duration.ofSeconds(1), Duration.ofSeconds(1));
    String minisat = solverOf("minisat", "1");
    for (String vars : List.of("1", "3")) {
      String own = "process:command=" + solverOf("own" + vars, vars) + " {input} {result}";
      assertThat(judge(call, minisat, Optional.of(own), folder).subList(3, 5))
          .extracting(Finding::verdict)
          .containsExactly(Verdict.PASSED, vars.equals("3") ? Verdict.PASSED : Verdict.FAILED);
    }
  }

  @Test
  void theRuleOfTheOwnSolverIsCheckedOrSaidToBeLeftOut() {
    Path easy = dataset("easy", "-n 9 -m 40", 20);
    assertThat(Run.of("rules --minisat none", easy).err()).contains("within an hour", "--solver");
    assertThat(rules("--minisat none --solver sat4j", easy))
        .contains("solver,unchecked", "10 took under 3600 s");
    assertThat(rules("--minisat none --solver process:command=false", easy))
        .contains("solver,unchecked", "20 had no answer");
  }

  @Test
  void aHeaderCountsTheVariablesThatAppear() throws IOException {
    Path file =
        Files.writeString(temp.resolve("a.cnf"), "c 7 last\nc see 7\np cnf 7 2\n1 -4 0\n4 7 0\n");
    assertThat(rules("--minisat none", file))
        .contains("layout,failed", "only 3 of the variables up to 7 appear (not 2)");
    assertThat(Run.of("pack", file, "-o", temp.resolve("kept")).err()).contains("--renumber");
    assertThat(text(Tools.list(temp.resolve("kept")).get(0))).isEqualTo(Files.readString(file));
    assertThat(Run.of("pack --renumber", file, "-o", temp.resolve("out")).err())
        .contains("old numbers", "from 7 to 3 variables", "2^4");
    assertThat(text(temp.resolve("out/" + HASH + "-a.cnf.xz")))
        .endsWith("c 3 last\np cnf 3 2\n1 -2 0\n2 3 0\n");
    assertThat(rules("--minisat none", temp.resolve("out"))).contains("layout,passed");
  }

  @Test
  void packKeepsCommentsFromAnywhereAndWarnsOfWhatChangesACount() throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("a.cnf"),
            "# first\np cnf 5 2\nc p show 1 2 0\n1 -2 0 c beside\nc --plain=1\n2 3 0\nc last");
    assertThat(Run.of("pack", file, "-o", temp.resolve("out")).err())
        .contains("only allowed place: 3", "for options: 1", "from 5 to 3 variables", "2^2");
    assertThat(text(temp.resolve("out/" + HASH + "-a.cnf.xz")))
        .isEqualTo("c first\nc p show 1 2 0\nc beside\nc last\np cnf 3 2\n1 -2 0\n2 3 0\n");
    assertThat(Run.of("pack --bare", file, "-o", temp.resolve("bare")).err())
        .contains("--bare drops its projection");
  }
}
