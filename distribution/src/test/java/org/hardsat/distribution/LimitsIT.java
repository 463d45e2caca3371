package org.hardsat.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.io.Compression;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.cnf.io.IsoHash;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * In a heap of 32 MB, input past a limit is refused by that limit, and no header is believed.
 * {@code -Dhardsat.keep=DIR} leaves the inputs in a folder, so that each can be timed.
 */
class LimitsIT {
  private static final Formula HIGH =
      Formula.of(0, new int[] {Formula.MAX_VARS}, new int[] {-Formula.MAX_VARS});
  private static final String HIGH_TEXT = "p cnf 250000000 2\n250000000 0\n-250000000 0\n";
  private static final String STUDY = "generator = 'uniform:vars=5'\ncount = 1\n";

  @TempDir Path temp;

  private Path write(String name, byte[] bytes) throws IOException {
    Path file = Path.of(System.getProperty("hardsat.keep", temp.toString()), name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  private Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  private Run run(String words, Path path) throws Exception {
    ProcessBuilder command = Child.hardsat(words, path);
    command.command().replaceAll(word -> word.startsWith("-Xmx") ? "-Xmx32m" : word);
    return Child.start(command, temp).finish();
  }

  private static byte[] pack(Compression compression, byte[] text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = compression.compress(bytes)) {
      out.write(text);
    }
    return bytes.toByteArray();
  }

  /** Returns gzip data of a start, and then that many mebibytes of two characters. */
  private static byte[] repeated(String start, String pair, int mebibytes) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(pack(Compression.GZ, start.getBytes(UTF_8)));
    byte[] member = pack(Compression.GZ, pair.repeat(1 << 19).getBytes(UTF_8));
    for (int i = 0; i < mebibytes; i++) {
      bytes.write(member);
    }
    return bytes.toByteArray();
  }

  /** Returns xz data whose header asks for a dictionary of 1.5 GiB. */
  private static byte[] greedy(byte[] text) throws IOException {
    byte[] bytes = pack(Compression.XZ, text);
    bytes[16] = 37;
    CRC32 crc = new CRC32();
    crc.update(bytes, 12, 8);
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(20, (int) crc.getValue());
    return bytes;
  }

  @Test
  void formulas() throws Exception {
    byte[] layered = HIGH_TEXT.getBytes(UTF_8);
    for (int layer = 0; layer < 4; layer++) {
      layered = pack(Compression.GZ, layered);
    }
    RandomSource random = RandomSource.of(1);
    ByteBuffer noise = ByteBuffer.allocate(1_200_000);
    while (noise.hasRemaining()) {
      noise.putLong(random.nextLong());
    }
    Map<Path, String> outcomes =
        Map.of(
            write("cnf/vars.cnf", "p cnf 250000001 0\n"), "limits of 250000000 variables",
            write("cnf/clauses.cnf", "p cnf 1 1000000001\n"), "and 1000000000 clauses",
            write("cnf/token.cnf.gz", repeated("p cnf 1 1\n", "11", 300)), "limit of 64 characters",
            write("cnf/line.cnf.gz", repeated("c", "cc", 300)), "limit of 256 MiB of text",
            write("cnf/width.cnf.gz", repeated("", "1 ", 300)), "limit of 10000000 literals",
            write("cnf/layers.cnf.gz", layered), "limit of 3 layers",
            write("cnf/dictionary.cnf.xz", greedy(noise.array())), "limit of 256 MiB; unpack",
            write("cnf/says-clauses.cnf", "p cnf 1 1000000000\n1 0\n"), "declared, 1 found",
            write("cnf/says-vars.cnf", HIGH_TEXT), IsoHash.of(HIGH),
            write("cnf/says-dictionary.cnf.xz", greedy(HIGH_TEXT.getBytes(UTF_8))),
                GbdHash.of(HIGH));
    Path folder = outcomes.keySet().iterator().next().getParent();
    String rows = run("analyze --measure hash --format jsonl --jobs 1", folder).out();
    outcomes.forEach(
        (file, outcome) ->
            assertThat(rows.lines().filter(row -> row.contains(file + "\"")))
                .singleElement()
                .asString()
                .contains(outcome));
  }

