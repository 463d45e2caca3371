package org.hardsat.gen.crafted.sudoku;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.internal.Encodings;
import org.hardsat.extension.UsageException;

/** Gets a puzzle from what the user wrote: its cells, or the name of a file. */
final class PuzzleSource {
  private static final int MAX_KIBIBYTES = 4096;
  private static final Pattern PLAIN_CELLS =
      Pattern.compile("[.0-9]{16}|[.0-9]{81}|[.0-9A-P]{256}|[.0-9A-P]{625}");
  private static final Pattern LIKE_CELLS =
      Pattern.compile("[0-9.*_xX?|+,;\\s-]{12,}|[.0-9A-Za-z\\s]{200,}");

  private PuzzleSource() {}

  /**
   * Reads the puzzle. Plain cells are never taken for a file's name, so a recipe means the same in
   * every folder.
   *
   * @param number which of several puzzles, from 1
   */
  static Puzzle read(String given, Optional<Integer> number) {
    boolean inline =
        PLAIN_CELLS.matcher(given).matches()
            || (LIKE_CELLS.matcher(given).matches() && !exists(given));
    try {
      return Puzzle.of(choose(PuzzleText.grids(inline ? given : contents(given)), number));
    } catch (HardsatException e) {
      throw inline
          ? new UsageException("cannot read the puzzle: " + e.getMessage())
          : new HardsatException("sudoku: " + given + ": " + e.getMessage(), e);
    }
  }

  private static List<String> choose(List<List<String>> grids, Optional<Integer> number) {
    if (grids.isEmpty()) {
      throw new HardsatException(
          "it holds no puzzle; write the cells row by row, with . or 0 for a blank");
    } else if (number.isEmpty() ? grids.size() > 1 : number.get() > grids.size()) {
      throw new HardsatException(
          "it holds "
              + grids.size()
              + (grids.size() == 1 ? " puzzle" : " puzzles")
              + "; give a number from 1 to "
              + grids.size());
    }
    return grids.get(number.orElse(1) - 1);
  }

  private static boolean exists(String name) {
    try {
      return Files.exists(Path.of(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static String contents(String name) {
    if (!exists(name)) {
      throw new HardsatException("no such file; give a puzzle file, or the cells of a puzzle");
    }
    try {
      return Encodings.read(Path.of(name), MAX_KIBIBYTES);
    } catch (IOException e) {
      throw new HardsatException("it cannot be read; give a text file that you may read", e);
    }
  }
}
