package org.hardsat.cnf.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;
import org.junit.jupiter.api.Test;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;

/** The two formats that are only read. No text has a header, which would betray a cut by itself. */
class LzmaAndZstdTest {
  private static final String TEXT = clauses(40, 1);

  private static String clauses(int count, long seed) {
    RandomSource random = RandomSource.of(seed);
    StringBuilder text = new StringBuilder();
    for (int c = 0; c < count; c++) {
      text.append(-1 - random.nextInt(999))
          .append(' ')
          .append(1 + random.nextInt(999))
          .append(" 0\n");
    }
    return text.toString();
  }

  private static Formula read(byte[] bytes) {
    return new DimacsReader().read(new ByteArrayInputStream(bytes), "f");
  }

  private static byte[] zstd(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new ZstdOutputStream(bytes).setChecksum(true)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] lzma(String text, int contextBits, boolean sized) throws IOException {
    LZMA2Options options = new LZMA2Options(1);
    options.setLc(contextBits);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new LZMAOutputStream(bytes, options, sized ? text.length() : -1)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  private static ByteBuffer words(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Test
  void everyFormOfEitherIsRead() throws IOException {
    for (String text : List.of(TEXT, clauses(30_000, 2))) {
      byte[] skippable = {0x50, 0x2A, 0x4D, 0x18, 1, 0, 0, 0, 9};
      for (byte[] packed :
          List.of(
              zstd(text),
              joined(zstd(text.substring(0, 99)), zstd(text.substring(99))),
              joined(skippable, zstd(text)),
              lzma(text, 3, false),
              lzma(text, 3, true),
              lzma(text, 0, false),
              words(lzma(text, 3, false)).putLong(5, text.length()).array())) {
        assertThat(read(packed)).isEqualTo(read(text.getBytes(UTF_8)));
      }
    }
  }

  @Test
  void aCutAnywhereIsAnError() throws IOException {
    byte[] frame = zstd(TEXT);
    for (byte[] packed : List.of(joined(frame, frame), lzma(TEXT, 3, false), lzma(TEXT, 3, true))) {
      for (int length = 4; length < packed.length; length++) {
        byte[] cut = Arrays.copyOf(packed, length);
        if (!Arrays.equals(cut, frame)) {
          assertThatThrownBy(() -> read(cut), "%s of %s", length, packed.length)
              .hasMessageStartingWith("f: the compressed data ends early");
        }
      }
    }
  }

  @Test
  void nothingAfterTheEndIsPassedOver() throws IOException {
    byte[] twice = joined(lzma(TEXT, 3, false), lzma(TEXT, 3, false));
    assertThatThrownBy(() -> read(twice)).hasMessageContaining("more follows");
    byte[] appended = joined(zstd(TEXT), TEXT.getBytes(UTF_8));
    assertThatThrownBy(() -> read(appended)).hasMessageContaining("damaged");
  }

  @Test
  void damageIsAnErrorOrChangesNothing() throws IOException {
    Formula whole = read(TEXT.getBytes(UTF_8));
    RandomSource random = RandomSource.of(3);
    int rounds = 2000 * Integer.getInteger("hardsat.fuzz", 1);
    for (byte[] packed : List.of(zstd(TEXT), lzma(TEXT, 3, false))) {
      int refused = 0;
      for (int round = 0; round < rounds; round++) {
        byte[] damaged = packed.clone();
        for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
          damaged[4 + random.nextInt(packed.length - 4)] ^= (byte) (1 << random.nextInt(8));
        }
        try {
          assertThat(read(damaged)).isEqualTo(whole);
        } catch (HardsatException e) {
          refused++;
        }
      }
      assertThat(refused).isGreaterThan(rounds / 2);
    }
  }

  @Test
  void noHeaderGetsMoreMemoryThanTheLimit() throws IOException {
    assertThat(read(words(lzma(TEXT, 3, false)).putInt(1, 1 << 30).array()).clauses())
        .isEqualTo(40);
    byte[] large = words(lzma(clauses(30_000, 2), 3, false)).putInt(1, 1 << 30).array();
    assertThatThrownBy(() -> read(large))
        .hasMessageContaining("lzma dictionary is above the limit");
    byte[] wide = zstd(clauses(30_000, 2));
    // The exponent of the window, which counts from 2^10.
    wide[5] = (byte) (20 << 3);
    assertThatThrownBy(() -> read(wide)).hasMessageContaining("zstd window is above the limit");
  }
}
