package org.hardsat.study.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites the values of a study file as strict TOML, line for line. A study file may hold what
 * TOML 1.0 lets a parser refuse: a number of any size, and a character escaped in two halves, as in
 * JSON. A date or a time is text.
 */
final class TomlDialect {
  private static final String TIME = "\\d\\d:\\d\\d:\\d\\d(?:\\.\\d++)?";
  private static final String DIGITS = "(?:_?\\d)*+";
  private static final String WORD = "[\\w.:+-]";

  /** Every loop is possessive, and so takes no stack. Text without an end is a token too. */
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
                  "|",
                  "#[^\n]*+",
                  "'''(?:[^']++|'(?!''))*+'{0,5}|'[^'\n]*+'?",
                  "\"{3}(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{0,5}|\"(?:[^\"\\\\\n]++|\\\\[^\n])*+\"?",
                  "(?<date>\\d{4}-\\d\\d-\\d\\d(?:[Tt ]TIME(?:Z|[+-]\\d\\d:\\d\\d)?)?|TIME)(?!WORD)",
                  "(?<number>0[xob]\\w++|[+-]?(?:0|[1-9]DIGITS)(?:\\.\\dDIGITS)?(?:[eE][+-]?\\dDIGITS)?)"
                      + "(?!WORD|[ \t]*+[=.])",
                  "WORD++|.")
              .replace("TIME", TIME)
              .replace("DIGITS", DIGITS)
              .replace("WORD", WORD),
          Pattern.DOTALL);

  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:(?:u|U0000)([dD][89a-fA-F]\\p{XDigit}{2})|.)");

  private final StringBuilder strict = new StringBuilder();

  /** The lines, from 1, that do not go on with a value of an earlier one. */
  private final BitSet starts = new BitSet();

  TomlDialect(String text) {
    int line = 1;
    int brackets = 0;
    starts.set(line);
    for (Matcher found = TOKEN.matcher(text); found.find(); ) {
      String token = found.group();
      line += (int) token.chars().filter(character -> character == '\n').count();
      switch (token) {
        case "[", "{" -> brackets++;
        case "]", "}" -> brackets--;
        case "\n" -> starts.set(line, brackets <= 0);
        default -> {}
      }
      if (found.group("date") != null) {
        strict.append('"').append(token.replace(' ', 'T')).append('"');
      } else if (found.group("number") != null) {
        strict.append(inRange(token));
      } else if (token.startsWith("\"")) {
        strict.append(ESCAPE.matcher(token).replaceAll(TomlDialect::unescapeHalf));
      } else {
        strict.append(token);
      }
    }
  }

  /** Returns the text, with a question mark for half a character that has no other half. */
  String strict() {
    return new String(strict.toString().getBytes(UTF_8), UTF_8);
  }

  /** Returns the line of the key or the header to which a line belongs. */
  int startOf(int line) {
    return starts.previousSetBit(line);
  }

  /** Returns the last line that belongs to the same key as this one, if its value ever ends. */
  int endOf(int line) {
    int next = starts.nextSetBit(line + 1);
    return next < 0 ? Integer.MAX_VALUE : next - 1;
  }

  /** Returns the nearest double for a number that is no long. */
  private static String inRange(String number) {
    String digits = number.replace("_", "");
    int radix =
        digits.startsWith("0x")
            ? 16
            : digits.startsWith("0o") ? 8 : digits.startsWith("0b") ? 2 : 10;
    try {
      BigDecimal exact =
          radix == 10
              ? new BigDecimal(digits)
              : new BigDecimal(new BigInteger(digits.substring(2), radix));
      boolean whole = radix != 10 || digits.matches("[^.eE]++");
      if (whole && exact.toBigInteger().bitLength() < Long.SIZE) {
        return number;
      }
      double nearest = exact.doubleValue();
      return Double.isInfinite(nearest) ? "inf" : Double.toString(nearest);
    } catch (NumberFormatException malformed) {
      return number; // The parser says what is wrong with it.
    }
  }

  private static String unescapeHalf(MatchResult escape) {
    return escape.group(1) == null
        ? Matcher.quoteReplacement(escape.group())
        : Character.toString(Integer.parseInt(escape.group(1), 16));
  }
}
