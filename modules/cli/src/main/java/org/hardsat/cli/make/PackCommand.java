package org.hardsat.cli.make;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Rows;
import org.hardsat.export.competition.Packer;

/** {@code hardsat pack}. */
public final class PackCommand extends Command {
  /** A class of their own, as every command is built on every run. */
  private static final class Own {
    static final Option<String> NAME =
        Option.text("TEXT", "Put this and _ before each file's own name", "--name");
    static final Option<String> CLEAN =
        Option.flag("Remove tautologies and repeated literals, which changes the hash", "--clean");
    static final Option<String> RENUMBER =
        Option.flag("Close the gaps among the variables, which changes the hash", "--renumber");

    private Own() {}
  }

  public PackCommand() {
    super(
        "pack",
        "PATH... -o DIR",
        "Writes formulas for the SAT Competition, as HASH-NAME.cnf.xz",
        "hardsat pack formulas/ --name uniform -o submission/",
        "hardsat pack a.cnf circuit.cnf.xz --clean --bare -o submission/");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Options.OUTPUT_FOLDER,
        Own.NAME,
        Own.CLEAN,
        Own.RENUMBER,
        FormulaOutput.BARE,
        Options.FORCE.meaning("Replace a file of the same name and other bytes"),
        Options.FORMAT,
        Options.JOBS,
        Options.LENIENT);
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    List<Path> paths =
        Invocation.withOneDash(invocation.operands(1, Integer.MAX_VALUE)).stream()
            .map(Invocation::path)
            .toList();
    Packer packer =
        new Packer(
            invocation.terminal().in(),
            invocation.outputFolder(),
            invocation.value(Own.NAME),
            invocation.has(FormulaOutput.BARE),
            invocation.has(Own.CLEAN),
            invocation.has(Own.RENUMBER),
            invocation.has(Options.LENIENT),
            invocation.has(Options.FORCE));
    try (Rows rows = invocation.rows(Packer.COLUMNS)) {
      return packer.pack(paths, invocation.jobs(), invocation.terminal(), rows) == 0
          ? SUCCESS
          : FAILURE;
    }
  }
}
