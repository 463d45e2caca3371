package org.hardsat.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Help;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.command.Parser;
import org.hardsat.cli.make.CalibrateCommand;
import org.hardsat.cli.make.ExportCommand;
import org.hardsat.cli.make.GenCommand;
import org.hardsat.cli.make.PackCommand;
import org.hardsat.cli.make.ProofsCommand;
import org.hardsat.cli.make.TransformCommand;
import org.hardsat.cli.measure.AnalyzeCommand;
import org.hardsat.cli.measure.RulesCommand;
import org.hardsat.cli.measure.StudyCommand;
import org.hardsat.cli.measure.TheoryCommand;
import org.hardsat.cli.measure.VerifyCommand;
import org.hardsat.cli.plugins.PluginsCommand;
import org.hardsat.cli.plugins.RuntimeCommand;
import org.hardsat.cli.solvers.CompareCommand;
import org.hardsat.cli.solvers.FuzzCommand;
import org.hardsat.cli.solvers.PluginsCheckCommand;
import org.hardsat.cli.solvers.ShrinkCommand;
import org.hardsat.cli.solvers.SolveCommand;
import org.hardsat.cli.terminal.Terminal;
import org.hardsat.engine.Hardsat;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.internal.Suggestions;

/**
 * All commands, and the choice of one by the first word.
 *
 * <p>picocli's subcommands are not used. They need every command's options before any word is read,
 * which loads the study and export modules on each start, and a family's options are not known
 * until the plugin path and the first operand have been read.
 */
final class Commands {
  static final List<Command> ALL =
      List.of(
          new GenCommand(),
          new TransformCommand(),
          new AnalyzeCommand(),
          new SolveCommand(),
          new VerifyCommand(),
          new ProofsCommand(),
          new CompareCommand(),
          new CalibrateCommand(),
          new StudyCommand(),
          new ExportCommand(),
          new PackCommand(),
          new RulesCommand(),
          new TheoryCommand(),
          new FuzzCommand(),
          new ShrinkCommand(),
          new PluginsCommand(),
          new PluginsCheckCommand(),
          new RuntimeCommand(Main.class),
          new CompletionCommand());

  private Commands() {}

  static int run(List<String> arguments, Terminal terminal) throws IOException {
    int at = positionOfCommand(arguments);
    if (at == arguments.size()) {
      throw new UsageException(
          "no command; choose from " + String.join(", ", names()) + ", or see --help");
    }
    List<String> rest = new ArrayList<>(arguments);
    String word = rest.remove(at);
    if (word.equals("--version") || word.equals("-V")) {
      terminal.print("hardsat " + Hardsat.version() + "\n");
      return Command.SUCCESS;
    }
    if (word.equals("help") || Options.HELP.names().contains(word)) {
      if (at == rest.size() || rest.get(at).startsWith("-")) {
        terminal.print(Help.overview(ALL));
        return Command.SUCCESS;
      }
      word = rest.remove(at);
      rest.add(Options.HELP.name());
    }
    Command command = named(withSecondWord(word, rest));
    Invocation invocation = new Invocation(command, rest, terminal);
    if (invocation.has(Options.HELP)) {
      terminal.print(invocation.help());
      return Command.SUCCESS;
    }
    terminal.begin(command.name(), invocation.has(Options.QUIET));
    int code = command.run(invocation);
    // Only now, as a command that needed a broken plugin has named it in its one line of error.
    invocation.registry().pluginProblems().forEach(terminal::warning);
    return code;
  }

  /** Takes the first operand out of the rest, if the name of a command goes on with it. */
  private static String withSecondWord(String word, List<String> rest) {
    int second = Parser.firstOperand(Options.EVERYWHERE, rest);
    return second >= 0 && names().contains(word + " " + rest.get(second))
        ? word + " " + rest.remove(second)
        : word;
  }

  /** Skips the options that every command has, as they may also come before it. */
  private static int positionOfCommand(List<String> arguments) {
    int at = 0;
    while (at < arguments.size()) {
      String word = arguments.get(at);
      if (word.equals(Options.PLUGIN_PATH.name())) {
        at += 2;
      } else if (word.startsWith(Options.PLUGIN_PATH.name() + "=")
          || word.equals(Options.DEBUG.name())
          || word.equals(Options.QUIET.name())) {
        at++;
      } else {
        break;
      }
    }
    return Math.min(at, arguments.size());
  }

  private static Command named(String word) {
    for (Command command : ALL) {
      if (command.name().equals(word)) {
        return command;
      }
    }
    throw new UsageException(
        word.startsWith("-")
            ? Suggestions.unknown("option", word, List.of("--help", "--version"))
                + " (other options follow a command)"
            : Suggestions.unknown("command", word, names()));
  }

  private static List<String> names() {
    return ALL.stream().map(Command::name).toList();
  }
}
