package org.hardsat.export.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Fields;
import org.junit.jupiter.api.Test;

class LearningTest {
  private static final Splits SPLITS = Splits.parse("70,20,10", Splits.Grouping.DEGREES, 0);

  @Test
  void groupsFallIntoSplitsByTheirShares() {
    Map<String, Long> sizes =
        IntStream.range(0, 20_000)
            .mapToObj(group -> SPLITS.of("" + group))
            .collect(Collectors.groupingBy(split -> split, Collectors.counting()));
    assertThat(sizes.get("train")).isBetween(13_700L, 14_300L);
    assertThat(sizes.get("validation")).isBetween(3_750L, 4_250L);
    assertThat(sizes.get("test")).isBetween(1_800L, 2_200L);
  }

  @Test
  void degreesIgnoreNamesOrderAndEachSign() {
    String group = SPLITS.group(Formula.of(3, new int[] {1, 2}, new int[] {1, -3}));
    assertThat(SPLITS.group(Formula.of(9, new int[] {4, 7}, new int[] {-7, 2}))).isEqualTo(group);
    assertThat(SPLITS.group(Formula.of(3, new int[] {1, 2}, new int[] {1, 2}))).isNotEqualTo(group);
  }

  @Test
  void aMissingLabelIsInapplicableOnlyIfSatSaysSo() {
    for (Label label : List.of(Label.MODEL, Label.BACKBONE, Label.CONTRIBUTION, Label.MARGINALS)) {
      assertThat(label.status(Fields.of("sat", false))).isEqualTo(LabelStatus.INAPPLICABLE);
      assertThat(label.status(Fields.of("sat", true))).isEqualTo(LabelStatus.TIMEOUT);
      assertThat(label.status(Fields.of("sat", null))).isEqualTo(LabelStatus.TIMEOUT);
    }
    assertThat(Label.MUS.status(Fields.of("sat", true))).isEqualTo(LabelStatus.INAPPLICABLE);
    assertThat(Label.MUS.status(Fields.of("sat", false))).isEqualTo(LabelStatus.TIMEOUT);
    assertThat(Label.REDUNDANT.status(Fields.of("sat", true))).isEqualTo(LabelStatus.TIMEOUT);
  }

  @Test
  void theBytesDoNotFollowTheTimeZone() throws IOException {
    assertThat(archiveIn("Pacific/Auckland")).isEqualTo(archiveIn("America/Lima"));
  }

  private static byte[] archiveIn(String zone) throws IOException {
    TimeZone before = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Npz.write(Map.of("a", NumpyArray.filled(NumpyArray.Type.FLOAT64, 5000, 0.5)), out);
      return out.toByteArray();
    } finally {
      TimeZone.setDefault(before);
    }
  }
}
