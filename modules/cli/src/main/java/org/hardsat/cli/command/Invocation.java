package org.hardsat.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hardsat.cli.terminal.Rows;
import org.hardsat.cli.terminal.Terminal;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.internal.Codec;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Input;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.solver.Solver;
import org.hardsat.solver.program.SolverName;
import org.jspecify.annotations.Nullable;

/** A command as the user typed it. */
public final class Invocation {
  /** The endings of formulas, rows and reports. Folders such as {@code r4.26} have dots too. */
  private static final String FILE_NAME =
      "(?is).*[^/]\\.([a-z]?(cnf|dimacs)|csv|dat|drat|html?|jsonl?|lrat|npz|out|pdf|sat|tsv|txt)";

  private final Command command;
  private final Terminal terminal;
  private final Registry registry;
  private final List<Option<?>> own = new ArrayList<>();
  private final @Nullable Extension subject;
  private final List<Option<?>> parameters;
  private final Parser.Parsed parsed;

  public Invocation(Command command, List<String> words, Terminal terminal) {
    this.command = command;
    this.terminal = terminal;
    registry =
        command.options().contains(Options.PLUGIN_PATH)
            ? PluginPath.registry(words)
            : Registry.of(List.of());
    own.addAll(command.options());
    own.addAll(Options.EVERYWHERE);
    int first = command.subject().isPresent() ? Parser.firstOperand(own, words) : -1;
    subject =
        first < 0 ? null : registry.get(command.subject().get(), Spec.parse(words.get(first)).id());
    parameters = subject == null ? List.of() : ParameterOptions.of(subject, own);
    if (command.subject().isPresent() && subject == null && !asksForHelp(words)) {
      throw missingSubject();
    }
    List<Option<?>> all = new ArrayList<>(parameters);
    all.addAll(own);
    parsed = Parser.parse(all, words);
  }

  private static boolean asksForHelp(List<String> words) {
    return Options.HELP.names().stream().anyMatch(words::contains);
  }

  private UsageException missingSubject() {
    List<String> ids =
        registry.list(command.subject().orElseThrow()).stream().map(Extension::id).toList();
    return new UsageException(usage() + "; choose from " + String.join(", ", ids));
  }

  private String usage() {
    return ("write hardsat " + command.name() + " " + command.operands()).strip();
  }

  public String help() {
    return subject == null
        ? Help.of(command, own, registry)
        : Help.of(command, own, subject, parameters);
  }

  public Terminal terminal() {
    return terminal;
  }

  public Registry registry() {
    return registry;
  }

  /** Returns every use of an option, in the order given. */
  public List<Parser.Given> given() {
    return parsed.options();
  }

  public boolean has(Option<?> option) {
    return !texts(option).isEmpty();
  }

  public <T> Optional<T> value(Option<T> option) {
    List<String> texts = texts(option);
    return texts.isEmpty() ? Optional.empty() : Optional.of(option.reader().apply(texts.get(0)));
  }

  /** Returns the value of an option whose default is a value. */
  public <T> T get(Option<T> option) {
    return value(option).orElseGet(() -> option.reader().apply(option.fallback()));
  }

