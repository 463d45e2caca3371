package org.hardsat.store;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/** Writes a command as one line that a shell splits back into the same words. */
public final class ShellWords {
  private static final String PLAIN_PUNCTUATION = "-_.,:=/+@%";

  private ShellWords() {}

  /** Returns the line that calls hardsat with these arguments. */
  public static String hardsat(List<String> arguments) {
    return arguments.isEmpty() ? "hardsat" : "hardsat " + of(arguments);
  }

  /** Returns the line of a program and its arguments. */
  public static String of(List<String> words) {
    StringJoiner line = new StringJoiner(" ");
    words.forEach(word -> line.add(quote(word)));
    return line.toString();
  }

  private static String quote(String word) {
    if (!word.isEmpty() && word.chars().allMatch(ShellWords::isPlain)) {
      return word;
    }
    if (word.chars().noneMatch(Character::isISOControl)) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    // A line break must not end the comment that holds the command.
    StringBuilder escaped = new StringBuilder("$'");
    for (byte b : word.getBytes(StandardCharsets.UTF_8)) {
      escaped.append(isPlain(b) ? Character.toString(b) : "\\x" + HexFormat.of().toHexDigits(b));
    }
    return escaped.append('\'').toString();
  }

  private static boolean isPlain(int c) {
    return c > 0 && c < 128 && (Character.isLetterOrDigit(c) || PLAIN_PUNCTUATION.indexOf(c) >= 0);
  }
}
