package org.hardsat.gen.crafted.sudoku;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.internal.Encodings;

/**
 * Finds the puzzles in a text: grids drawn row by row, and puzzles of one line each. Comments,
 * titles and rules are passed over, and so are a saved game's sections other than [Puzzle].
 */
final class PuzzleText {
  private static final int MAX_LINE = 10_000;
  private static final Pattern SMALL_CELL = Pattern.compile("[.0-4]");
  private static final Pattern DASH = Pattern.compile("[^#%/-]*+-");
  private static final Pattern SEPARATORS = Pattern.compile("[,;\\s]*+");
  private static final Pattern SECTION = Pattern.compile("\\[\\p{L}[\\p{L} ]+]");

  /** A line that has cells. */
  private record Row(int line, List<String> cells, boolean looksLikeRule, boolean onlySeparators) {}

  private PuzzleText() {}

  /**
   * Returns the cells of each puzzle, in order.
   *
   * @throws HardsatException naming the line that is wrong
   */
  static List<List<String>> grids(String text) {
    List<Row> rows = withoutPadding(rows(text));
    // Sixteen cells are a row of a large grid if any digit is above 4, and else a whole small one.
    boolean small =
        rows.stream().flatMap(row -> row.cells.stream()).allMatch(SMALL_CELL.asMatchPredicate());
    List<List<String>> grids = new ArrayList<>();
    for (int first = 0; first < rows.size(); ) {
      int count = rows.get(first).cells.size();
      boolean whole =
          Puzzle.isArea(count) && (count > 16 || rows.size() == 1 || (small && rows.size() != 16));
      int end = first + (whole ? 1 : count);
      if (!whole && !Puzzle.isSide(count)) {
        throw wrong(
            rows.get(first),
            "has "
                + count
                + " cells, but a row has 4, 9, 16 or 25, and a puzzle 16, 81, 256 or 625");
      }
      List<String> grid = new ArrayList<>();
      for (Row row : rows.subList(first, Math.min(end, rows.size()))) {
        for (String cell : row.cells) {
          if (!PuzzleLine.isCell(cell)) {
            throw wrong(row, "has a character that is neither a digit nor a blank");
          }
        }
        if (row.cells.size() != count) {
          throw wrong(
              row, "has " + row.cells.size() + " cells, but the rows before it have " + count);
        }
        grid.addAll(row.cells);
      }
      if (end > rows.size()) {
        throw wrong(
            rows.get(first),
            "starts a grid with only "
                + (rows.size() - first)
                + " of its "
                + count
                + " rows; a line with a word in it is no row, and one of only commas is a row of blanks");
      }
      grids.add(grid);
      first = end;
    }
    return grids;
  }

  /**
   * A spreadsheet saves an empty line above or below a grid as it does a row of blanks. If a single
   * grid has such rows at one end only, those too many are dropped.
   */
  private static List<Row> withoutPadding(List<Row> rows) {
    int side = rows.isEmpty() ? 0 : rows.get(0).cells.size();
    int surplus = rows.size() - side;
    if (surplus <= 0
        || surplus >= side
        || rows.get(0).onlySeparators == rows.get(rows.size() - 1).onlySeparators) {
      return rows;
    } else if (rows.subList(0, surplus).stream().allMatch(Row::onlySeparators)) {
      return rows.subList(surplus, rows.size());
    }
    boolean below = rows.subList(side, rows.size()).stream().allMatch(Row::onlySeparators);
    return below ? rows.subList(0, side) : rows;
  }

  private static List<Row> rows(String text) {
    List<Row> rows = new ArrayList<>();
    boolean inPuzzle = true;
    boolean dashIsBlank = false;
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = plain(lines.next());
      number++;
      if (line.length() > MAX_LINE) {
        throw new HardsatException(
            "line " + number + " is above the limit of " + MAX_LINE + " characters");
      }
      if (SECTION.matcher(line.strip()).matches()) {
        inPuzzle = line.strip().equalsIgnoreCase("[puzzle]") || rows.isEmpty();
        continue;
      }
      Row row =
          new Row(
              number,
              PuzzleLine.cells(line),
              PuzzleLine.looksLikeRule(line),
              SEPARATORS.matcher(line).matches());
      if (inPuzzle && !row.cells.isEmpty() && !(row.looksLikeRule && line.contains("+"))) {
        rows.add(row);
        dashIsBlank |= !row.looksLikeRule && DASH.matcher(line).lookingAt();
      }
    }
    // Where a dash is a blank, a line of as many dashes as a row has cells is an empty row.
    int side =
        dashIsBlank
            ? rows.stream().filter(row -> !row.looksLikeRule).findFirst().orElseThrow().cells.size()
            : 0;
    rows.removeIf(row -> row.looksLikeRule && row.cells.size() != side);
    return rows;
  }

  private static String plain(String line) {
    char[] chars = line.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) Encodings.plain(chars[i]);
    }
    return new String(chars);
  }

  private static HardsatException wrong(Row row, String cause) {
    return new HardsatException("line " + row.line + " " + cause);
  }
}
