package org.hardsat.cert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.io.GbdHash;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifierTest {
  private static final String MANIFEST = "manifest.jsonl";
  private static final String HASH = GbdHash.of(Formula.of(2, new int[] {1, -2}));

  @TempDir Path outside;
  private Path dataset;

  private static String row(int index) {
    return "{\"file\":\"00000"
        + index
        + ".cnf\",\"index\":"
        + index
        + ",\"vars\":2,\"clauses\":1,\"hash.gbd\":\""
        + HASH
        + "\",\"sat\":true,\"walksat.median\":1.5}\n";
  }

  @BeforeEach
  void writeDataset() throws IOException {
    dataset = Files.createDirectory(outside.resolve("dataset"));
    write(
        "dataset.json",
        "{\"format\": 1, \"recipe\": {}, \"certify\": true, \"from\": 0, \"count\": 3}");
    write(MANIFEST, row(0) + row(1) + row(2));
    for (int i = 0; i < 3; i++) {
      write("00000" + i + ".cnf", "c made up\np cnf 2 1\n1 -2 0\n");
      write("00000" + i + ".cert", "hardsat-certificate 1\nmodel 10\n");
    }
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(dataset.resolve(name), text);
  }

  private void replace(String name, String from, String to) throws IOException {
    write(name, Files.readString(dataset.resolve(name)).replace(from, to));
  }

  private List<String> failures() {
    List<String> failures = new ArrayList<>();
    Verification verification =
        Verifier.verify(dataset, 2, failure -> failures.add(failure.toString()));
    assertThat(verification.failures()).isEqualTo(failures.size());
    assertThat(verification.passed()).isEqualTo(failures.isEmpty());
    return failures;
  }

  @Test
  void saysWhatWasProvedAndWhatWasNot() throws IOException {
    replace("dataset.json", "true", "false");
    replace("dataset.json", "3", "4");
    Files.delete(dataset.resolve("000001.cert"));
    write(MANIFEST, row(0) + row(1) + row(2) + "{\"file\":null,\"index\":3,\"error\":\"bad\"}\n");
    assertThat(Verifier.verify(dataset, 1, failure -> {}).lines())
        .containsExactly(
            "proved: vars (3), clauses (3), hash.gbd (3), sat (2)",
            "no certificate: sat (1)",
            "not certified: walksat.median (3)",
            "no formula: 1 row with an error",
            "ok: 3 formulas");
  }

  @Test
  void namesTheFileAndTheClaim() throws IOException {
    replace("000000.cnf", "1 -2", "1 2");
    replace("000001.cert", "10", "01");
    replace("000002.cnf", "cnf 2", "cnf 1");
    assertThat(failures())
        .satisfiesExactly(
            failure -> assertThat(failure).startsWith("000000.cnf: hash.gbd: the row has " + HASH),
            failure ->
                assertThat(failure)
                    .isEqualTo(
                        "000001.cnf: sat: line 2 of the certificate: the model falsifies clause 1"),
            failure ->
                assertThat(failure)
                    .isEqualTo("000002.cnf: formula: variable 2 above the declared 1"));
  }

  @Test
  void findsMissingAndUnlistedFiles() throws IOException {
    Files.delete(dataset.resolve("000000.cert"));
    Files.move(dataset.resolve("000001.cnf"), dataset.resolve("000001.cnf.gz"));
    assertThat(failures())
        .containsExactly(
            "000000.cnf: sat: 000000.cert: missing",
            "000001.cnf: formula: missing",
            "000001.cnf.gz: manifest: unlisted; resume the run, or remove the file");
  }

  @Test
  void findsDuplicateMissingAndTornRows() throws IOException {
    write(MANIFEST, row(0) + row(1) + row(1) + row(2));
    assertThat(failures()).singleElement().asString().contains("line 3: index 1 is a duplicate");
    write(MANIFEST, row(0) + row(2));
    assertThat(failures()).hasSize(3).first().asString().contains("rows are missing");
    write(MANIFEST, row(0) + row(1) + row(2).strip());
    assertThat(failures()).first().asString().contains("line 3: a torn row");
    write(MANIFEST, row(0) + row(1) + row(2).replace("{", "{\"sat\":false,"));
    assertThat(failures()).first().asString().contains("line 3", "Duplicate field");
    write(MANIFEST, "");
    assertThat(failures()).first().asString().contains("no rows");
    Files.delete(dataset.resolve(MANIFEST));
    assertThat(failures()).first().isEqualTo("manifest.jsonl: manifest: missing");
  }

  @Test
  void findsInstancesThatWereRemovedWholeFromEitherEnd() throws IOException {
    write(MANIFEST, row(1));
    for (String name : List.of("000000.cnf", "000000.cert", "000002.cnf", "000002.cert")) {
      Files.delete(dataset.resolve(name));
    }
    assertThat(failures())
        .containsExactly(
            "manifest.jsonl: manifest: row 0 is missing, by dataset.json",
            "manifest.jsonl: manifest: row 2 is missing, by dataset.json");
  }

  @Test
  void saysThatARunDidNotFinish() throws IOException {
    replace("dataset.json", "3", "0");
    assertThat(Verifier.verify(dataset, 1, failure -> {}).lines())
        .endsWith("unfinished: its run stopped early, with the rows 0 to 2", "ok: 3 formulas");
  }

  @Test
  void opensNothingOutsideTheDataset() throws IOException {
    Path moved = Files.move(dataset.resolve("000002.cnf"), outside.resolve("000002.cnf"));
    for (String name : List.of("../000002.cnf", moved.toString())) {
      write(MANIFEST, row(0) + row(1) + row(2).replace("000002.cnf", name));
      assertThat(failures()).first().asString().contains("is not the name of formula 2");
    }
    write(MANIFEST, row(0) + row(1) + row(2));
    Files.createSymbolicLink(dataset.resolve("000002.cnf"), moved);
    assertThat(failures()).singleElement().asString().contains("links are not followed");
  }

  @Test
  void refusesWhatIsNoDatasetOfThisFormat() throws IOException {
    assertThatThrownBy(() -> Verifier.verify(outside, 1, failure -> {}))
        .isInstanceOf(HardsatException.class)
        .hasMessageContaining("no dataset.json");
    replace("dataset.json", "1", "2");
    assertThatThrownBy(this::failures)
        .hasMessageContaining("has format 2, and this release knows format 1");
  }

  @Test
  void aDamagedManifestGivesFailuresOfOneLine() throws IOException {
    RandomSource random = RandomSource.of(1);
    byte[] clean = Files.readAllBytes(dataset.resolve(MANIFEST));
    for (int round = 0; round < 400; round++) {
      byte[] text = clean.clone();
      String marks = "{}[]\",:0-e\n\\\0";
      text[random.nextInt(text.length)] = (byte) marks.charAt(random.nextInt(marks.length()));
      text[random.nextInt(text.length)] = (byte) random.nextInt(256);
      Files.write(dataset.resolve(MANIFEST), text);
      assertThat(failures()).allSatisfy(failure -> assertThat(failure).hasLineCount(1));
    }
  }
}
