package org.hardsat.cnf.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DimacsReaderTest {
  private static final String TEXT = "p cnf 12 2\n1 -12 0\n-3 2 0\n";
  private static final Formula FORMULA = Formula.of(12, new int[] {1, -12}, new int[] {-3, 2});
  private static final List<Compression> PACKED =
      List.of(Compression.GZ, Compression.XZ, Compression.BZ2);

  private final List<String> warnings = new ArrayList<>();

  private Formula read(InputStream in) {
    return new DimacsReader(false, warnings::add).read(in, "f");
  }

  private Formula read(byte[] bytes) {
    return read(new ByteArrayInputStream(bytes));
  }

  private Formula read(String text) {
    return read(text.getBytes(UTF_8));
  }

  private void refuses(String text, String message) {
    assertThatThrownBy(() -> read(text), "%s", text)
        .isInstanceOf(HardsatException.class)
        .hasMessageStartingWith("f: " + message);
  }

  private static byte[] pack(Compression compression, String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (OutputStream out = compression.compress(bytes)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** A pipe at its worst: one byte at a time, and never any said to be available. */
  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(1, length));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  @Test
  void readsEverySpellingOfOneFormula() {
    for (String text :
        List.of(
            TEXT.replace("\n", "\r\n"),
            TEXT.replace("\n", "\r"),
            TEXT.replace("\n", " "),
            TEXT.replace(" ", "\t "),
            TEXT.replace(" ", "\u00a0").replace("-", "\u2212"),
            TEXT.replace(" 2 0", " +002 0 c two"),
            TEXT.replace("p cnf", "\ufeff# a\n% b\nC\nP CNF"),
            TEXT + "%\n0\n\n",
            TEXT.strip() + "\u001a")) {
      assertThat(read(text)).as(text).isEqualTo(FORMULA);
    }
    for (String encoding : List.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      assertThat(read(TEXT.getBytes(Charset.forName(encoding)))).isEqualTo(FORMULA);
      assertThat(read(("\ufeff" + TEXT).getBytes(Charset.forName(encoding)))).isEqualTo(FORMULA);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void warnsOfWhatDisagreesWithTheHeader() {
    assertThat(read(TEXT.replace("12 2\n", "3 1\n"))).isEqualTo(FORMULA);
    assertThat(read(TEXT + "0\n")).isEqualTo(FORMULA);
    assertThat(read("1 -12 0 -3 2")).isEqualTo(FORMULA);
    assertThat(read(TEXT + "0\n1 0")).isEqualTo(FORMULA.with().with(1));
    byte[] cut = TEXT.replace("12 2\n", "12 3\n").getBytes(UTF_8);
    assertThat(new DimacsReader(true, warnings::add).read(new ByteArrayInputStream(cut), "f"))
        .isEqualTo(FORMULA);
    assertThat(warnings)
        .containsExactly(
            "f: clauses: 1 declared, 2 found",
            "f: variable 12 above the declared 3",
            "f: a lone 0 after the declared clauses, ignored",
            "f: the last clause has no 0",
            "f: no header; found 12 variables and 2 clauses",
            "f: clauses: 2 declared, 4 found",
            "f: clauses: 3 declared, 2 found");
  }

  @Test
  void namesTheLineAndCauseOfARefusal() {
    refuses("c only\n", "the file is empty");
    refuses("404", "no header, and no clause ends in 0");
    refuses("p cnf 3 2\n1 0\n", "clauses: 2 declared, 1 found; Builder.lenient(true)");
    refuses("p cnf 3\n1 0\n", "line 1: the header needs two whole numbers");
    refuses("p cnf 3 1 10\n10 1 0\n", "line 1: 10 after the header");
    refuses("p edge 3 1\n", "line 1: the format is 'edge'");
    refuses("1 0\np cnf 1 1\n", "line 2: a header after the first clause");
    refuses("3 -1 0\r\nh 1 0\r\n", "line 2: weighted MaxSAT");
    refuses(TEXT + "x -1 2 0", "line 4: an XOR clause");
    refuses(TEXT + "%\n1 0", "line 5: a clause after the mark");
    refuses(TEXT + "1,2,0", "line 4: 1,2,0 is not a literal");
    refuses(TEXT + "1 -0 2 0", "line 4: -0 is not a literal");
    refuses(TEXT + "\u001b[2J", "line 4: ?[2J is not a literal");
    refuses(TEXT + "-2147483648 0", "line 4: -2147483648 is above the variable limit");
    refuses("PK\3\4", "a zip archive");
    refuses("{\\rtf1\\ansi " + TEXT, "a rich text document");
    refuses("c.cnf" + "\0".repeat(252) + "ustar\0" + TEXT, "a tar archive");
  }

  @Test
  void namesBothFormsOfWeightsInRefusingCachet() {
    assertThatThrownBy(() -> read("p cnf 2 1\nw 2 0.25\n1 2 0\n"))
        .hasMessageContainingAll("line 2", "Cachet", "c p weight");
  }

  @Test
  void refusesSoftClausesByTheirShapeOrName() {
    refuses("9 1 2 0\n2 -2 0\n", "weighted MaxSAT");
    refuses("1 -1 2 0\n1 -2 0\n", "weighted MaxSAT");
    assertThatThrownBy(() -> read("4 1 0\n9000000000 2 0\n")).hasMessageContaining("MaxSAT");
    for (String name : List.of("a.wcnf", "A.WCNF.xz")) {
      InputStream soft = new ByteArrayInputStream("1 2 0\n2 3 0\n".getBytes(UTF_8));
      assertThatThrownBy(() -> new DimacsReader().read(soft, name))
          .hasMessageContaining("weighted MaxSAT, not CNF, by its name");
      InputStream headed = new ByteArrayInputStream(TEXT.getBytes(UTF_8));
      assertThat(new DimacsReader().read(headed, name)).isEqualTo(FORMULA);
    }
  }

  @Test
  void readsCnfThatOnlyCouldBeSoftClauses() {
    for (String text : List.of("1 2 0\n2 3 0\n", "9 1 0\n9 -2 0\n", "1 -1 0\n2 3 0\n")) {
      assertThat(read(text).clauses()).isEqualTo(2);
    }
    assertThat(warnings).hasSize(3).allMatch(warning -> warning.contains("MaxSAT"));
    warnings.clear();
    assertThat(read("9 1 2 0\n-2 2 0\n").clauses()).isEqualTo(2);
    assertThat(read("p cnf 9 2\n9 1 2 0\n2 -2 0\n").clauses()).isEqualTo(2);
    assertThat(warnings).containsExactly("f: no header; found 9 variables and 2 clauses");
  }

  @Test
  void explainsAPathThatIsNoFile(@TempDir Path folder) {
    assertThatThrownBy(() -> new DimacsReader().read(folder)).hasMessageContaining("a folder");
    assertThatThrownBy(() -> new DimacsReader().read(folder.resolve("absent.cnf")))
        .hasMessageContaining("absent.cnf: no such file");
  }

  @Test
  void readsAllMembersOfCompressedData() throws IOException {
    for (Compression compression : PACKED) {
      byte[] packed = pack(compression, TEXT.substring(0, 15), TEXT.substring(15));
      assertThat(read(packed)).isEqualTo(FORMULA);
      assertThat(read(trickle(packed))).isEqualTo(FORMULA);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void emptyMembersTakeNoStack() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    byte[] empty = pack(Compression.GZ, "");
    for (int i = 0; i < 100_000; i++) {
      packed.write(empty);
    }
    packed.write(pack(Compression.GZ, TEXT));
    assertThat(read(packed.toByteArray())).isEqualTo(FORMULA);
  }

  @Test
  void refusesCompressedDataCutOffAnywhere() throws IOException {
    for (Compression compression : PACKED) {
      byte[] packed = pack(compression, TEXT + "%\n0\n");
      for (int length = 6; length < packed.length; length++) {
        byte[] cut = Arrays.copyOf(packed, length);
        assertThatThrownBy(() -> read(cut), "%s %s", compression, length)
            .hasMessageStartingWith("f: the compressed data ends early");
      }
    }
  }

  /** With {@code -Dhardsat.huge=true}, also the two limits that take gigabytes to reach. */
  @Test
  void endlessInputMeetsALimit() {
    assertThatThrownBy(() -> read(endless("c", "x"))).hasMessageContaining("256 MiB");
    assertThatThrownBy(() -> read(endless("", "1 "))).hasMessageContaining("10000000 literals");
    assertThatThrownBy(() -> read(endless(TEXT, "1"))).hasMessageContaining("64 characters");
    if (Boolean.getBoolean("hardsat.huge")) {
      InputStream clauses = endless("", "1 0\n");
      assertThatThrownBy(() -> new DimacsReader().read(clauses, "f", new GbdHash()))
          .hasMessageContaining("limit of 1000000000 clauses");
      assertThatThrownBy(() -> read(endless("", "1 0 " + "c".repeat(1 << 20) + "\n")))
          .hasMessageContaining("limit of 32 GiB");
    }
  }

  @Test
  void anInterruptEndsReading() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> read(endless("", "0\n"))).isInstanceOf(DeadlineException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private static InputStream endless(String start, String repeated) {
    byte[] run = repeated.repeat(1 + 65_536 / repeated.length()).getBytes(UTF_8);
    return new ByteArrayInputStream(start.getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        if (pos == count) {
          buf = run;
          pos = 0;
          count = run.length;
        }
        return super.read(into, offset, length);
      }
    };
  }
}
