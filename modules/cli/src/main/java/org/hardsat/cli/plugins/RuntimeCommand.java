package org.hardsat.cli.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Terminal;
import org.hardsat.runtime.Image;
import org.hardsat.runtime.ImageContents;
import org.hardsat.store.TerminalText;

/** {@code hardsat runtime}. */
public final class RuntimeCommand extends Command {
  private static final Option<String> WITH =
      Option.repeated(
              "ID,...", "Solvers, runners and third-party plugins to include, or all", "--with")
          .byDefault("none");
  private static final Option<String> ADD_MODULES =
      Option.repeated(
          "MODULE,...",
          "Further modules of the JDK, for plugins that are to be loaded later",
          "--add-modules");

  private final Class<?> main;

  /** Creates the command, whose images start this class. */
  public RuntimeCommand(Class<?> main) {
    super(
        "runtime",
        "-o DIR",
        "Builds a copy of hardsat that needs no JDK, with only the plugins that you name",
        "hardsat runtime -o pure --with bitset-java,sat4j",
        "hardsat runtime -o mine --with bitset,my-solver --plugin-path my-solver.jar");
    this.main = main;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Options.OUTPUT_FOLDER.meaning("A new or empty folder; start DIR/bin/hardsat"),
        WITH,
        ADD_MODULES,
        Options.FORCE.meaning("Replace an earlier image, and nothing else"),
        Options.PLUGIN_PATH);
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    invocation.operands(0, 0);
    Path folder = invocation.outputFolder();
    Terminal terminal = invocation.terminal();
    ImageContents contents =
        ImageContents.of(
            invocation.registry(), main, invocation.items(WITH), invocation.items(ADD_MODULES));
    long bytes = Image.build(contents, folder, invocation.has(Options.FORCE), terminal::warning);
    String made =
        String.format(
            Locale.ROOT,
            "%s: %.0f MB, with %s",
            folder.resolve("bin/hardsat"),
            bytes / 1e6,
            String.join(", ", contents.ids()));
    terminal.print(TerminalText.oneLine(made) + "\n");
    return SUCCESS;
  }
}
