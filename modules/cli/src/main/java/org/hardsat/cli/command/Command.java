package org.hardsat.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Extension;

/** One command: what it takes, its help, and what it does. */
public interface Command {
  /** The exit codes of a command that has run. */
  int SUCCESS = 0;

  int FAILURE = 1;

  /** Returns the word that users type. */
  String name();

  /** Returns one line of help. */
  String summary();

  /** Returns its operands as the usage line shows them, such as {@code NAME PATH...}. */
  String operands();

  /** Returns its options, but for those that every command has. */
  List<Option<?>> options();

  /** Returns commands that show it in use. */
  List<String> examples();

  /** Returns the kind of extension that its first operand names, whose parameters are options. */
  default Optional<Class<? extends Extension>> subject() {
    return Optional.empty();
  }

  /** Returns what its help says after the options. */
  default String moreHelp(Registry registry) {
    return "";
  }

  /**
   * Does the work, and returns the exit code.
   *
   * @throws IOException if standard output fails
   */
  int run(Invocation invocation) throws IOException;
}
