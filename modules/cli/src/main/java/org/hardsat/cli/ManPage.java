package org.hardsat.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Libraries;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.command.ParameterOptions;
import org.hardsat.cli.command.PluginPath;
import org.hardsat.cli.plugins.InstalledExtension;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Parameter;
import org.hardsat.store.TerminalText;

/** Writes an image's man page and shell completion, from the tables that help comes from. */
public final class ManPage {
  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  /** Writes below the {@code share} folder that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Libraries.configure();
    Registry registry = PluginPath.registry(List.of());
    Path pages = Files.createDirectories(Path.of(arguments[0], "man", "man1"));
    Files.writeString(pages.resolve("hardsat.1"), new ManPage().roff(registry));
    Path scripts = Files.createDirectories(Path.of(arguments[0], "bash-completion", "completions"));
    Files.writeString(scripts.resolve("hardsat"), CompletionCommand.script(registry));
  }

  private String roff(Registry registry) {
    page.append(".TH HARDSAT 1 \"\" \"hardsat ")
        .append(Hardsat.version())
        .append("\"\n.ad l\n.nh\n");
    block(".SH NAME", "hardsat - make SAT formulas that are hard on purpose, and measure why");
    block(".SH SYNOPSIS", "hardsat COMMAND [OPTION...]");
    block(
        ".SH DESCRIPTION",
        "An extension is written id or id:key=value,key=value. The first operand of gen, transform"
            + " and theory also takes --key value. Results go to standard output, and warnings and"
            + " progress to standard error. Every command has these options:");
    options(Options.EVERYWHERE);
    page.append(".SH COMMANDS\n");
    for (Command command : Commands.ALL) {
      block(".SS " + escape(command.name() + " " + command.operands()).strip(), command.summary());
      options(command.options());
      page.append(".PP\n.EX\n");
      command.examples().forEach(example -> page.append(escape(example)).append('\n'));
      page.append(".EE\n");
    }
    for (InstalledExtension.Kind kind : InstalledExtension.Kind.values()) {
      page.append(".SH ").append(kind.plural().toUpperCase(Locale.ROOT)).append('\n');
      for (Extension extension : registry.list(kind.type())) {
        term(extension.id(), extension.summary());
        page.append(".RS\n");
        for (Parameter<?> parameter : extension.parameters()) {
          term(parameter.name(), ParameterOptions.describe(parameter));
        }
        page.append(".RE\n");
      }
    }
    page.append(".SH ENVIRONMENT\n");
    term("HARDSAT_PLUGIN_PATH", "Added to --plugin-path");
    term("HARDSAT_JAVA_OPTS", "Options for the JVM, such as -Xmx8g");
    term("HARDSAT_CPU", "avx2 or portable: a lower level for the native kernel");
    page.append(".SH EXIT STATUS\n");
    term("0", "Success; from solve, the time ran out");
    term("1", "Bad input or a failed job");
    term("2", "A wrong command line");
    term("10, 20", "From solve: satisfiable, unsatisfiable");
    term("130, 141, 143", "Ctrl-C; the reader of standard output has left; SIGTERM");
    return page.toString();
  }

  private void options(List<Option<?>> options) {
    for (Option<?> option : options) {
      term(option.usage(), option.help());
    }
  }

  private void term(String term, String meaning) {
    block(".TP\n\\fB" + escape(term) + "\\fR", meaning);
  }

  private void block(String request, String text) {
    page.append(request).append('\n').append(escape(text)).append('\n');
  }

  private static String escape(String text) {
    String line =
        TerminalText.oneLine(text).replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
    return line.startsWith(".") ? "\\&" + line : line;
  }
}
