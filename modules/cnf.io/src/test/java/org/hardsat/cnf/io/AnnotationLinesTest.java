package org.hardsat.cnf.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.internal.AnnotationComments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a semicolon ends a line. */
class AnnotationLinesTest {
  private final List<String> warnings = new ArrayList<>();

  private Formula read(byte[] text) {
    return new DimacsReader(false, warnings::add).read(new ByteArrayInputStream(text), "f");
  }

  private Formula read(String lines) {
    return read(lines.replace(';', '\n').getBytes(UTF_8));
  }

  private static String lines(Formula formula) {
    return String.join(";", AnnotationComments.all(formula.annotations(), formula.clauses()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c 12 FEATURE_X                          | variable names;12 FEATURE_X
          c 1 a b;c 2$ "c", <d>;c 9 far away      | variable names;1 a b;2$ "c", <d>;9 far away
          c 3 features in all;c 2 x;c 3 y         | variable names;2 x;3 y
          c 5 prose;c variable names;c 7 two words| variable names;7 two words
          c 1 a;c p negated 1 0                   | variable names;1 a;p negated 1 0
          c 20 nodes created.                     | ''
          c 20 variables;c 1 clauses              | ''
          c 1 0 0 --> 1;c 1 0 1 --> 0             | ''
          c 1993 DIMACS                           | ''
          c independent of 3;c ind is short;c p   | ''
          c1 a;# 2 b                              | ''
          c p show 3 1 0;C IND 2 3                | t pmc;p show 1 2 3 0
          c p show 0                              | t pmc;p show 0
          c p weight 1 0.3 0                      | t wmc;p weight 1 0.3 0;p weight -1 0.7 0
          c p weight -2 2/6 0 c a third           | t wmc;p weight 2 2/3 0;p weight -2 1/3 0
          c p weight 1 -25E1 0;c p weight -1 0 0  | t wmc;p weight 1 -250 0;p weight -1 0 0
          c p group 4 1 0                         | p group 4 1 0
          """)
  void commentsGiveAnnotationsThatAreWrittenBack(String comments, String expected) {
    Formula formula = read(comments + ";p cnf 20 1;1 2 0 c 4 remark");
    assertThat(lines(formula)).isEqualTo(expected);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DimacsWriter.write(formula, List.of(), out);
    assertThat(read(out.toByteArray()).annotations()).isEqualTo(formula.annotations());
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c p show 1 0;c p show 7 0            | line 3: variable 7 is listed, but there are 3
          c ind 1 x 0                          | line 2: x is not a variable
          c p show -1 0                        | line 2: -1 is not a variable
          c p show 1 0 2                       | line 2: the line goes on after its 0
          c p show                             | line 2: a show line is
          c p weight 1 0,3 0                   | line 2: 0,3 is not a weight
          c p weight 1 1/0 0                   | line 2: 1/0 is not a weight
          c p weight 1 1e-999999999 0          | of at most 1000 digits
          c p weight 1 1 0;c p weight 4 1 0    | line 3: a weight for variable 4
          c p weight 1 2 0                     | literal -1 needs its own
          c p weight 1 .5 0;c p weight 1 .4 0  | line 3: literal 1 has another weight on line 2
          c p weight 1                         | line 2: a weight line is
          c p group 1 1 0;c p group 2 1 0      | line 3: clause 1 is in group 1 already
          c p group 1 2 0                      | line 2: clause 2 is listed, but there are 1
          c 1 a;c p negated 4 0                | the names are ignored
          """)
  void aFaultVoidsItsKindWithOneWarning(String comments, String cause) {
    assertThat(read("p cnf 3 1;" + comments + ";1 2 0").annotations().isEmpty()).isTrue();
    assertThat(warnings).singleElement().asString().startsWith("f: ").contains(cause);
  }

  @Test
  void namesThatCannotBeKeptAreToldOf() {
    String names = "c 1 a;c 2 b;c 3 c;c 4 d;c 1 again;c 2 " + "x".repeat(200_000);
    assertThat(lines(read(names + ";p cnf 3 0"))).isEqualTo("variable names;1 a;2 b;3 c");
    assertThat(String.join("\n", warnings))
        .contains("line 4: a name for variable 4", "line 5: a second name", "line 6: a name above");
  }

  @Test
  void aLongProjectionAndANameInLatin1AreWhole() {
    String text = "c 1 Gr\u00f6\u00dfe\np cnf 3 0\nc p show " + "1 ".repeat(100_000) + "3 0\n";
    assertThat(lines(read(text.getBytes(ISO_8859_1))))
        .isEqualTo("t pmc;variable names;1 Gr\u00f6\u00dfe;p show 1 3 0");
  }

  @Test
  void labelsAreReadAndWrittenBack() {
    String text = "p gcnf 2 4 1234567\n{0} 1 2 0\n{1234567} -1 0\n{2} 0\n{0} 2 0\n";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DimacsWriter writer = DimacsWriter.labellingGroups(out, List.of());
    read(text).writeTo(writer);
    writer.finish();
    assertThat(out.toString(UTF_8)).isEqualTo(text);
    assertThat(warnings).isEmpty();
    assertThat(lines(read("p gcnf 1 1 1;{2} 1 0"))).isEqualTo("p group 2 1 0");
    assertThat(warnings).containsExactly("f: group 2 above the declared 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p gcnf 2 1;{1} 1 0              | line 1: the header needs three whole numbers
          p gcnf 2 2 1;{1} 1 0;2 0;c more | line 3: a clause with no group
          p gcnf 2 2 1;{1} 1;{1} 2 0      | line 3: {1} inside a clause
          p gcnf 2 1 1;{-1} 1 0           | line 2: {-1} is not a group
          p gcnf 2 1 1;{1} 1 0;{1}        | the last group has no clause
          p cnf 2 1;{1} 1 0               | groups need the header
          """)
  void badLabelsAreRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(HardsatException.class)
        .hasMessageContaining(cause);
  }
}
