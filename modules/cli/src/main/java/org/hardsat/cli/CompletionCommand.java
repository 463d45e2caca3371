package org.hardsat.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.analysis.Measure;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.command.ParameterOptions;
import org.hardsat.engine.Registry;
import org.hardsat.engine.Runner;
import org.hardsat.extension.Extension;
import org.hardsat.gen.Transform;
import org.hardsat.solver.Solver;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code hardsat completion}: picocli's script, for which each family is a subcommand. */
final class CompletionCommand extends Command {
  CompletionCommand() {
    super(
        "completion",
        "",
        "Prints a script that completes commands, ids and options in bash and zsh",
        "source <(hardsat completion)");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Options.PLUGIN_PATH);
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    invocation.operands(0, 0);
    invocation.terminal().print(script(invocation.registry()));
    return SUCCESS;
  }

  static String script(Registry registry) {
    CommandSpec root = CommandSpec.create().name("hardsat");
    for (Command command : Commands.ALL) {
      List<Option<?>> options = new ArrayList<>(command.options());
      options.addAll(Options.EVERYWHERE);
      CommandSpec spec = spec(options, registry);
      for (Extension subject :
          command.subject().stream().flatMap(kind -> registry.list(kind).stream()).toList()) {
        List<Option<?>> all = new ArrayList<>(ParameterOptions.of(subject, options));
        all.addAll(options);
        if (isPlain(subject.id())) {
          spec.addSubcommand(subject.id(), spec(all, registry));
        }
      }
      String[] words = command.name().split(" ", 2);
      CommandLine first = root.subcommands().get(words[0]);
      (first == null ? root : first.getCommandSpec()).addSubcommand(words[words.length - 1], spec);
    }
    return AutoComplete.bash("hardsat", new CommandLine(root));
  }

  private static CommandSpec spec(List<Option<?>> options, Registry registry) {
    CommandSpec spec = CommandSpec.create();
    for (Option<?> option : options) {
      List<String> values = values(option, registry);
      if (option.names().stream().allMatch(CompletionCommand::isPlain)) {
        spec.addOption(
            values.isEmpty()
                ? option.spec()
                : option.spec().toBuilder().completionCandidates(values).build());
      }
    }
    return spec;
  }

  private static List<String> values(Option<?> option, Registry registry) {
    return switch (option.name()) {
      case "--solver", "--with" -> ids(Solver.class, registry);
      case "--measure" -> ids(Measure.class, registry);
      case "--then" -> ids(Transform.class, registry);
      case "--runner" -> ids(Runner.class, registry);
      default ->
          option.label().matches("[a-z]+(\\|[a-z]+)+")
              ? List.of(option.label().split("\\|", -1))
              : List.of();
    };
  }

  private static List<String> ids(Class<? extends Extension> kind, Registry registry) {
    return registry.list(kind).stream()
        .map(Extension::id)
        .filter(CompletionCommand::isPlain)
        .toList();
  }

  /** A plugin's names go into a script unquoted, so only those that a shell leaves alone do. */
  private static boolean isPlain(String name) {
    return name.matches("[\\w.-]+");
  }
}
