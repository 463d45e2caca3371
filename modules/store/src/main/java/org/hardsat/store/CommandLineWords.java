package org.hardsat.store;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hardsat.extension.Fields;

/**
 * Puts the remedies in a message into the words of the command line.
 *
 * <p>The engine and the extensions speak to Java callers, as in {@code raise Builder.maxTries()}.
 * The terminal, and rows that are stored, say {@code raise --max-tries}.
 */
public final class CommandLineWords {
  private static final Pattern CALL =
      Pattern.compile(
          "\\b(?:Builder|Output|Recipe)\\.([a-z]+)([A-Z][a-z]+)?\\((?:true|\"?([^\"()]*)\"?)\\)");

  /** What is not the option of the same name. */
  private static final Map<String, String> PHRASES =
      Map.of(
          "with Output.dataset()", "with -o, as in -o out/",
          "choose another output folder", "choose another folder with -o",
          "the option force", "--force",
          "its stack trace shows where", "--debug shows where",
          "see its stack trace", "run again with --debug for the stack trace",
          "the JVM option -", "HARDSAT_JAVA_OPTS=-");

  private CommandLineWords() {}

  /** Returns a message in those words. */
  public static String of(String message) {
    String text = message;
    for (Map.Entry<String, String> phrase : PHRASES.entrySet()) {
      text = text.replace(phrase.getKey(), phrase.getValue());
    }
    return CALL.matcher(text).replaceAll(call -> Matcher.quoteReplacement(option(call)));
  }

  /** Returns a row with its {@code error}, if it has one, in those words. */
  public static Fields of(Fields row) {
    return row.get("error").map(error -> row.with("error", of(error.toString()))).orElse(row);
  }

  private static String option(MatchResult call) {
    String second = call.group(2) == null ? "" : "-" + call.group(2).toLowerCase(Locale.ROOT);
    String value = Objects.requireNonNullElse(call.group(3), "");
    return "--" + call.group(1) + second + (value.isEmpty() ? "" : " " + value);
  }
}
