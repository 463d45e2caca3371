package org.hardsat.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Standard proofs from the command line. The tests of their module check them step by step. */
class ProofsCommandTest {
  private static final String UNSATISFIABLE = "uniform -n 20 -m 120 --where sat=false";
  private static final String ENDS_AS_LRAT = "(?s).*\n[0-9]+ 0 [0-9 ]+ 0\n";

  @TempDir private Path temp;
  private Path dataset;
  private Path out;

  @BeforeEach
  void nameTheFolders() {
    dataset = temp.resolve("dataset");
    out = temp.resolve("out");
  }

  private void make(String recipe) {
    Run.of("gen " + recipe + " --seed 1 --certify -o", dataset).succeeded();
  }

  private Run proofs(String options) {
    return Run.of("proofs --format csv" + options, dataset, "-o", out);
  }

  @Test
  void solveChoosesTheFormatByTheName() throws IOException {
    make(UNSATISFIABLE + " --count 1");
    for (String name : new String[] {"p.lrat", "p.LRAT.gz", "p.lrat.txt"}) {
      Run run = Run.of("solve", dataset.resolve("000000.cnf"), "--proof", temp.resolve(name));
      assertThat(run.code()).isEqualTo(20);
    }
    assertThat(temp.resolve("p.lrat")).content().startsWith("121 ").matches(ENDS_AS_LRAT);
    assertThat(temp.resolve("p.lrat.txt")).content().endsWith("\n0\n");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(temp.resolve("p.LRAT.gz")))) {
      assertThat(new String(in.readAllBytes(), UTF_8)).matches(ENDS_AS_LRAT);
    }
  }

  @Test
  void aRefutationComesWithThePlainFormula() throws IOException {
    make(UNSATISFIABLE + " --count 2 --compress xz");
    assertThat(proofs("").succeeded()).hasLineCount(3).contains("000001.cnf.xz,unsat,");
    proofs(" --as drat").succeeded();
    Map<String, String> files = Run.contents(out);
    assertThat(files).hasSize(6);
    assertThat(files.get("000000-unsat.cnf"))
        .isEqualTo(Run.of("gen " + UNSATISFIABLE + " --seed 1 --bare").succeeded());
    assertThat(files.get("000000-unsat.lrat")).matches(ENDS_AS_LRAT);
    assertThat(files.get("000000-unsat.drat")).endsWith("\n0\n");
  }

  @Test
  void otherProofsComeWithTheFormulaThatDeniesThem() throws IOException {
    make("q-hidden -n 12 -r 6 --count 1 --measure backbone --measure redundancy");
    proofs("").succeeded();
    assertThat(Run.contents(out)).containsKeys("000000-implied.lrat", "000000-kept.lrat");
    for (Path file : Tools.list(out)) {
      if (file.toString().endsWith(".cnf")) {
        assertThat(Run.of("solve", file).code()).as("%s", file).isEqualTo(20);
      }
    }
  }

  @Test
  void aCertificateWithNoProofGetsARow() {
    make("uniform -n 20 -m 40 --where sat --count 1");
    assertThat(proofs("").succeeded()).contains("000000.cnf,nothing,");
  }

  @Test
  void theCountingArgumentIsAnError() {
    make("spence -k 3 --groups 2 --count 1");
    assertThat(proofs("").failed(1)).contains("000000.cnf: its counting argument has no form");
  }

  @Test
  void aFaultyCertificateGivesNoFileAndTheOthersGoOn() throws IOException {
    make(UNSATISFIABLE + " --count 3");
    Files.writeString(
        dataset.resolve("000000.cert"), "hardsat-certificate 2\nproof all\ntree 0\n1 0 0\nend\n");
    Files.delete(dataset.resolve("000001.cert"));
    Run run = proofs("");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("000000.cnf: line 4 of the certificate", "000001.cert: no such");
    assertThat(Run.contents(out)).containsOnlyKeys("000002-unsat.cnf", "000002-unsat.lrat");
  }

  @Test
  void onlyForceReplacesAFileWithOtherBytes() throws IOException {
    make(UNSATISFIABLE + " --count 1");
    proofs("").succeeded();
    Map<String, String> first = Run.contents(out);
    proofs("").succeeded();
    Files.writeString(out.resolve("000000-unsat.lrat"), "mine");
    assertThat(proofs("").failed(1)).contains("000000-unsat.lrat exists", "--force");
    assertThat(out.resolve("000000-unsat.lrat")).hasContent("mine");
    proofs(" --force").succeeded();
    assertThat(Run.contents(out)).isEqualTo(first);
  }

  @Test
  void whatIsNoWholeCertifiedDatasetIsRefused() throws IOException {
    assertThat(proofs("").failed(1)).contains("no dataset.json");
    Run.of("gen " + UNSATISFIABLE + " --seed 1 --count 2 -o", dataset).succeeded();
    assertThat(proofs("").failed(1)).contains("--certify");
    make(UNSATISFIABLE + " --count 2");
    assertThat(Run.of("proofs", dataset, "-o", dataset).failed(1)).contains("is a dataset");
    Path manifest = dataset.resolve("manifest.jsonl");
    String rows = Files.readString(manifest);
    for (String damaged : new String[] {rows.strip(), rows.replace("000001", "../000001")}) {
      Files.writeString(manifest, damaged);
      assertThat(proofs("").failed(1)).contains("line 2 is missing or damaged");
    }
    assertThat(out).doesNotExist();
  }
}
