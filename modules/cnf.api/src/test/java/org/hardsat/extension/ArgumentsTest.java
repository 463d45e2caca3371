package org.hardsat.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.hardsat.extension.internal.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
  private enum Order {
    GIVEN,
    LAST_FIRST
  }

  private static final Parameter<Integer> VARS = Parameter.integer("vars", 1, 5000, "variables");
  private static final Parameter<Double> Q = Parameter.realAbove("q", 0, 1, "weight").optional();
  private static final Parameter<Order> ORDER =
      Parameter.choice("order", Order.class, "order").withDefault(Order.GIVEN);

  private static final Extension FAMILY =
      new Extension() {
        @Override
        public String id() {
          return "family";
        }

        @Override
        public String summary() {
          return "A family";
        }

        @Override
        public List<Parameter<?>> parameters() {
          return List.of(VARS, Q, ORDER);
        }
      };

  @Test
  void spellsOutEveryDefaultInTheOrderOfTheTable() {
    Arguments arguments = Arguments.of(FAMILY, "q=0.30,vars=1e3");
    assertThat(arguments.get(VARS)).isEqualTo(1000);
    assertThat(arguments).hasToString("family:vars=1000,q=0.3,order=given");
    assertThat(arguments.without(Q).with(ORDER, Order.LAST_FIRST))
        .hasToString("family:vars=1000,order=last-first");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          vars=0             | family: vars must be an integer from 1 to 5000, not '0'
          vars=1.5           | vars must be an integer from 1 to 5000
          vars=1e999999999   | vars must be an integer from 1 to 5000
          vars=1,q=0         | q must be a number above 0, up to 1
          vars=1,q=NaN       | q must be a number above 0, up to 1
          vars=1,order=first | order must be one of given, last-first
          vasr=1             | unknown parameter 'vasr'; did you mean 'vars'?
          vars=1,colour=red  | choose from vars, q, order
          q=1                | vars is missing
          vars=1,vars=2      | vars is given twice
          vars               | 'vars' has no value
          """)
  void namesTheCause(String given, String message) {
    assertThatThrownBy(() -> Arguments.of(FAMILY, given))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @Test
  void specsCarryCommasAndColons() {
    for (String value : List.of("a,b", ",", "a,", ",,a", "C:\\x=y z")) {
      Spec spec = new Spec("process", Map.of("command", value, "result", value));
      assertThat(Spec.parse(spec.toString())).isEqualTo(spec);
    }
  }

  @Test
  void decimalsAreShortestAndReadBack() {
    assertThat(Decimals.format(Double.parseDouble("2e23"))).isEqualTo("200000000000000000000000");
    assertThat(Decimals.format(0.1 + 0.2)).isEqualTo("0.30000000000000004");
    assertThat(Decimals.format(100)).isEqualTo("100");
    assertThat(Decimals.format(0)).isEqualTo("0");
    assertThat(Q.parse(Q.format(1e-200))).isEqualTo(1e-200);
  }
}
