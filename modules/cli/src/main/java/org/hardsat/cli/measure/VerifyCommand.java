package org.hardsat.cli.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hardsat.cert.Verification;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.store.TerminalText;

/** {@code hardsat verify}. */
public final class VerifyCommand extends Command {
  public VerifyCommand() {
    super(
        "verify",
        "DIR",
        "Checks a dataset's hashes and certificates, with no solver",
        "hardsat verify formulas/");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Options.JOBS
            .meaning("Threads, which share formulas and large trees")
            .byDefault("all cores"));
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    Path dataset = Invocation.path(invocation.operands(1, 1).get(0));
    Verification verification = invocation.engine().build().verify(dataset);
    for (String line : verification.lines()) {
      invocation.terminal().print(TerminalText.oneLine(line) + "\n");
    }
    return verification.passed() ? SUCCESS : FAILURE;
  }
}
