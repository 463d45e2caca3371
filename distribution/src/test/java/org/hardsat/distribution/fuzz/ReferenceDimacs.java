package org.hardsat.distribution.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;

/** The rules of docs/dimacs.md for text in UTF-8, on strings, with no thought of speed. */
final class ReferenceDimacs {
  /** A formula, and whether it is read with a warning. */
  record Reading(Formula formula, boolean warned) {}

  private static final Pattern BLANK =
      Pattern.compile(
          "[\\t\\f\\x0B]|\\xC2?\\xA0|\\xE2\\x80[\\x80-\\x8B\\xAF]|\\xE3\\x80\\x80|\\xEF\\xBB\\xBF");
  private static final Pattern DASH = Pattern.compile("\\xE2\\x88\\x92|\\xE2\\x80[\\x90-\\x94]");
  private static final Pattern WORD = Pattern.compile("\\x1A|[^ \\x1A]+");
  private static final Pattern NUMBER = Pattern.compile("[0-9]+|[-+]0*[1-9][0-9]*");
  private static final Pattern COMMENT = Pattern.compile("(?s)[cC#].*");

  private final List<Integer> numbers = new ArrayList<>();
  private int vars;
  private int declared = -1;
  private boolean ended;

  private ReferenceDimacs() {}

  /** Returns nothing for a text that is to be refused. */
  static Optional<Reading> read(byte[] bytes) {
    String text = BLANK.matcher(new String(bytes, ISO_8859_1)).replaceAll(" ");
    ReferenceDimacs reader = new ReferenceDimacs();
    try {
      for (String line : DASH.matcher(text).replaceAll("-").lines().toList()) {
        reader.line(WORD.matcher(line).results().map(MatchResult::group).toList());
      }
      return Optional.of(reader.finish());
    } catch (Refusal e) {
      return Optional.empty();
    }
  }

  private void line(List<String> words) {
    int at = 0;
    for (; goesOn(words, at); at++) {
      String word = words.get(at);
      boolean begun = declared >= 0 || !numbers.isEmpty();
      if (word.startsWith("%")) {
        ended |= begun;
        return;
      } else if (word.equalsIgnoreCase("p")) {
        require(!begun && at + 3 < words.size() && words.get(at + 1).equalsIgnoreCase("cnf"));
        vars = number(words.get(at + 2), 0, 250_000_000);
        declared = number(words.get(at + 3), 0, 1_000_000_000);
        at += 3;
        require(
            !goesOn(words, at + 1)
                || (goesOn(words, at + 2) && !words.get(at + 1).startsWith("%")));
      } else if (ended) {
        number(word, 0, 0);
      } else {
        numbers.add(number(word, -250_000_000, 250_000_000));
      }
    }
    ended |= at < words.size() && words.get(at).equals("\u001a");
  }

  private static boolean goesOn(List<String> words, int at) {
    return at < words.size()
        && !words.get(at).equals("\u001a")
        && !COMMENT.matcher(words.get(at)).matches();
  }

  private Reading finish() {
    require(declared >= 0 || !numbers.isEmpty());
    List<int[]> clauses = new ArrayList<>();
    List<Integer> open = new ArrayList<>();
    for (int number : numbers) {
      if (number == 0) {
        clauses.add(open.stream().mapToInt(Integer::intValue).toArray());
        open.clear();
      } else {
        open.add(number);
      }
    }
    boolean warned = !open.isEmpty() || clauses.size() != declared;
    if (!open.isEmpty()) {
      require(declared == 1 || clauses.stream().anyMatch(c -> declared != 0 || c.length > 0));
      clauses.add(open.stream().mapToInt(Integer::intValue).toArray());
    }
    while (declared >= 0
        && clauses.size() > declared
        && clauses.get(clauses.size() - 1).length == 0) {
      clauses.remove(clauses.size() - 1);
    }
    require(clauses.size() >= declared);
    require(declared >= 0 || !isMaxSat(clauses));
    Formula formula = Formula.of(vars, clauses.toArray(int[][]::new));
    return new Reading(formula, warned || formula.vars() > vars);
  }

  private static boolean isMaxSat(List<int[]> clauses) {
    if (clauses.stream().anyMatch(c -> c.length == 0 || c[0] < 0)) {
      return false;
    }
    int[] weights = clauses.stream().mapToInt(c -> c[0]).distinct().toArray();
    int highest = clauses.stream().flatMapToInt(ReferenceDimacs::rest).max().orElse(0);
    return clauses.stream().anyMatch(c -> rest(c).anyMatch(v -> v == c[0]))
        && ((weights.length == 1 && clauses.size() > 1)
            || IntStream.of(weights).anyMatch(w -> w > highest));
  }

  private static IntStream rest(int[] clause) {
    return IntStream.of(clause).skip(1).map(Math::abs);
  }

  private static int number(String word, int least, int most) {
    require(word.length() <= 64 && NUMBER.matcher(word).matches());
    double value = new BigInteger(word).doubleValue();
    require(value >= least && value <= most);
    return (int) value;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new Refusal();
    }
  }

  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