  @Test
  void certificates() throws Exception {
    String[] evidence = {
      "proof all\n249999999 0\nend\n",
      "model 0101\n",
      "witness 1000000000 0\n",
      "source 2000000000 1 0\n",
      "proof all\n" + "9".repeat(1000),
      "cell " + "1 ".repeat(10_000_001) + "0\n",
      "proof all\ntree 0\n"
          + IntStream.range(0, 1_000_000)
              .mapToObj(depth -> (249_000_000 - depth) + " ")
              .collect(Collectors.joining())
    };
    StringBuilder manifest = new StringBuilder();
    for (int i = 0; i < evidence.length; i++) {
      write("dataset/00000" + i + ".cnf", HIGH_TEXT);
      write("dataset/00000" + i + ".cert", "hardsat-certificate 2\n" + evidence[i]);
      manifest.append(
          """
          {"file":"00000%s.cnf","index":%s,"vars":250000000,"clauses":2,"sat":false,\
          "hash.gbd":"%s","hash.iso":"%s","count":%s}
          """
              .formatted(
                  i, i, GbdHash.of(HIGH), IsoHash.of(HIGH), "9".repeat(i == 0 ? 1_100_000 : 1)));
    }
    write("dataset/manifest.jsonl", manifest.toString());
    Path dataset = write("dataset/dataset.json", "{\"format\":1,\"certify\":true}").getParent();
    Run run = run("verify --jobs 1", dataset);
    assertThat(run.out() + run.err())
        .contains(
            "000001.cnf: sat: line 2 of the certificate: expected a 0 or 1 for each of 250000000",
            "000002.cnf: sat: line 2 of the certificate: expected a number from 1 to 2",
            "000003.cnf: sat: line 2 of the certificate: expected a number from 1 to 3",
            "000004.cnf: sat: line 3 of the certificate: expected a number from -250000000",
            "000005.cnf: sat: line 2 of the certificate: a clause above the limit of 10000000",
            "000006.cnf: sat: line 4 of the certificate: a tree above the limit of 65536",
            "sat (1)",
            "FAILED: 6 failures, 7 formulas");
  }

  @Test
  void studiesThatWouldFillTheHeap() throws Exception {
    String range = "{ from = 1, to = 10000 }";
    String parts =
        IntStream.range(0, 2000)
            .mapToObj(
                p -> "[[part]]\nname = 'p" + p + "'\n" + STUDY + "parameters.clauses = " + range)
            .collect(Collectors.joining("\n"));
    assertThat(run("study list", write("rows.toml", parts)).failed(1))
        .contains("line 504", "limit of 1000000 rows");
    String grid = STUDY + "parameters = { clauses = " + range + ", width = " + range + " }";
    assertThat(run("study list", write("points.toml", grid)).failed(1))
        .contains("line 3", "limit of 10000 points");
  }

  @Test
  void studiesAndPuzzlesThatWouldTakeLong() throws IOException {
    String swollen =
        "steps = '" + "{a}".repeat(40_000) + "'\nparameters.a = '" + "a".repeat(99_999);
    Map.of(
            write("size.toml", "#".repeat(262_145)), "limit of 256 KiB",
            write("nesting.toml", "a = " + "[".repeat(200_000)), "limit of 32 levels",
            write("dots.toml", "a.".repeat(100_000) + "a = 1"), "limit of 32 levels",
            write("steps.toml", STUDY + "steps = [" + "'',".repeat(101) + "]"),
                "limit of 100 entries",
            write("text.toml", STUDY + swollen + "'"), "limit of 10000 characters",
            write("quotes.toml", "\na = '''" + "\n".repeat(250_000)), "line 2: a: not TOML",
            write("blanks.toml", " ".repeat(250_000) + "?"), "line 1: not TOML")
        .forEach((file, cause) -> assertThat(Run.of("study list", file).failed(1)).contains(cause));
    assertThat(Run.of("gen sudoku --puzzle", write("size.txt", "\n".repeat(5 << 20))).failed(1))
        .contains("limit of 4096 KiB");
  }
}
