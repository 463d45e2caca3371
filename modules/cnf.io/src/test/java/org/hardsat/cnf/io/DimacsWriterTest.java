package org.hardsat.cnf.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.junit.jupiter.api.Test;

class DimacsWriterTest {
  /** Returns clauses of any small width, with literals of every length. */
  static Formula random(RandomSource random, int maxClauses) {
    Formula.Builder builder = Formula.builder(0);
    for (int c = random.nextInt(maxClauses); c > 0; c--) {
      int width = random.nextInt(random.nextInt(20) == 0 ? 40 : 5);
      builder.add(IntStream.range(0, width).map(i -> literal(random)).toArray());
    }
    return builder.build();
  }

  private static int literal(RandomSource random) {
    int power = (int) Math.pow(10, random.nextInt(9));
    int variable =
        Math.max(1, power + (random.nextBoolean() ? random.nextInt(power) : random.nextInt(2) - 1));
    return random.nextBoolean() ? variable : -variable;
  }

  static String plainly(Formula formula, String separator) {
    return IntStream.range(0, formula.clauses())
        .mapToObj(c -> IntStream.of(formula.clause(c)).mapToObj(l -> l + " "))
        .map(literals -> literals.collect(Collectors.joining("", "", "0")))
        .collect(Collectors.joining(separator));
  }

  private static String write(Formula formula, String... comments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DimacsWriter.write(formula, List.of(comments), out);
    return out.toString(UTF_8);
  }

  @Test
  void writesWhatPlainFormattingDoesAndReadsItBack() {
    RandomSource random = RandomSource.of(1);
    for (int round = 0; round < 60; round++) {
      Formula formula = random(random, round < 50 ? 10 : 20_000).with();
      String text = write(formula);
      String header = "p cnf " + formula.vars() + " " + formula.clauses() + "\n";
      assertThat(text).isEqualTo(header + plainly(formula, "\n") + "\n");
      assertThat(new DimacsReader().read(new ByteArrayInputStream(text.getBytes(UTF_8)), "f"))
          .isEqualTo(formula);
    }
  }

  @Test
  void noTextBreaksOutOfAComment() {
    assertThat(write(Formula.of(1), "a\n1 0\r\np cnf 1 1\r0\u2028x\0\u001a", ""))
        .isEqualTo("c a\nc 1 0\nc p cnf 1 1\nc 0 x  \nc\np cnf 1 0\n");
  }

  @Test
  void theHeaderMustBeExact() {
    DimacsWriter writer = new DimacsWriter(OutputStream.nullOutputStream(), List.of());
    writer.begin(1, 1);
    assertThatThrownBy(writer::finish).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void gzipHoldsNoTimeNameOrSystem() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Compression.ofName("a.CNF.GZ").compress(bytes).close();
    assertThat(HexFormat.of().formatHex(bytes.toByteArray())).startsWith("1f8b08000000000000ff");
  }

  @Test
  void aClauseThatCouldNotBeReadBackIsRefused() {
    DimacsWriter writer = new DimacsWriter(new ByteArrayOutputStream(), List.of());
    assertThatThrownBy(() -> writer.add(new int[0], 0, 10_000_001))
        .hasMessageContaining("limit of 10000000 literals");
  }
}
