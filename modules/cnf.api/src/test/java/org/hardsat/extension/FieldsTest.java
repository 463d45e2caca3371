package org.hardsat.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class FieldsTest {
  private static final BigInteger HUGE = BigInteger.TEN.pow(400);
  private static final Fields ROW =
      Fields.of("sat", true)
          .with("backbone.size", 2)
          .with("backbone.literals", new int[] {1, -3})
          .with("count.models", HUGE)
          .with("marginals", new double[] {0.5})
          .with("file", "a.cnf")
          .with("mus.size", null)
          .with("space.value", null)
          .with("censored", true)
          .with("censored.fields", List.of("space.value"));

  @Test
  void eachTypeIsReadAsItself() {
    assertThat(ROW.getBoolean("sat")).contains(true);
    assertThat(ROW.getLong("backbone.size")).contains(2L);
    assertThat(ROW.getBigInteger("backbone.size")).contains(BigInteger.TWO);
    assertThat(ROW.getBigInteger("count.models")).contains(HUGE);
    assertThat(ROW.getDouble("backbone.size")).contains(2.0);
    assertThat(ROW.getText("file")).contains("a.cnf");
    assertThat(ROW.getLongs("backbone.literals").orElseThrow()).containsExactly(1, -3);
    assertThat(ROW.getDoubles("marginals").orElseThrow()).containsExactly(0.5);
  }

  @Test
  void aNullIsEmptyAndSaysWhy() {
    assertThat(ROW.getLong("mus.size")).isEmpty();
    assertThat(ROW.getLong("space.value")).isEmpty();
    assertThat(ROW.isCensored("mus.size")).isFalse();
    assertThat(ROW.isCensored("space.value")).isTrue();
  }

  @Test
  void aTypoOrAWrongTypeIsRefused() {
    assertThatThrownBy(() -> ROW.getLong("backbone.sise"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("did you mean 'backbone.size'");
    assertThatThrownBy(() -> ROW.isCensored("space")).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> ROW.getLong("count.models")).hasMessageContaining("BigInteger");
    assertThatThrownBy(() -> ROW.getDouble("count.models")).hasMessageContaining("BigInteger");
    assertThatThrownBy(() -> ROW.getLongs("marginals")).hasMessageContaining("list of integers");
    assertThatThrownBy(() -> ROW.getBoolean("file")).hasMessageContaining("true or false");
  }
}
