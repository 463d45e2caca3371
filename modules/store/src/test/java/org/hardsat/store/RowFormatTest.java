package org.hardsat.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.extension.Fields;
import org.junit.jupiter.api.Test;

class RowFormatTest {
  private static final Fields ROW =
      Fields.of("file", "=a,\"é\"")
          .with("n", -3)
          .with("x", Double.parseDouble("2e23"))
          .with("l", new int[] {-1, 2});

  private static String write(RowFormat format, Fields... rows) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RowWriter writer = format.open(List.of("file", "n", "x", "l", "error"), out);
    for (Fields row : rows) {
      writer.write(row);
    }
    writer.finish();
    return out.toString(UTF_8);
  }

  @Test
  void jsonHasTheSameDigitsOnEveryJdk() throws IOException {
    assertThat(write(RowFormat.JSONL, ROW, Fields.of("n", BigInteger.TWO.pow(70)).with("x", null)))
        .isEqualTo(
            """
            {"file":"=a,\\"é\\"","n":-3,"x":2.0E23,"l":[-1,2]}
            {"n":1180591620717411303424,"x":null}
            """);
  }

  @Test
  void textInCsvStaysText() throws IOException {
    assertThat(write(RowFormat.CSV, ROW))
        .isEqualTo("file,n,x,l,error\n\"'=a,\"\"é\"\"\",-3,2.0E23,\"[-1,2]\",\n");
  }

  @Test
  void oneRowIsWrittenDownwards() throws IOException {
    assertThat(write(RowFormat.TABLE, ROW.with("file", "a\nb").with("x", 1 / 3.0)))
        .isEqualTo("file  a b\nn     -3\nx     0.333333\nl     [-1 2]\n");
  }

  @Test
  void columnsCutLongListsShort() throws IOException {
    Fields longList =
        Fields.of("file", "a").with("n", 100).with("l", IntStream.range(0, 99).toArray());
    assertThat(write(RowFormat.TABLE, longList, Fields.of("file", "b").with("error", "empty")))
        .isEqualTo(
            """
            file    n  x  l
            a     100  -  [0 1 2 3 4 5 6 7 ... 99 in all]
            b     error: empty
            """);
  }
}
