package org.hardsat.cli.solvers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Terminal;
import org.hardsat.extension.UsageException;
import org.hardsat.workbench.fuzz.FuzzFinding;
import org.hardsat.workbench.fuzz.FuzzTarget;
import org.hardsat.workbench.fuzz.GivenFailures;

/** {@code hardsat shrink}. */
public final class ShrinkCommand extends Command {
  private static final Option<String> SOLVER =
      Options.SOLVER.meaning("The solver that fails: an id from hardsat plugins, or a program");
  private static final Option<String> OUTPUT =
      Option.text("FILE", "Where the result goes, and the least so far", "-o", "--output")
          .byDefault("standard output");
  private static final Option<String> REFERENCE =
      Option.text("ID", "The solver that looks for a model which the other denies", "--reference")
          .byDefault("a search in Java");

  public ShrinkCommand() {
    super(
        "shrink",
        "FILE",
        "Shrinks a formula on which a solver fails, until no clause or literal can go",
        "hardsat shrink a.cnf --solver 'echo s UNSATISFIABLE' -o least.cnf");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        SOLVER,
        OUTPUT,
        Options.FORCE.meaning("Replace the file of -o"),
        REFERENCE,
        TargetOptions.SHRINK_TIMEOUT.byDefault("none"),
        TargetOptions.TIMEOUT,
        TargetOptions.MEMORY,
        Options.LENIENT,
        Options.PLUGIN_PATH);
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    Path file = Invocation.path(invocation.operands(1, 1).get(0));
    String solver =
        invocation
            .value(SOLVER)
            .orElseThrow(() -> new UsageException("name the solver that fails, with --solver"));
    FuzzTarget target = TargetOptions.target(invocation, solver);
    Optional<Path> output =
        invocation.value(OUTPUT).filter(name -> !name.equals("-")).map(Invocation::path);
    Terminal terminal = invocation.terminal();
    try (GivenFailures given =
        new GivenFailures(target, TargetOptions.reader(invocation), invocation.value(REFERENCE))) {
      FuzzFinding finding =
          given.shrink(
              file,
              terminal.in(),
              output,
              invocation.has(Options.FORCE),
              invocation.time(TargetOptions.SHRINK_TIMEOUT),
              terminal::aside);
      if (output.isPresent()) {
        terminal.print(finding.summary() + "\n  " + finding.command() + "\n");
      } else {
        finding.writeTo(terminal.out());
      }
    }
    return SUCCESS;
  }
}
