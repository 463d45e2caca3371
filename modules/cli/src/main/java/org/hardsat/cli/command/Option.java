package org.hardsat.cli.command;

import java.util.List;
import java.util.function.Function;
import org.hardsat.extension.Parameter;
import picocli.CommandLine.Model.OptionSpec;

/**
 * An option of a command.
 *
 * @param <T> the type of its value
 * @param names how it is written, the long name last
 * @param label what help calls its value
 * @param meaning one line of help
 * @param fallback its default as help shows it, or empty if it has none
 * @param arity how many values it takes
 * @param reader checks a value, and names the range if it is outside
 */
public record Option<T>(
    List<String> names,
    String label,
    String meaning,
    String fallback,
    Arity arity,
    Function<String, T> reader) {
  /** How many values an option takes. */
  public enum Arity {
    NONE,
    /** A truth value, which is true if it is left out. */
    OPTIONAL,
    ONE,
    /** One each time that it is given. */
    REPEATED
  }

  public static Option<String> flag(String help, String... names) {
    return new Option<>(List.of(names), "", help, "", Arity.NONE, text -> text);
  }

  public static Option<String> text(String label, String help, String... names) {
    return new Option<>(List.of(names), label, help, "", Arity.ONE, text -> text);
  }

  public static Option<String> repeated(String label, String help, String name) {
    return new Option<>(List.of(name), label, help, "", Arity.REPEATED, text -> text);
  }

  /** Returns the option of a parameter whose name is the option's. */
  public static <T> Option<T> of(String label, Parameter<T> parameter) {
    return new Option<>(
        List.of(parameter.name()), label, parameter.meaning(), "", Arity.ONE, parameter::parse);
  }

  /** Returns it with a default: a value, or words for one that depends on the run. */
  public Option<T> byDefault(Object value) {
    return new Option<>(names, label, meaning, String.valueOf(value), arity, reader);
  }

  /** Returns it with one command's own line of help, and no default. */
  public Option<T> meaning(String line) {
    return new Option<>(names, label, line, "", arity, reader);
  }

  /** Returns its meaning and its default. */
  public String help() {
    return fallback.isEmpty() ? meaning : meaning + " (default: " + fallback + ")";
  }

  /** Returns how it is written, as in {@code -o, --output DIR}. */
  public String usage() {
    return (String.join(", ", names) + " " + label).strip();
  }

  public String name() {
    return names.get(names.size() - 1);
  }

  /** Returns it for picocli, which only splits the command line: every value stays text. */
  public OptionSpec spec() {
    OptionSpec.Builder spec = OptionSpec.builder(names.toArray(String[]::new));
    switch (arity) {
      case NONE -> spec.arity("0").type(boolean.class);
      case OPTIONAL -> spec.arity("0..1").type(String.class).fallbackValue("true");
      case ONE -> spec.arity("1").type(String.class);
      case REPEATED -> spec.arity("1").type(String[].class);
    }
    return spec.paramLabel(label.isEmpty() ? "VALUE" : label).build();
  }
}
