package org.hardsat.cli.make;

import java.io.IOException;
import java.util.List;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Rows;
import org.hardsat.export.proof.ProofExport;
import org.hardsat.extension.Parameter;

/** {@code hardsat proofs}. */
public final class ProofsCommand extends Command {
  /** A class of their own, as every command is built on every run. */
  private static final class Own {
    static final Option<ProofExport.Format> AS =
        Option.of(
                "lrat|drat",
                Parameter.choice("--as", ProofExport.Format.class, "The format of the proofs"))
            .byDefault("lrat");

    private Own() {}
  }

  public ProofsCommand() {
    super(
        "proofs",
        "DATASET -o DIR",
        "Writes the proofs of a dataset's certificates as LRAT or DRAT, for other checkers",
        "hardsat proofs certified/ -o proofs/",
        "hardsat proofs certified/ --as drat -o proofs/");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Options.OUTPUT_FOLDER,
        Own.AS,
        Options.FORCE.meaning("Replace a file of the same name and other bytes"),
        Options.FORMAT,
        Options.JOBS);
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    ProofExport export =
        new ProofExport(
            Invocation.path(invocation.operands(1, 1).get(0)),
            invocation.outputFolder(),
            invocation.get(Own.AS),
            invocation.has(Options.FORCE));
    try (Rows rows = invocation.rows(ProofExport.COLUMNS)) {
      return export.run(invocation.jobs(), invocation.terminal(), rows) == 0 ? SUCCESS : FAILURE;
    }
  }
}
