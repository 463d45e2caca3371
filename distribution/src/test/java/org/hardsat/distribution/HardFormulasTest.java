package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Listener;
import org.hardsat.solver.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Formulas that outgrow the kernel's first turn, and so meet look-ahead and local search. */
class HardFormulasTest {
  @TempDir private Path temp;

  private Path made(String family) {
    Path file = temp.resolve(family.replaceAll("\\W", "") + ".cnf");
    Run.of("gen " + family + " --force -o", file).succeeded();
    return file;
  }

  @Test
  void localSearchFindsAModelWhereNoTreeWouldEnd() {
    for (String family :
        List.of("uniform -n 3000 -r 4.1 --seed 1", "uniform -n 300 -k 5 -r 18 --seed 1")) {
      Path file = made(family);
      Formula formula = Hardsat.create().read(file);
      assertThat(Hardsat.create().solve(formula).findModel().orElseThrow().satisfies(formula))
          .isTrue();
    }
  }

  @Test
  void theOutputIsTheSameOnAnyThreadsAndTheAnswerOnAnySolver() {
    List<Integer> codes = new ArrayList<>();
    for (int seed = 1; seed <= 4; seed++) {
      Path file = made("uniform -n 260 -r 4.27 --seed " + seed);
      for (String solver : List.of("auto", "bitset-java")) {
        Run one = Run.of("solve --jobs 1 --solver " + solver, file);
        assertThat(Run.of("solve --jobs 3 --solver " + solver, file)).isEqualTo(one);
        codes.add(one.code());
      }
      assertThat(codes.get(codes.size() - 1)).isEqualTo(codes.get(codes.size() - 2));
    }
    assertThat(codes).containsOnly(10, 20);
  }

  /** The values are those of release 0.1.0, whose kernel had no look-ahead. */
  @Test
  void anInstanceAndItsBackboneKeepTheirValues() {
    String recipe = "gen uniform -n 260 -r 4.26 --where sat --seed 1 --bare";
    Path file = temp.resolve("a.cnf");
    Run.of(recipe + " -o", file).succeeded();
    assertThat(Run.of("analyze --measure backbone --measure hash --format jsonl", file).succeeded())
        .contains("\"backbone.size\":227,", "79a5124124df10b9c3650ea7a50b3efa");
  }

  @Test
  void aTreeCertifiesAHardRefutationWithTheSameBytesOnAnyThreads() throws IOException {
    List<String> certificates = new ArrayList<>();
    for (int jobs : new int[] {1, 3}) {
      Path dataset = temp.resolve("jobs" + jobs);
      String recipe = "gen uniform -n 300 -r 4.4 --where sat=false --seed 1 --certify --count 1";
      Run.of(recipe + " --jobs " + jobs + " -o", dataset).succeeded();
      certificates.add(Files.readString(dataset.resolve("000000.cert")));
      assertThat(Run.of("verify", dataset).succeeded()).contains("sat");
    }
    assertThat(certificates.get(0))
        .isEqualTo(certificates.get(1))
        .contains("\ntree 0\n")
        .hasSizeLessThan(2_000_000);
  }

  @Test
  void whatCdclDecidedKeepsItsProof() throws IOException {
    Path dataset = temp.resolve("parity");
    Run.of("gen tseitin --vertices 56 --degree 3 --seed 1 --certify --count 1 -o", dataset)
        .succeeded();
    Run.of("verify", dataset).succeeded();
    assertThat(Files.readString(dataset.resolve("000000.cert"))).doesNotContain("tree");
  }

  /** Above 220 variables every query goes to look-ahead, and local search finds witnesses. */
  @Test
  void deletionsByLookAheadAreThoseOfCdclAndAreCertified() throws IOException {
    Path file = temp.resolve("padded.cnf");
    for (String job : List.of("sat --then irredundant", "sat --then bms", "sat=false --then mus")) {
      String[] parts = job.split(" --then ", -1);
      String text =
          Files.readString(made("uniform -n 70 -r 4.3 --seed 2 --bare --where " + parts[0]));
      StringBuilder padded = new StringBuilder(text.replaceFirst("p cnf 70 301", "p cnf 232 355"));
      for (int v = 71; v < 232; v += 3) {
        padded.append(v + " " + (v + 1) + " " + (v + 2) + " 0\n");
      }
      Files.writeString(file, padded);
      List<String> results = new ArrayList<>();
      for (String solver : List.of("auto", "bitset-java", "sat4j")) {
        Path dataset = temp.resolve(parts[1] + solver);
        Run.of(
                "transform " + parts[1] + " --seed 1 --certify --solver " + solver,
                file,
                "-o",
                dataset + "/")
            .succeeded();
        Run.of("verify", dataset).succeeded();
        results.add(Files.readString(dataset.resolve("000000.cnf")));
      }
      assertThat(results).containsOnly(results.get(2));
    }
  }

  @Test
  void aLongSolveSaysHowFarItIs() {
    List<Long> thousandths = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void progress(long done, long total) {
            thousandths.add(1000 * done / total);
          }
        };
    Hardsat engine = Hardsat.builder().listener(listener).build();
    assertThat(engine.solve(engine.read(made("uniform -n 280 -r 4.4 --seed 1"))))
        .isEqualTo(new Outcome.Unsatisfiable());
    assertThat(thousandths).isSorted().anyMatch(done -> done > 100 && done < 900).endsWith(1000L);
  }
}
