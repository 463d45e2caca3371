package org.hardsat.study.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What is still open at the end of each line of TOML. With that closed, any beginning of a sound
 * file can be parsed. It follows only quotes, comments and brackets, in one pass.
 */
final class TomlLines {
  /** The most brackets that are open at once, together with the dots of a key. */
  static final int MAX_DEPTH = 32;

  private static final Pattern FENCE = Pattern.compile("\\s*+(`{3,}+|~{3,}+)[^`]*+");

  /** Something that is wrong whatever else the file says, on a line that counts from 1. */
  record Fault(int line, String problem) {}

  private final List<String> closings = new ArrayList<>(List.of(""));
  private final List<Fault> faults = new ArrayList<>();

  /** The quotes that end the present text, or none outside of text. */
  private String quotes = "";

  /** The brackets that end what is open, the innermost first. */
  private String brackets = "";

  private int dots;

  TomlLines(List<String> lines) {
    for (String line : lines) {
      dots = 0;
      if (quotes.isEmpty() && isFence(line)) {
        fail("a Markdown fence; keep only the lines between the two fences");
      }
      for (int at = 0; at < line.length() && faults.isEmpty(); ) {
        at = quotes.isEmpty() ? stepOutsideText(line, at) : stepInText(line, at);
      }
      quotes = quotes.length() == 1 ? "" : quotes;
      closings.add(quotes.concat(brackets));
    }
  }

  /** Returns whether a line opens or closes a block of code in Markdown. */
  static boolean isFence(String line) {
    return FENCE.matcher(line).matches();
  }

  /** Returns the first fault, after which nothing else is known. */
  Optional<Fault> fault() {
    return faults.stream().findFirst();
  }

  /** Returns the text that closes what is open after that many lines. */
  String closing(int lines) {
    return closings.get(lines);
  }

  private int stepInText(String line, int at) {
    if (!line.startsWith(quotes, at)) {
      return at + (line.charAt(at) == '\\' && quotes.charAt(0) == '"' ? 2 : 1);
    }
    int end = at + quotes.length();
    // A text of several lines may itself end in quotes.
    while (quotes.length() > 1 && end < line.length() && line.charAt(end) == quotes.charAt(0)) {
      end++;
    }
    quotes = "";
    return end;
  }

  private int stepOutsideText(String line, int at) {
    char next = line.charAt(at);
    if (next == '#') {
      return line.length();
    } else if (next == '"' || next == '\'') {
      String three = String.valueOf(next).repeat(3);
      quotes = line.startsWith(three, at) ? three : String.valueOf(next);
      return at + quotes.length();
    } else if (next == '[' || next == '{') {
      brackets = (next == '[' ? "]" : "}") + brackets;
    } else if ((next == ']' || next == '}') && !brackets.isEmpty()) {
      brackets = brackets.substring(1);
    } else if (next > '~') {
      fail(nameOf(line.codePointAt(at)) + " outside of plain quotes; type it again in ASCII");
    }
    dots = next == '=' || next == ',' ? 0 : dots + (next == '.' ? 1 : 0);
    if (brackets.length() + dots > MAX_DEPTH) {
      fail("above the limit of " + MAX_DEPTH + " levels of nesting");
    }
    return at + 1;
  }

  /** Word processors put in quotes, dashes and spaces that look like the plain ones. */
  private static String nameOf(int character) {
    String name = Character.getName(character);
    return name == null ? "a character" : "the character '" + name.toLowerCase(Locale.ROOT) + "'";
  }

  private void fail(String problem) {
    faults.add(new Fault(closings.size(), problem));
  }
}
