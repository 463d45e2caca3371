package org.hardsat.gen.crafted.sudoku;

import java.util.List;
import java.util.Locale;
import org.hardsat.cnf.HardsatException;

/**
 * A sudoku grid of side 4, 9, 16 or 25.
 *
 * @param cells a character for each cell, row by row: a dot for a blank, 1 to 9, then A for 10
 */
record Puzzle(String cells) {
  private static final String SYMBOLS = ".123456789ABCDEFGHIJKLMNOP";

  /** Returns whether a grid may have that side. */
  static boolean isSide(int count) {
    return count == 4 || count == 9 || count == 16 || count == 25;
  }

  /** Returns whether a grid may have that many cells. */
  static boolean isArea(int count) {
    return count == 16 || count == 81 || count == 256 || count == 625;
  }

  /**
   * Reads the cells of a whole grid, each a dot, a number or a capital letter. The digits of a
   * large grid may be numbers, or 1 to 9 and then letters; at side 16 also A to P, or 0 to F with
   * dots for blanks.
   *
   * @throws HardsatException naming a cell that is no digit of this grid
   */
  static Puzzle of(List<String> written) {
    int side = (int) Math.sqrt(written.size());
    String all = String.join("", written);
    boolean hexadecimal =
        side == 16
            && all.matches("[.0-9A-F]*")
            && !all.matches("[.0-9]*")
            && written.contains("0")
            && written.contains(".");
    // With no letter beyond G, they are the cells that a recipe records, and must stay the same.
    boolean alphabetic = side == 16 && all.matches("[.0A-P]*") && !all.matches("[.0A-G]*");
    StringBuilder cells = new StringBuilder();
    for (String cell : written) {
      int digit = 0;
      if (!cell.equals(".")) {
        boolean letter = Character.isLetter(cell.charAt(0));
        digit = Integer.parseInt(cell, letter ? Character.MAX_RADIX : 10);
        digit += hexadecimal ? 1 : alphabetic && letter ? -9 : 0;
      }
      if (digit > side) {
        throw new HardsatException(
            String.format(
                Locale.ROOT,
                "row %d, column %d holds %s, but the digits of this grid are 1 to %d",
                cells.length() / side + 1,
                cells.length() % side + 1,
                cell,
                side));
      }
      cells.append(SYMBOLS.charAt(digit));
    }
    return new Puzzle(cells.toString());
  }

  int side() {
    return (int) Math.sqrt(cells.length());
  }

  /** Returns the digit in a cell, or 0 for a blank. */
  int given(int cell) {
    return SYMBOLS.indexOf(cells.charAt(cell));
  }

  /** Returns the cells of every row, then of every column, then of every box. */
  int[][] houses() {
    int side = side();
    int box = (int) Math.sqrt(side);
    int[][] houses = new int[3 * side][side];
    for (int house = 0; house < side; house++) {
      for (int i = 0; i < side; i++) {
        houses[house][i] = house * side + i;
        houses[side + house][i] = i * side + house;
        houses[2 * side + house][i] =
            (house / box * box + i / box) * side + house % box * box + i % box;
      }
    }
    return houses;
  }
}
