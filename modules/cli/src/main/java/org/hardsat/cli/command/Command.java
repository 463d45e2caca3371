package org.hardsat.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Extension;

/** One command: what it takes, its help, and what it does. */
public abstract class Command {
  /** The exit codes of a command that has run. */
  public static final int SUCCESS = 0;

  public static final int FAILURE = 1;

  private final String name;
  private final String operands;
  private final String summary;
  private final List<String> examples;

  /**
   * Describes a command.
   *
   * @param name the word that users type
   * @param operands as the usage line shows them, such as {@code NAME PATH...}
   * @param summary one line of help
   */
  protected Command(String name, String operands, String summary, String... examples) {
    this.name = name;
    this.operands = operands;
    this.summary = summary;
    this.examples = List.of(examples);
  }

  public final String name() {
    return name;
  }

  public final String operands() {
    return operands;
  }

  public final String summary() {
    return summary;
  }

  public final List<String> examples() {
    return examples;
  }

  /** Returns its options, but for those that every command has. */
  public abstract List<Option<?>> options();

  /** Returns the kind of extension that its first operand names, whose parameters are options. */
  public Optional<Class<? extends Extension>> subject() {
    return Optional.empty();
  }

  /** Returns what its help says after the options. */
  public String moreHelp(Registry registry) {
    return "";
  }

  /**
   * Does the work, and returns the exit code.
   *
   * @throws IOException if standard output fails
   */
  public abstract int run(Invocation invocation) throws IOException;
}
