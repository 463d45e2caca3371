package org.hardsat.cli.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hardsat.analysis.Measure;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Field;
import org.hardsat.extension.Parameter;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Generator;
import org.hardsat.gen.Transform;

/**
 * Lays out help, all of it from the tables of commands, options and extensions.
 *
 * <p>picocli's table is not used: it breaks lines within names, as at the dots of {@code
 * structure.degree.max}, and takes {@code @|} in a plugin's text for markup. Guarding against those
 * takes more lines than the two methods that it would replace.
 */
public final class Help {
  private static final int WIDTH = 100;
  private static final int MAX_TERM = 28;

  private Help() {}

  public static String overview(List<Command> commands) {
    Map<String, String> rows = new LinkedHashMap<>();
    commands.forEach(command -> rows.put(command.name(), command.summary()));
    return "Usage: hardsat COMMAND [OPTION...]\n"
        + "Makes SAT formulas that are hard on purpose, proves what it claims, and measures why\n"
        + "they are hard.\n"
        + section("Commands", rows)
        + section(
            "Options",
            new TreeMap<>(
                Map.of(
                    "-h, --help", "Show this help; after a command, show that command's",
                    "-V, --version", "Show the version")))
        + examples(commands.stream().map(command -> command.examples().get(0)).toList());
  }

  /** Returns the help of a command. */
  static String of(Command command, List<Option<?>> options, Registry registry) {
    return usage(command, command.operands(), command.summary())
        + options("Options", options)
        + command.moreHelp(registry)
        + examples(command.examples());
  }

  /** Returns the help of a command for one extension. */
  static String of(
      Command command, List<Option<?>> options, Extension subject, List<Option<?>> parameters) {
    String operands = command.operands().replaceFirst("^\\S+", subject.id().replace("$", "\\$"));
    return usage(command, operands, subject.summary())
        + options("Parameters, also written " + subject.id() + ":key=value,key=value", parameters)
        + claims(subject)
        + options("Options", options)
        + examples(subject.examples().isEmpty() ? command.examples() : subject.examples());
  }

  /** Returns all that an extension says of itself. */
  public static String of(String kind, Extension extension) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (Parameter<?> parameter : extension.parameters()) {
      parameters.put(parameter.name(), ParameterOptions.describe(parameter));
    }
    Map<String, String> fields = new LinkedHashMap<>();
    for (Field field : extension instanceof Measure measure ? measure.fields() : List.<Field>of()) {
      fields.put(field.name(), field.meaning());
    }
    return "The "
        + kind
        + " "
        + extension.id()
        + "\n"
        + wrap(extension.summary(), 0)
        + "\n"
        + section("Parameters, written " + extension.id() + ":key=value,key=value", parameters)
        + section("Fields", fields)
        + claims(extension)
        + examples(extension.examples());
  }

  private static String claims(Extension extension) {
    List<Claim> claims =
        extension instanceof Generator family
            ? family.claims()
            : extension instanceof Transform transform ? transform.claims(List.of()) : List.of();
    Map<String, String> rows = new LinkedHashMap<>();
    for (Claim claim : claims) {
      String always = claim.value().map(value -> " (always " + value + ")").orElse("");
      rows.put(claim.name(), claim.field().meaning() + always);
    }
    return section("Claims that its rows may have, which --where can test", rows);
  }

  /** Returns a section with a line on each extension of a kind. */
  public static String list(String title, Class<? extends Extension> kind, Registry registry) {
    Map<String, String> rows = new LinkedHashMap<>();
    registry.list(kind).forEach(extension -> rows.put(extension.id(), extension.summary()));
    return section(title, rows);
  }

  private static String usage(Command command, String operands, String summary) {
    return "Usage: hardsat "
        + command.name()
        + " "
        + operands
        + " [OPTION...]\n"
        + wrap(summary, 0)
        + "\n";
  }

  private static String options(String title, List<Option<?>> options) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Option<?> option : options) {
      rows.put((option.names().size() == 1 ? "    " : "") + option.usage(), option.help());
    }
    return section(title, rows);
  }

  private static String examples(List<String> examples) {
    return examples.isEmpty() ? "" : "\nExamples:\n  " + String.join("\n  ", examples) + "\n";
  }

  /** Returns terms and their meanings in two columns, or nothing if there are none. */
  public static String section(String title, Map<String, String> rows) {
    if (rows.isEmpty()) {
      return "";
    }
    int longest = rows.keySet().stream().mapToInt(String::length).max().orElse(0);
    int indent = Math.min(MAX_TERM, longest) + 4;
    StringBuilder text = new StringBuilder("\n" + title + ":\n");
    rows.forEach(
        (term, meaning) -> {
          int gap = indent - 2 - term.length();
          text.append("  ").append(term);
          text.append(gap >= 2 ? " ".repeat(gap) : "\n" + " ".repeat(indent));
          text.append(wrap(meaning, indent)).append('\n');
        });
    return text.toString();
  }

  private static String wrap(String paragraphs, int indent) {
    StringBuilder text = new StringBuilder();
    for (String paragraph : paragraphs.split("\n", -1)) {
      text.append(text.isEmpty() ? "" : "\n" + " ".repeat(indent));
      int column = indent;
      for (String word : paragraph.split(" ", -1)) {
        if (column > indent) {
          boolean fits = column + 1 + word.length() <= WIDTH;
          text.append(fits ? " " : "\n" + " ".repeat(indent));
          column = fits ? column + 1 : indent;
        }
        text.append(word);
        column += word.length();
      }
    }
    return text.toString();
  }
}
