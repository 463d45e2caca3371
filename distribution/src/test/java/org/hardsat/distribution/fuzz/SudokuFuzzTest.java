package org.hardsat.distribution.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hardsat.extension.Arguments;
import org.hardsat.gen.crafted.sudoku.Sudoku;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A puzzle in any style gives its cells or an error, and never other cells. */
class SudokuFuzzTest {
  private static final String SYMBOLS = ".123456789ABCDEFGHIJKLMNOP";

  @TempDir Path folder;

  private static String cellsOf(String puzzle) {
    return Arguments.of(new Sudoku(), Map.of("puzzle", puzzle)).spec().values().get("puzzle");
  }

  private Optional<String> read(Fuzz fuzz, byte[] text) throws Exception {
    Path file = Files.write(folder.resolve("puzzle.txt"), fuzz.given(text));
    return fuzz.attempt(() -> cellsOf(file.toString()));
  }

  @Test
  void generatedAndMutatedPuzzles() throws InterruptedException {
    Fuzz.run(
        "sudoku",
        200,
        fuzz -> {
          int box = fuzz.pick(List.of(2, 3, 3, 3, 4, 5));
          int side = box * box;
          int sparse = fuzz.pick(List.of(1, 2, 3, 20));
          String cells =
              fuzz.join(
                  side * side,
                  "",
                  () -> "" + SYMBOLS.charAt(fuzz.oneIn(sparse) ? 1 + fuzz.below(side) : 0));
          assertThat(cellsOf(fuzz.given(cells))).isEqualTo(cells);
          String text = draw(fuzz, cells, box);
          Charset encoding =
              Charset.forName(fuzz.pick("UTF-8", "UTF-8", "UTF-16", "X-UTF-32LE-BOM"));
          // Of a grid with next to no givens, the signs of its style may be missing.
          Optional<String> found = read(fuzz, text.getBytes(encoding));
          if (found.isPresent() || sparse < 20) {
            assertThat(found).contains(cells);
          }
          Optional<String> damaged = read(fuzz, fuzz.mutate(text.getBytes(UTF_8)));
          damaged.ifPresent(other -> assertThat(cellsOf(other)).isEqualTo(other));
        });
  }

  private static String draw(Fuzz fuzz, String cells, int box) {
    int side = box * box;
    String gap = fuzz.pick("", " ", "\u00a0", ",", ", ", ";", "\t");
    boolean fields = !gap.isEmpty() && ",;\t".contains(gap.substring(0, 1));
    boolean numbers = !gap.isEmpty() && fuzz.oneIn(2);
    boolean framed = !fields && fuzz.oneIn(2);
    String blank = fields && fuzz.oneIn(2) ? "" : fuzz.pick(".", "0", "_", "*", "x", "?");
    String quote = fields && fuzz.oneIn(4) ? "\"" : "";
    List<String> lines = new ArrayList<>();
    lines.add(fuzz.pick("", "# 1 2 3", "Grid 01", "[Puzzle]", "Sudoku f\u00fcr Montag"));
    for (int row = 0; row < side; row++) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < side; column++) {
        char cell = cells.charAt(row * side + column);
        line.append(column == 0 ? "" : framed && column % box == 0 ? gap + "|" + gap : gap);
        line.append(quote);
        line.append(cell == '.' ? blank : numbers ? "" + SYMBOLS.indexOf(cell) : "" + cell);
        line.append(quote);
      }
      if (framed && row % box == 0) {
        lines.add(fuzz.pick("", "-----+-----", "\u2500".repeat(side)));
      }
      lines.add(line.toString());
    }
    String end = fuzz.pick("\n", "\r\n", "\r");
    return String.join(end, lines) + fuzz.pick("", end, end + end, end + "\u001a");
  }
}