  /** Returns the items of an option that takes lists with commas, and may be repeated. */
  public List<String> items(Option<String> option) {
    return texts(option).stream()
        .flatMap(list -> Arrays.stream(list.split(",", -1)))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  public int jobs() {
    return value(Options.JOBS).orElse(Runtime.getRuntime().availableProcessors());
  }

  public Optional<Duration> time(Option<Double> seconds) {
    return value(seconds).map(Invocation::duration);
  }

  public static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  /** Returns the folder of {@code -o}, for a command that cannot do without one. */
  public Path outputFolder() {
    String advice = command.name() + " writes several files";
    value(Options.OUTPUT_FOLDER).ifPresent(name -> warnIfNamedLikeFile(name, advice));
    return value(Options.OUTPUT_FOLDER)
        .filter(name -> !name.equals("-"))
        .map(Invocation::path)
        .orElseThrow(
            () ->
                new UsageException(
                    command.name() + " needs a folder; give one with -o, as in -o out/"));
  }

  /** Warns that a folder is about to be made under a name that suggests a file. */
  public void warnIfNamedLikeFile(String folder, String advice) {
    if ((Codec.isPacked(folder) || Pattern.matches(FILE_NAME, folder))
        && !Files.exists(path(folder))) {
      terminal.warning(
          folder
              + " will be a folder, not a file; "
              + advice
              + ". End the name in / to go without this warning");
    }
  }

  /** Starts to print rows with these keys, in the format that was asked for. */
  public Rows rows(List<String> columns) throws IOException {
    return new Rows(get(Options.FORMAT), columns, terminal);
  }

  /** Returns the operands as paths, for a command that reads each file more than once. */
  public List<Path> files() {
    List<String> names = operands(1, Integer.MAX_VALUE);
    if (names.contains("-")) {
      throw new UsageException(
          command.name() + " cannot read standard input; name files or folders");
    }
    return names.stream().map(Invocation::path).toList();
  }

  public List<String> texts(Option<?> option) {
    List<String> texts = new ArrayList<>(1);
    for (Parser.Given given : parsed.options()) {
      if (given.name().equals(option.name())) {
        texts.add(given.value());
      }
    }
    return texts;
  }

  /** Returns the operands, if there are that many. */
  public List<String> operands(int least, int most) {
    List<String> operands = parsed.operands();
    if (operands.size() < least) {
      throw new UsageException("too few arguments; " + usage());
    } else if (operands.size() > most) {
      throw new UsageException("unexpected argument '" + operands.get(most) + "'; " + usage());
    }
    return operands;
  }

  /** Returns the extension of the first operand, with the parameters that were given as options. */
  public String subject() {
    Spec spec = Spec.parse(operands(1, Integer.MAX_VALUE).get(0));
    Map<String, String> values = new LinkedHashMap<>(spec.values());
    for (Option<?> option : parameters) {
      for (String text : texts(option)) {
        if (values.put(option.name().substring(2), text) != null) {
          throw new UsageException(option.name() + " is also in '" + spec + "'; give it once");
        }
      }
    }
    return new Spec(spec.id(), values).toString();
  }

  /** Reads the name of a solver: an installed id or a program, with any label. */
  public SolverName solver(String text) {
    List<String> ids = registry.list(Solver.class).stream().map(Solver::id).toList();
    return SolverName.parse(text, ids::contains);
  }

  /** Returns the names of inputs, if standard input is among them at most once. */
  public static List<String> withOneDash(List<String> names) {
    if (names.indexOf("-") != names.lastIndexOf("-")) {
      throw new UsageException("- is given twice, and standard input can be read only once");
    }
    return names;
  }

  /** Returns the formulas that these files and folders hold. */
  public List<Input> inputs(List<String> names) {
    List<Input> inputs = new ArrayList<>();
    for (String name : withOneDash(names)) {
      inputs.addAll(
          name.equals("-") ? List.of(input(name)) : Input.under(path(name), terminal::warning));
    }
    return inputs;
  }

  public Input input(String name) {
    return name.equals("-") ? Input.of(name, terminal.in()) : Input.of(path(name));
  }

  public static Path path(String name) {
    if (name.isEmpty()) {
      throw new UsageException("a path is empty; write . for the current folder");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new HardsatException(
          "cannot use the path " + name + ": " + e.getReason() + "; try LC_ALL=C.UTF-8", e);
    }
  }

  /** Returns an engine's settings, as far as the shared options give them. */
  public Hardsat.Builder engine() {
    Hardsat.Builder engine = Hardsat.builder().registry(registry).listener(terminal);
    value(Options.SOLVER).ifPresent(engine::solver);
    value(Options.JOBS).ifPresent(engine::jobs);
    value(Options.MAX_TRIES).ifPresent(engine::maxTries);
    time(Options.TIMEOUT).ifPresent(engine::timeout);
    return engine.lenient(has(Options.LENIENT));
  }
}
