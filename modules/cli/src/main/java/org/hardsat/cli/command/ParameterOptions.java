package org.hardsat.cli.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Parameter;

/** Derives options from an extension's parameter table. */
public final class ParameterOptions {
  private static final Map<String, String> SHORT_NAMES =
      Map.of("vars", "-n", "clauses", "-m", "ratio", "-r", "width", "-k");

  private ParameterOptions() {}

  /** Returns them all but those whose name the command has, which only a spec can set. */
  public static List<Option<?>> of(Extension extension, List<Option<?>> taken) {
    Set<String> reserved = new HashSet<>();
    taken.forEach(option -> reserved.addAll(option.names()));
    List<Option<?>> options = new ArrayList<>();
    for (Parameter<?> parameter : extension.parameters()) {
      String name = "--" + parameter.name();
      String letter = SHORT_NAMES.get(parameter.name());
      boolean truth = parameter.type() == Boolean.class;
      if (!reserved.contains(name)) {
        options.add(
            new Option<>(
                letter == null ? List.of(name) : List.of(letter, name),
                truth ? "" : Number.class.isAssignableFrom(parameter.type()) ? "N" : "VALUE",
                describe(parameter),
                "",
                truth ? Option.Arity.OPTIONAL : Option.Arity.ONE,
                text -> text));
      }
    }
    return options;
  }

  /** Returns a parameter's meaning, range and default. */
  public static <T> String describe(Parameter<T> parameter) {
    String otherwise =
        parameter
            .defaultValue()
            .map(value -> "; default: " + parameter.format(value))
            .orElse(parameter.required() ? "; required" : "");
    return parameter.meaning() + " (" + parameter.range() + otherwise + ")";
  }
}
