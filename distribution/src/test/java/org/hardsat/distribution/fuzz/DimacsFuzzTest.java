package org.hardsat.distribution.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.io.Compression;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.distribution.fuzz.ReferenceDimacs.Reading;
import org.junit.jupiter.api.Test;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZOutputStream;

/** The reader against {@link ReferenceDimacs}. */
class DimacsFuzzTest {
  /** Starts that may mark another encoding, which the reference does not know. */
  private static final Pattern WIDE = Pattern.compile("(?s).?\\x00|\\xFF\\xFE|\\xFE\\xFF");

  private static Optional<Reading> read(Fuzz fuzz, byte[] bytes) throws Exception {
    List<String> warnings = new ArrayList<>();
    int piece = fuzz.oneIn(3) ? 1 + fuzz.below(20) : Integer.MAX_VALUE;
    ByteArrayInputStream in =
        new ByteArrayInputStream(fuzz.given(bytes)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(piece, length));
          }
        };
    return fuzz.attempt(() -> new DimacsReader(false, warnings::add).read(in, "f"))
        .map(formula -> new Reading(formula, !warnings.isEmpty()));
  }

  /** Writes a formula in any of the ways that people do, with a header that may be wrong. */
  private static String text(Fuzz fuzz) {
    int vars = fuzz.pick(List.of(1, 9, 120, 99_999, 12_345_678, Formula.MAX_VARS));
    int clauses = fuzz.below(fuzz.oneIn(4) ? 60 : 6);
    int odd = fuzz.pick(List.of(3, 30, 3000));
    String end = fuzz.pick("\n", "\n", "\r\n", "\r", " \n");
    StringBuilder text = new StringBuilder(fuzz.pick("", "", "\ufeff", "% a" + end, end));
    text.append(fuzz.oneIn(2) ? "c " + "\u00e9 1 0 ".repeat(fuzz.below(60)) + end : "");
    if (!fuzz.oneIn(10)) {
      text.append(fuzz.pick("p cnf ", "p cnf ", "P\tCNF  "));
      text.append(fuzz.oneIn(10) ? fuzz.below(vars) : vars).append(' ');
      text.append(fuzz.oneIn(6) ? fuzz.below(clauses + 3) : clauses).append(end);
    }
    for (int c = 0; c < clauses; c++) {
      for (int width = fuzz.below(fuzz.oneIn(8) ? 40 : 5); width > 0; width--) {
        text.append(fuzz.oneIn(odd) ? fuzz.pick("+", "00", "-0", "\u2212") : fuzz.pick("", "-"));
        text.append(1 + fuzz.below(vars));
        text.append(fuzz.oneIn(odd) ? fuzz.pick("\t", "  ", "\u00a0", "\u2009", end) : " ");
      }
      text.append('0').append(fuzz.oneIn(odd) ? fuzz.pick(" ", " c 1" + end, end + end) : end);
    }
    return text + (fuzz.oneIn(4) ? fuzz.pick("%" + end + "0" + end, "0", "\u001a", "1", "#") : "");
  }

  @Test
  void generatedTextInAnyEncoding() throws InterruptedException {
    Fuzz.run(
        "DIMACS, generated",
        2000,
        fuzz -> {
          String text = text(fuzz);
          String encoding =
              fuzz.oneIn(4) ? fuzz.pick("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE") : "UTF-8";
          // With no mark, a wide encoding is known by a first character in ASCII.
          String marked = text.startsWith("\u2212") ? "\ufeff" + text : text;
          assertThat(read(fuzz, marked.getBytes(Charset.forName(encoding))))
              .isEqualTo(ReferenceDimacs.read(text.getBytes(UTF_8)));
        });
  }

  @Test
  void mutatedText() throws InterruptedException {
    Fuzz.run(
        "DIMACS, mutated",
        4000,
        fuzz -> {
          byte[] text = fuzz.mutate(text(fuzz).getBytes(UTF_8));
          Optional<Reading> found = read(fuzz, text);
          if (!WIDE.matcher(new String(text, ISO_8859_1)).lookingAt()) {
            assertThat(found).isEqualTo(ReferenceDimacs.read(text));
          }
        });
  }

  /** Damage to a single member gives an error, or the same formula. */
  @Test
  void compressedData() throws InterruptedException {
    Fuzz.run(
        "DIMACS, compressed",
        100,
        fuzz -> {
          byte[] text = text(fuzz).getBytes(UTF_8);
          Compression compression = fuzz.pick(List.of(Compression.values()).subList(1, 4));
          boolean whole = fuzz.oneIn(2);
          int cut = whole ? text.length : fuzz.below(text.length + 1);
          ByteArrayOutputStream packed = new ByteArrayOutputStream();
          pack(fuzz, compression, Arrays.copyOf(text, cut), packed);
          if (!whole) {
            pack(fuzz, compression, Arrays.copyOfRange(text, cut, text.length), packed);
          }
          Optional<Reading> expected = ReferenceDimacs.read(text);
          assertThat(read(fuzz, packed.toByteArray())).isEqualTo(expected);
          for (int damaged = 0; damaged < 4; damaged++) {
            byte[] bytes = fuzz.mutate(packed.toByteArray());
            Optional<Reading> found = read(fuzz, bytes);
            // The damage may also be to the signature, or may add a second member.
            int same = Arrays.mismatch(bytes, packed.toByteArray());
            if (found.isPresent() && whole && same >= 6 && bytes.length < 2 * packed.size() - 8) {
              assertThat(found).isEqualTo(expected);
            }
          }
        });
  }

  private static void pack(
      Fuzz fuzz, Compression compression, byte[] text, ByteArrayOutputStream into)
      throws IOException {
    if (compression != Compression.XZ) {
      try (OutputStream out = compression.compress(into)) {
        out.write(text);
      }
      return;
    }
    LZMA2Options options = new LZMA2Options(0);
    options.setDictSize(LZMA2Options.DICT_SIZE_MIN << fuzz.below(4));
    int check = fuzz.pick(List.of(XZ.CHECK_CRC32, XZ.CHECK_CRC64, XZ.CHECK_SHA256));
    try (XZOutputStream out = new XZOutputStream(into, options, check)) {
      for (byte b : text) {
        out.write(b);
        if (fuzz.oneIn(300)) {
          out.endBlock();
        } else if (fuzz.oneIn(300)) {
          out.flush();
        }
      }
    }
    into.write(new byte[4 * fuzz.below(3)]);
  }
}
