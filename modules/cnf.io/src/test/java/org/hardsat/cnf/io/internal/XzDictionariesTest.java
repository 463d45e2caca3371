package org.hardsat.cnf.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.hardsat.cnf.RandomSource;
import org.junit.jupiter.api.Test;
import org.tukaani.xz.FilterOptions;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.X86Options;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

class XzDictionariesTest {
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();

  /** Appends a stream whose blocks each ask for 8 MiB. */
  private void pack(int check, byte[]... blocks) throws IOException {
    LZMA2Options options = new LZMA2Options(1);
    options.setDictSize(8 << 20);
    FilterOptions[] filters = {new X86Options(), options};
    try (XZOutputStream out =
        new XZOutputStream(
            packed, Arrays.copyOfRange(filters, check == XZ.CHECK_NONE ? 0 : 1, 2), check)) {
      for (byte[] block : blocks) {
        out.write(block);
        out.endBlock();
        text.write(block);
      }
    }
  }

  /** Noise that ends as it starts, so that decoding it takes a dictionary of its whole length. */
  private static byte[] echo(int length) {
    RandomSource random = RandomSource.of(length);
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = i < length - 100 ? (byte) random.nextInt(256) : bytes[i - length + 100];
    }
    return bytes;
  }

  private void assertReadWithin(int kibibytes) throws IOException {
    InputStream lowered = new XzDictionaries(new ByteArrayInputStream(packed.toByteArray()));
    try (InputStream in = new XZInputStream(lowered, kibibytes)) {
      assertThat(Arrays.mismatch(in.readAllBytes(), text.toByteArray())).isEqualTo(-1);
    }
  }

  @Test
  void everyBlockOfEveryStreamGetsWhatItsTextNeeds() throws IOException {
    pack(XZ.CHECK_CRC64, echo(200), echo(4097), echo(6145));
    packed.write(new byte[8]);
    pack(XZ.CHECK_CRC32);
    pack(XZ.CHECK_NONE, echo(131_073));
    pack(XZ.CHECK_SHA256, echo(65_536));
    assertReadWithin(400);
  }

  @Test
  void theDensestTextIsNotTakenForALie() throws IOException {
    byte[] zeros = new byte[(4 << 20) + 1000];
    System.arraycopy(echo(200), 0, zeros, 0, 100);
    System.arraycopy(zeros, 0, zeros, zeros.length - 100, 100);
    pack(XZ.CHECK_CRC32, zeros);
    assertReadWithin(7000);
  }

  @Test
  void aBlockBeyondTheLookAheadKeepsItsDictionary() throws IOException {
    pack(XZ.CHECK_CRC32, echo(1_700_000), echo(200));
    assertReadWithin(9000);
  }
}
