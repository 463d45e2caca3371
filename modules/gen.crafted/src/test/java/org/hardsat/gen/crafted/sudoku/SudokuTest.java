package org.hardsat.gen.crafted.sudoku;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.testkit.Families;
import org.hardsat.solver.testkit.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SudokuTest {
  /** A patterned solution, thinned out, and with one empty row. */
  private static final String CELLS = grid(3);

  private final Sudoku sudoku = new Sudoku();
  @TempDir Path folder;

  private static String grid(int box) {
    int side = box * box;
    StringBuilder cells = new StringBuilder();
    for (int cell = 0; cell < side * side; cell++) {
      int row = cell / side;
      int digit = (row * box + row / box + cell) % side + 1;
      cells.append(
          row == 4 || cell % 7 < 2 ? "." : Integer.toString(digit, 36).toUpperCase(Locale.ROOT));
    }
    return cells.toString();
  }

  private static String rows(String cells, Function<String, String> style) {
    int side = (int) Math.sqrt(cells.length());
    return IntStream.range(0, side)
        .mapToObj(row -> style.apply(cells.substring(row * side, (row + 1) * side)) + "\n")
        .collect(Collectors.joining());
  }

  private static String apart(String row, String separator) {
    return String.join(separator, row.split("", -1))
        .substring(0, row.length() + (row.length() - 1) * separator.length());
  }

  private static String framed(String rule, Function<String, String> style) {
    return rule + "\n" + rows(CELLS, style).replaceAll("((?:.*\n){3})", "$1" + rule + "\n");
  }

  private Arguments read(String text, Charset charset, Map<String, String> more)
      throws IOException {
    Map<String, String> given = new HashMap<>(more);
    given.put(
        "puzzle", Files.writeString(folder.resolve("my puzzle.txt"), text, charset).toString());
    return Arguments.of(sudoku, given);
  }

  private String read(String text) throws IOException {
    return read(text, StandardCharsets.UTF_8, Map.of()).spec().values().get("puzzle");
  }

  static Stream<String> styles() {
    String zeros = CELLS.replace('.', '0');
    return Stream.of(
        CELLS,
        zeros + "\r\n",
        "\ufeff" + rows(CELLS, row -> row).replace("\n", "\r\n"),
        "Grid 01\n" + rows(zeros, row -> row),
        "Sudoku 123\n\n" + rows(zeros, row -> apart(row, " ")),
        "# a comment - with 123456789\n"
            + rows(CELLS.replace('.', '_'), row -> " " + apart(row, "  ")),
        rows(CELLS.replace('.', 'x'), row -> row.replaceAll("(...)", "$1 ")),
        rows(CELLS.replace('.', '-'), row -> row),
        rows(CELLS.replace('.', '*'), row -> row),
        rows(CELLS.replace('.', '\u2013'), row -> apart(row, "\u00a0")) + "\u001a",
        rows(CELLS, row -> apart(row, ",").replace(".", "")),
        rows(CELLS, row -> apart(row, "\t").replace(".", "")),
        rows(zeros, row -> apart(row, ";")),
        rows(CELLS, row -> apart(row, ",").replace(".", "").replaceAll("[1-9]", "$0.0")),
        "```text\n" + rows(CELLS, row -> row) + "```\n",
        "[\n" + rows(zeros, row -> "  [" + apart(row, ", ") + "],") + "]\n",
        "[" + rows(zeros, row -> "[" + apart(row, ",") + "],").replace("\n", "") + "]",
        "#Aauthor\n[Puzzle]\n" + rows(CELLS, row -> row) + "[State]\n" + rows(zeros, row -> row),
        "quizzes,solutions\n" + zeros + "," + "1".repeat(81) + "\n",
        "0000183b305c " + zeros + "  1.2\n",
        framed("---------", row -> row),
        framed("*-----------*", row -> "|" + row.replaceAll("(...)", "$1|")),
        framed(
            "+-------+-------+-------+",
            row -> "| " + apart(row, " ").replaceAll("(. . .)", "$1 |")),
        framed("---+---+---", row -> row.replace('.', '-').replaceAll("(...)(...)", "$1|$2|")),
        framed("├───┼───┼───┤", row -> "│" + row.replaceAll("(...)", "$1│")));
  }

  @ParameterizedTest
  @MethodSource("styles")
  void readsTheUsualStyles(String text) throws IOException {
    assertThat(read(text)).isEqualTo(CELLS);
  }

  @Test
  void readsUtf16AndInlineText() throws IOException {
    String recipe = "sudoku:puzzle=" + CELLS + ",encoding=extended";
    assertThat(read("\ufeff" + CELLS, StandardCharsets.UTF_16LE, Map.of())).hasToString(recipe);
    assertThat(read(CELLS, StandardCharsets.UTF_16BE, Map.of())).hasToString(recipe);
    assertThat(Arguments.of(sudoku, "puzzle=" + CELLS.replace('.', '0'))).hasToString(recipe);
    assertThat(Arguments.of(sudoku, "puzzle=" + rows(CELLS, row -> row).replace('\n', ' ')))
        .hasToString(recipe);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 5})
  void readsOtherSizes(int box) throws IOException {
    String cells = grid(box);
    assertThat(read(cells)).isEqualTo(cells);
    assertThat(read(rows(cells, row -> row))).isEqualTo(cells);
    assertThat(
            read(
                rows(
                    cells,
                    row ->
                        row.chars()
                            .mapToObj(c -> "" + Math.max(0, Character.digit(c, 36)))
                            .collect(Collectors.joining(" ")))))
        .isEqualTo(cells);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0123456789ABCDEF", "abcdefghijklmnop"})
  void readsOtherAlphabets(String digits) throws IOException {
    StringBuilder written = new StringBuilder();
    grid(4)
        .chars()
        .forEach(c -> written.append(c == '.' ? '.' : digits.charAt(Character.digit(c, 36) - 1)));
    assertThat(read(rows(written.toString(), row -> row))).isEqualTo(grid(4));
  }

  @Test
  void theCellsThatARecipeRecordsMeanTheSameAgain() throws IOException {
    String cells = "AG" + ".".repeat(254);
    assertThat(read("10 16" + " 0".repeat(254))).isEqualTo(cells);
    assertThat(Arguments.of(sudoku, "puzzle=" + cells).toString()).contains(cells);
  }

  @Test
  void aCollectionNeedsANumber() throws IOException {
    String two = ".".repeat(81) + "\n" + CELLS + "\n";
    assertThatThrownBy(() -> read(two))
        .hasMessageContaining("2 puzzles; give a number from 1 to 2");
    assertThat(read(two, StandardCharsets.UTF_8, Map.of("number", "2")))
        .hasToString("sudoku:puzzle=" + CELLS + ",encoding=extended");
  }

  @Test
  void badPuzzlesAreRefusedWithThePlace() {
    String text = rows(CELLS, row -> row);
    assertThatThrownBy(() -> read("")).hasMessageContaining("my puzzle.txt: it holds no puzzle");
    assertThatThrownBy(() -> read("PK\3\4" + text)).hasMessageContaining("office document");
    assertThatThrownBy(() -> read("1".repeat(10_001))).hasMessageContaining("limit of 10000");
    assertThatThrownBy(() -> read(CELLS.substring(1))).hasMessageContaining("line 1 has 80 cells");
    assertThatThrownBy(() -> read(text.substring(0, 80))).hasMessageContaining("8 of its 9 rows");
    assertThatThrownBy(() -> read(text.substring(0, 20) + text.substring(21)))
        .hasMessageContaining("line 3 has 8 cells");
    assertThatThrownBy(() -> read("&" + text.substring(1)))
        .hasMessageContaining("line 1 has a character");
    assertThatThrownBy(() -> read("....\n..7.\n....\n...."))
        .hasMessageContaining("row 2, column 3 holds 7");
    assertThatThrownBy(
            () -> Arguments.of(sudoku, Map.of("puzzle", folder.resolve("none").toString())))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> Arguments.of(sudoku, Map.of("puzzle", folder.toString())))
        .hasMessageContaining("cannot be read");
    assertThatThrownBy(() -> Arguments.of(sudoku, "puzzle=" + CELLS + "1"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("82 cells");
  }

  @ParameterizedTest
  @CsvSource({"minimal, 8829", "extended, 11988"})
  void modelsAreTheSolutions(String encoding, int clauses) {
    String rest = ",encoding=" + encoding;
    Formula empty = Families.formula(sudoku, "puzzle=" + ".".repeat(81) + rest, 0);
    assertThat(List.of(empty.vars(), empty.clauses())).containsExactly(729, clauses);
    // There are 288 grids of side 4.
    assertThat(BruteForce.models(Families.formula(sudoku, "puzzle=" + ".".repeat(16) + rest, 0)))
        .hasSize(288);
    assertThat(
            BruteForce.models(Families.formula(sudoku, "puzzle=1234" + ".".repeat(12) + rest, 0)))
        .hasSize(12);
    assertThat(
            BruteForce.models(Families.formula(sudoku, "puzzle=1....1" + ".".repeat(10) + rest, 0)))
        .isEmpty();
  }
}
