package org.hardsat.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hardsat.analysis.Measure;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.command.ParameterOptions;
import org.hardsat.cli.command.Parser;
import org.hardsat.cli.plugins.InstalledExtension;
import org.hardsat.cli.terminal.Terminal;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Recipe;
import org.hardsat.engine.Registry;
import org.hardsat.engine.Runner;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Transform;
import org.hardsat.solver.Solver;

/** Shows tests the tables of the command line, which are private to this package. */
public final class CommandTables {
  /** A command, as its help has it. */
  public record CommandRow(
      String name,
      String operands,
      String summary,
      List<OptionRow> options,
      List<String> examples) {}

  /** An option. Its label is empty for a flag, and its fallback if it has no default. */
  public record OptionRow(
      List<String> names, String label, String meaning, String fallback, boolean repeated) {
    /** Returns its long name. */
    public String name() {
      return names.get(names.size() - 1);
    }
  }

  private static final Map<String, Class<? extends Extension>> NAMING_AN_EXTENSION =
      Map.of(
          "--then",
          Transform.class,
          "--measure",
          Measure.class,
          "--solver",
          Solver.class,
          "--runner",
          Runner.class);

  private CommandTables() {}

  /** Returns every command, each with all its options. */
  public static List<CommandRow> commands() {
    return Commands.ALL.stream()
        .map(
            command ->
                new CommandRow(
                    command.name(),
                    command.operands(),
                    command.summary(),
                    rows(options(command)),
                    command.examples()))
        .toList();
  }

  /** Returns every extension by its kind and id, as in {@code family uniform}. */
  public static Map<String, Extension> extensions() {
    Registry registry = Registry.installed();
    Map<String, Extension> extensions = new TreeMap<>();
    for (InstalledExtension.Kind kind : InstalledExtension.Kind.values()) {
      for (Extension listed : registry.list(kind.type())) {
        extensions.put(kind.noun() + " " + listed.id(), registry.get(kind.type(), listed.id()));
      }
    }
    return extensions;
  }

  /** Returns the options that set an extension's parameters, if it is a command's first operand. */
  public static List<OptionRow> optionsOf(Extension extension) {
    return Commands.ALL.stream()
        .filter(command -> command.subject().filter(kind -> kind.isInstance(extension)).isPresent())
        .flatMap(command -> rows(ParameterOptions.of(extension, options(command))).stream())
        .toList();
  }

  /** Returns the first operand with its parameters, if it names an extension of this one's kind. */
  public static Optional<String> subject(List<String> words, Extension extension) {
    Command command = command(words);
    return command
        .subject()
        .filter(kind -> kind.isInstance(extension))
        .map(kind -> invocation(command, words).subject());
  }

  /**
   * Checks a command's options, their values, and the extensions that they name, and runs nothing.
   *
   * @throws UsageException if the command line is wrong
   */
  public static void parse(List<String> words) {
    Command command = command(words);
    Invocation invocation = invocation(command, words);
    options(command)
        .forEach(
            option ->
                invocation
                    .texts(option)
                    .forEach(text -> Objects.requireNonNull(option.reader().apply(text))));
    if (invocation.has(Options.PLUGIN_PATH)) {
      return;
    }
    command.subject().ifPresent(kind -> parse(kind, invocation.subject()));
    for (Parser.Given given : invocation.given()) {
      // A program of the reader's own is no extension.
      if (NAMING_AN_EXTENSION.containsKey(given.name()) && !given.value().startsWith("./")) {
        parse(NAMING_AN_EXTENSION.get(given.name()), given.value());
      } else if (given.name().equals("--where")) {
        Hardsat.create().describe(Recipe.of("uniform:vars=3,clauses=1").where(given.value()));
      }
    }
  }

  private static void parse(Class<? extends Extension> kind, String text) {
    Spec spec = Spec.parse(text);
    List<Parameter<?>> table = Registry.installed().get(kind, spec.id()).parameters();
    spec.values()
        .forEach(
            (key, value) ->
                table.stream()
                    .filter(parameter -> parameter.name().equals(key))
                    .findFirst()
                    .orElseThrow(() -> new UsageException(spec.id() + " has no parameter " + key))
                    .parse(value));
  }

  private static Command command(List<String> words) {
    String line = String.join(" ", words) + " ";
    return Commands.ALL.stream()
        .filter(command -> line.startsWith(command.name() + " "))
        .max(Comparator.comparing(Command::name))
        .orElseThrow(() -> new UsageException("no command starts " + line));
  }

  private static Invocation invocation(Command command, List<String> words) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    List<String> rest = words.subList(command.name().split(" ", -1).length, words.size());
    return new Invocation(
        command,
        new ArrayList<>(rest),
        new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false));
  }

  private static List<Option<?>> options(Command command) {
    return Stream.concat(command.options().stream(), Options.EVERYWHERE.stream()).toList();
  }

  private static List<OptionRow> rows(List<Option<?>> options) {
    return options.stream()
        .map(
            it ->
                new OptionRow(
                    it.names(),
                    it.label(),
                    it.meaning(),
                    it.fallback(),
                    it.arity() == Option.Arity.REPEATED))
        .toList();
  }
}
