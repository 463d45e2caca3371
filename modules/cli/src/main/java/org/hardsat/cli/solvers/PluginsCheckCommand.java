package org.hardsat.cli.solvers;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Terminal;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.Spec;
import org.hardsat.solver.Solver;
import org.hardsat.solver.program.SolverName;
import org.hardsat.store.TerminalText;

/** {@code hardsat plugins check}. The solver is loaded in a child process alone. */
public final class PluginsCheckCommand extends Command {
  private static final double ROUNDS_OF_PROGRAMS = 0.02;

  private static final Option<Double> TIMEOUT =
      Options.TIMEOUT.meaning("The time for each check").byDefault(60);
  private static final Option<Double> ROUNDS =
      Option.of(
              "X",
              Parameter.realAbove("--rounds", 0, 1e4, "Multiplies the number of random rounds"))
          .byDefault("1, or " + ROUNDS_OF_PROGRAMS + " for a solver that runs a command");
  private static final Option<Long> SEED =
      Options.SEED.meaning("Draws other formulas and calls").byDefault(1);

  public PluginsCheckCommand() {
    super(
        "plugins check",
        "SOLVER",
        "Runs the conformance suite on a solver, and reports wrong answers, crashes and hangs",
        "hardsat plugins check sat4j --rounds 0.02 --seed 2",
        "hardsat plugins check process:command=picosat --rounds 0.002");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TIMEOUT, ROUNDS, SEED, Options.PLUGIN_PATH);
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    String solver = invocation.operands(1, 1).get(0);
    SolverName name = invocation.solver(solver);
    Spec spec = name.unknownWord().map(Spec::parse).orElse(name.spec());
    invocation.registry().get(Solver.class, spec.id());
    double usual = spec.values().containsKey("command") ? ROUNDS_OF_PROGRAMS : 1;
    Duration limit = Invocation.duration(invocation.get(TIMEOUT));
    CheckProcess.Request request =
        new CheckProcess.Request(
            spec.toString(),
            invocation.value(ROUNDS).orElse(usual),
            invocation.get(SEED),
            invocation.registry().pluginPath());
    Terminal terminal = invocation.terminal();
    int failed = 0;
    int done = 0;
    try (CheckProcess child = CheckProcess.start(request, limit)) {
      List<String> checks = child.checks();
      for (String check : checks) {
        String fault = child.nextFault();
        done++;
        failed += fault.isEmpty() ? 0 : 1;
        String line = fault.isEmpty() ? "ok      " + check : "FAILED  " + check + ": " + fault;
        terminal.print(TerminalText.oneLine(line) + "\n");
        terminal.out().flush();
        if (child.isLost()) {
          throw new HardsatException(
              solver
                  + " failed the check '"
                  + check
                  + "': "
                  + fault
                  + "; "
                  + (checks.size() - done)
                  + " checks were not run; hardsat fuzz shrinks crashes and hangs");
        }
      }
    }
    if (failed > 0) {
      throw new HardsatException(solver + " failed " + failed + " of " + done + " checks");
    }
    terminal.print(TerminalText.oneLine(solver) + " passed all " + done + " checks\n");
    return SUCCESS;
  }
}
