package org.hardsat.gen.crafted.sudoku;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits one line of a puzzle file into cells, in whichever of the usual styles it is written. */
final class PuzzleLine {
  private static final Pattern COMMENT = Pattern.compile("(#|//|%|```).*");
  private static final Pattern WHOLE_PUZZLE =
      Pattern.compile("[0-9.*_xX?-]{81}|[0-9A-Ya-y.*_?-]{256}|[0-9A-Ya-y.*_?-]{625}");
  private static final Pattern BRACKETS = Pattern.compile("[\\[\\](){}\"']");
  private static final Pattern BARS = Pattern.compile("[|!:+\\u2500-\\u257f]");
  private static final Pattern BLANK = Pattern.compile("[.*_X?\\u00b7-]?");
  private static final Pattern DIGIT = Pattern.compile("[0-9]{1,2}|[A-Y]");

  /** Two letters in a row, one of which is no digit of a grid of side 25 and no blank. */
  private static final Pattern WORD = Pattern.compile("[A-Z][Q-WYZ]|[Q-WYZ][A-Z]");

  /** How a table with empty fields is saved by programs that then take its numbers for reals. */
  private static final Pattern WHOLE_REAL = Pattern.compile("([0-9]{1,2})\\.0");

  private static final Pattern LETTERS = Pattern.compile("\\p{L}\\p{L}");

  /** A line that only draws the grid. */
  private static final Pattern RULE =
      Pattern.compile("(?=.*(--|==|-\\+|[\\u2500-\\u257f]{2}))[-=+|!:*.'\\s\\u2500-\\u257f]*");

  private PuzzleLine() {}

  static boolean looksLikeRule(String line) {
    return RULE.matcher(line).matches();
  }

  /** Returns the cells, with a dot for each blank; none for a comment, a title or an empty line. */
  static List<String> cells(String line) {
    String text = COMMENT.matcher(line).replaceFirst("").toUpperCase(Locale.ROOT);
    // A collection may put a name before each puzzle, and a rating or the solution after it.
    for (String token : text.split("[\\s,;:\"]+", -1)) {
      if (WHOLE_PUZZLE.matcher(token).matches()) {
        return normal(characters(token));
      }
    }
    List<String> cells = normal(split(BRACKETS.matcher(text).replaceAll("")));
    boolean fits = Puzzle.isSide(cells.size()) || Puzzle.isArea(cells.size());
    boolean title =
        fits ? cells.size() < 25 && WORD.matcher(text).find() : LETTERS.matcher(text).find();
    return title ? List.of() : cells;
  }

  /** Returns whether a cell is a blank or can be a digit. */
  static boolean isCell(String cell) {
    return cell.equals(".") || DIGIT.matcher(cell).matches();
  }

  private static List<String> split(String text) {
    // In a spreadsheet's row, an empty field is a blank. In a program's array, a comma may end it.
    List<String> fields = Arrays.stream(text.split("[,;\t]", -1)).map(String::strip).toList();
    for (int count = fields.size(); count > 1; count--) {
      if (Puzzle.isSide(count) || Puzzle.isArea(count)) {
        return fields.stream().limit(count).map(PuzzleLine::withoutFraction).toList();
      } else if (count < fields.size() || !fields.get(count - 1).isEmpty()) {
        break;
      }
    }
    String bare = BARS.matcher(text).replaceAll(" ").replaceAll("[,;\\h]", " ").strip();
    List<String> words = List.of(bare.split("\\s+", -1));
    boolean numbers = words.size() >= 16 && words.stream().allMatch(word -> word.length() <= 2);
    return numbers ? words : characters(bare.replaceAll("\\s", ""));
  }

  private static String withoutFraction(String field) {
    Matcher real = WHOLE_REAL.matcher(field);
    return real.matches() ? real.group(1) : field;
  }

  private static List<String> characters(String text) {
    return text.codePoints().mapToObj(Character::toString).toList();
  }

  /** Equal cells share one string, as a collection has millions. */
  private static List<String> normal(List<String> cells) {
    return cells.stream().map(cell -> BLANK.matcher(cell).matches() ? "." : cell.intern()).toList();
  }
}
