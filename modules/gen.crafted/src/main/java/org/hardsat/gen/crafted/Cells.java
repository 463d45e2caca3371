package org.hardsat.gen.crafted;

import java.util.Arrays;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.index.Pacer;

/** Sets of literals of which only so many may be false, from which counting formulas are built. */
final class Cells {
  private Cells() {}

  /** Returns how many subsets of a size a cell has, exactly wherever a formula can hold them. */
  static double subsets(int cellSize, int size) {
    double count = 1;
    for (int i = 0; i < size; i++) {
      count = count * (cellSize - i) / (i + 1);
    }
    return count;
  }

  /**
   * Sends every clause of that many of a cell's literals, in lexicographic order. Together they say
   * that fewer than {@code width} of the literals are false.
   */
  static void writeSubsets(int[] cell, int width, Pacer pacer, ClauseSink sink) {
    pacer.spend(cell.length);
    if (width > cell.length) {
      return;
    }
    int[] places = new int[width];
    int[] clause = new int[width];
    int moved = 0;
    while (moved >= 0) {
      pacer.spend(width);
      clause[moved] = cell[places[moved]];
      for (int i = moved + 1; i < width; i++) {
        places[i] = places[i - 1] + 1;
        clause[i] = cell[places[i]];
      }
      sink.add(clause, 0, width);
      moved = width - 1;
      while (moved >= 0 && places[moved] == cell.length - width + moved) {
        moved--;
      }
      if (moved >= 0) {
        places[moved]++;
      }
    }
  }

  /** Returns the literals {@code first}, {@code first + step} and so on. */
  static int[] spaced(int first, int step, int count) {
    int[] cell = new int[count];
    Arrays.setAll(cell, i -> first + i * step);
    return cell;
  }
}
