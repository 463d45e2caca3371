package org.hardsat.study.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a study file may hold, though a strict parser of TOML reads it otherwise or not at all. */
class TomlTest {
  private static Toml toml(String lines) {
    return new Toml("my.toml", lines.replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource({
    "99999999999999999999, 1e20",
    "0x1_0000_0000_0000_0000, 0x1p64",
    "1e-400, 0",
    "-0.0, 0"
  })
  void aNumberIsTheNearestDouble(String written, Double value) {
    assertThat(toml("a = " + written).root().get("a").scalar()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1979-13-45                    | 1979-13-45
          1979-05-27 07:32:00.500+00:00 | 1979-05-27T07:32:00.500+00:00
          "\\ud835\\udc5b = 1e-400"     | \ud835\udc5b = 1e-400
          "\\ud835."                    | ?.
          "\\\\ud835"                   | \\ud835
          '\\ud835' # it's 1979-05-27   | \\ud835
          """)
  void textStaysAsItWasMeant(String written, String text) {
    assertThat(toml("a = " + written).top("a")).isEqualTo(text);
  }

  @Test
  void aDottedKeyAddsToATableThatHadAHeader() {
    assertThat(
            toml("[a.b];z = 1;[a];b.y = 2;[a.b.x]").saysTheSameAs(toml("a.b = {z=1.0, y=2, x={}}")))
        .isTrue();
    assertThat(toml("[[a.b]];[[a.b]];[a];b.y = 2").saysTheSameAs(toml("a.b = [{}, {y=2}]")))
        .isTrue();
    assertThatThrownBy(() -> toml("[a.b];z = 1;[a];b.z = 2"))
        .hasMessage("my.toml: line 4: b.z: not TOML: z is defined in line 2");
  }

  @Test
  void theOrderOfKeysIsPartOfWhatAFileSays() {
    assertThat(toml("z = 1;1.50 = 2;a = 3").root().table().keySet()).containsExactly("z", "1", "a");
    assertThat(toml("a = 1;b = 2").saysTheSameAs(toml("b = 2;a = 1"))).isFalse();
  }

  @Test
  void aValueThatIsMissingWithinBracesIsAMistakeLikeAnyOther() {
    assertThatThrownBy(() -> toml("a = 1;b = {c = 1, d = ,};[e]"))
        .hasMessageStartingWith("my.toml: line 2: b: not TOML");
  }
}
