package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hardsat.cnf.Formula;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Recipe;
import org.hardsat.extension.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The measure {@code effort} on real programs, and {@code calibrate}, which rests on it. */
class EffortTest {
  private final Hardsat hardsat = Hardsat.create();

  @TempDir Path temp;

  private Formula formula(String family) {
    return hardsat.instance(Recipe.of(family).seed(1), 0).formula();
  }

  @Test
  void twoProgramsShareARowUnderTheirLabels() {
    assumeTrue(Tools.isOnPath("minisat") && Tools.isOnPath("cadical"), "needs both solvers");
    Fields row =
        hardsat
            .analysis(
                "effort:solver=a=minisat", "effort:solver=b=process:command=cadical", "effort")
            .of(formula("uniform:vars=80,clauses=400"));
    for (String start : new String[] {"effort.a.", "effort.b.", "effort."}) {
      assertThat(row.getLong(start + "conflicts").orElseThrow()).isGreaterThan(10);
      assertThat(row.getDouble(start + "cpu").orElseThrow()).isPositive();
      assertThat(row.getBoolean(start + "checked")).contains(true);
    }
    assertThat(row.getDouble("effort.a.memory").orElseThrow()).isBetween(0.5, 500.0);
    assertThat(Run.of("analyze - --measure effort:solver=minisat --measure effort").failed(2))
        .contains("label each");
    assertThat(Run.of("analyze - --measure effort:solver=a.b=minisat").failed(2)).contains("label");
  }

  @Test
  void aLiarIsNamed() throws IOException {
    Path liar = Tools.script(temp.resolve("liar"), "echo s UNSATISFIABLE");
    Run run =
        Run.withInput(
            "p cnf 1 1\n1 0\n", "analyze - --solver", liar, "--measure", "effort:solver=x=" + liar);
    assertThat(run.failed(1)).contains("x said unsatisfiable, but the formula has a model");
    String certify = "gen uniform -n 9 -m 9 --where sat=false --certify -o";
    assertThat(Run.of(certify, temp.resolve("out") + "/", "--solver", liar).failed(1))
        .contains("--solver, it gave a wrong answer");
  }

  @Test
  void aLimitIsAConditionAndCountsProcessorTimeAlone() throws IOException {
    String hard = "gen pigeonhole --holes 14 --where effort.x.solved=false --measure";
    assertThat(Run.of(hard, "effort:solver=x=sat4j,limit=0.05").succeeded()).contains("p cnf");
    Path idle = Tools.script(temp.resolve("idle"), "sleep 0.8; echo s UNSATISFIABLE");
    Fields row =
        hardsat.analysis("effort:limit=0.3,solver=" + idle).of(formula("pigeonhole:holes=2"));
    assertThat(row.getBoolean("effort.solved")).contains(true);
    assertThat(row.getDouble("effort.seconds").orElseThrow()).isGreaterThan(0.8);
  }

  @Test
  void theThreadThatALargeFormulaGetsIsCounted() {
    Formula large = formula("uniform:vars=50000,clauses=90000");
    Fields row = hardsat.analysis("effort:solver=sat4j").of(large);
    assertThat(row.getDouble("effort.cpu").orElseThrow()).isGreaterThan(0.03);
  }

  @Test
  void aStudyPlotsTheTimesOfLabelledSolvers() throws IOException {
    Path study =
        Files.writeString(
            temp.resolve("s.toml"),
            """
            generator = "uniform:ratio=5"
            measures = ["effort:solver=a=sat4j", "effort:solver=b=bitset-java"]
            count = 2
            parameters = { vars = [20, 30] }
            plot = [{ x = "vars", y = ["effort.a.cpu", "effort.b.cpu"] }]
            """);
    Run.of("study run", study, "-o", temp.resolve("out")).succeeded();
    assertThat(temp.resolve("out/report.html"))
        .content()
        .contains("\"name\":\"median effort.b.cpu\"");
  }

  @Test
  void calibratePrintsACommandThatRuns() {
    String row =
        Run.of(
                "calibrate tseitin --degree 3 --then shuffle --solver sat4j --seconds 0.02 --budget 1 --format jsonl")
            .succeeded();
    assertThat(row).startsWith("{\"vary\":\"vertices\",\"value\":");
    String command = row.replaceFirst("(?s).*\"command\":\"hardsat (.*)\".*", "$1");
    assertThat(command).matches("gen tseitin:vertices=\\d*[02468],degree=3 --then shuffle");
    assertThat(Run.of(command).succeeded()).contains("p cnf");
  }

  @Test
  void calibrateRefusesWithTheReason() {
    String start = "calibrate --solver sat4j --seconds 1 ";
    assertThat(Run.of(start + "sudoku").failed(2)).contains("has no size");
    assertThat(Run.of(start + "uniform -n 9 -r 4").failed(2))
        .contains("vars is what calibrate finds");
    assertThat(Run.of(start + "uniform -r 4 --vary size").failed(2)).contains("'size'");
    assertThat(Run.of(start + "uniform").failed(2)).contains("ratio");
  }
}
