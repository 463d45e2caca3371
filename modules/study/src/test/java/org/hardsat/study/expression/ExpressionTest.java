package org.hardsat.study.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hardsat.extension.Field;
import org.hardsat.extension.UsageException;
import org.junit.jupiter.api.Test;

class ExpressionTest {
  private static final Map<String, Field.Type> FIELDS =
      Map.of(
          "a", Field.Type.INTEGER,
          "unit-clause.success", Field.Type.REAL,
          "none", Field.Type.REAL,
          "sat", Field.Type.BOOLEAN,
          "family", Field.Type.TEXT,
          "list", Field.Type.LIST);

  private static Object value(String text, boolean censored, int element) {
    Map<String, Object> fields = new HashMap<>();
    fields.putAll(Map.of("a", 6L, "unit-clause.success", 0.5, "sat", true, "family", "q-hidden"));
    fields.putAll(Map.of("list", List.of(5L, 1L, 5L, 3L), "censored", censored));
    fields.put("none", null);
    return new Row(fields, 0)
        .elements(4, 0)
        .get(element)
        .value(ExpressionParser.parse(text, FIELDS).expression());
  }

  @Test
  void operatorsBindAsInMathematics() {
    Map.<String, Object>of(
            "1 + 2 * a - 4 / 2", 11.0,
            "a-1-2", 3.0,
            "-(a - 8) * unit-clause.success", 1.0,
            "log10(1e3) + abs(-1) + round(1.5) + bin(a, 4)", 12.0,
            "not a > 7 and family = 'q-hidden'", true,
            "sat or sat and false", true,
            "family != 'uniform' and sat = true and a <= 5", false)
        .forEach(
            (text, expected) -> assertThat(value(text, false, 0)).as(text).isEqualTo(expected));
  }

  @Test
  void aNullIsAbsentUnlessItsRowIsCensored() {
    assertThat(value("a / none", false, 0)).isEqualTo(Row.Unknown.ABSENT);
    assertThat(value("a / none", true, 0)).isEqualTo(Row.Unknown.CENSORED);
    assertThat(value("a / 0", true, 0)).isEqualTo(Row.Unknown.ABSENT);
    assertThat(value("none > 1 or sat", true, 0)).isEqualTo(true);
    assertThat(value("none > 1 and not sat", true, 0)).isEqualTo(false);
    assertThat(value("known(none)", true, 0)).isEqualTo(false);
  }

  @Test
  void ranksBreakTiesByPosition() {
    assertThat(IntStream.range(0, 4).mapToObj(element -> value("rank(list)", false, element)))
        .containsExactly(0.75, 0.25, 1.0, 0.5);
  }

  @Test
  void onlyTheListedFieldsOfARowAreCensored() {
    Map<String, Object> fields = new HashMap<>(Map.of("censored", true));
    fields.put("censored.fields", List.of("a"));
    fields.put("a", null);
    fields.put("none", null);
    Row row = new Row(fields, 0);
    assertThat(row.value(new Expression.Name("a", false))).isEqualTo(Row.Unknown.CENSORED);
    assertThat(row.value(new Expression.Name("none", false))).isEqualTo(Row.Unknown.ABSENT);
  }

  @Test
  void ranksAgreeWithCountingAndReadTheListAFewTimes() {
    long[] values = new Random(1).longs(2000, 0, 300).toArray();
    long[] reads = {0};
    List<Long> list =
        new AbstractList<>() {
          @Override
          public Long get(int index) {
            reads[0]++;
            return values[index];
          }

          @Override
          public int size() {
            return values.length;
          }
        };
    Expression rank = ExpressionParser.parse("rank(list)", FIELDS).expression();
    List<Row> elements = new Row(Map.of("list", list), 0).elements(values.length, 0);
    for (int e = 0; e < values.length; e++) {
      int own = e;
      long upTo =
          IntStream.range(0, values.length)
              .filter(i -> values[i] < values[own] || (values[i] == values[own] && i <= own))
              .count();
      assertThat(elements.get(e).value(rank)).isEqualTo((double) upTo / values.length);
    }
    assertThat(reads[0]).isLessThan(4L * values.length);
  }

  @Test
  void mistakesAreRefusedWithTheirCause() {
    Map.of(
            "a +",
            "found the end",
            "a b",
            "expected an operator",
            "famly",
            "family",
            "family + 1",
            "is text",
            "a and sat",
            "not true or false",
            "meen(a)",
            "mean",
            "mean(a) / a",
            "median(a)",
            "mean(median(a))",
            "another statistic",
            "percentile(a, 101)",
            "at most 100",
            "(".repeat(500),
            "limit of 400")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> ExpressionParser.parse(text, FIELDS))
                    .isInstanceOf(UsageException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void sizeIsLimited() {
    assertThat(value("(".repeat(199) + "a" + ")".repeat(199), false, 0)).isEqualTo(6.0);
    assertThat(value("-".repeat(399) + "a", false, 0)).isEqualTo(-6.0);
    assertThatThrownBy(() -> value("1e999999999", false, 0)).hasMessageContaining("too large");
  }
}
