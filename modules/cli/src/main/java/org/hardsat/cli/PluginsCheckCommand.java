package org.hardsat.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.rows.Text;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.Spec;
import org.hardsat.solver.Solver;

/** {@code hardsat plugins check}. The solver is loaded in a child process alone. */
final class PluginsCheckCommand implements Command {
  private static final double SECONDS = 60;
  private static final double SCALE_OF_PROGRAMS = 0.02;

  private static final Option<Double> TIMEOUT =
      Option.of(
          "SECONDS",
          Parameter.realAbove("--timeout", 0, 1e9, "The time for each check (default: 60)"));
  private static final Option<Double> SCALE =
      Option.of(
          "X",
          Parameter.realAbove(
              "--scale",
              0,
              1e4,
              "Multiplies the random rounds (default: 1, or 0.02 for a solver that runs a command)"));
  private static final Option<Long> SEED =
      Option.of(
          "N",
          Parameter.count(
              "--seed", Long.MIN_VALUE, Long.MAX_VALUE, "Draws other formulas (default: 1)"));

  @Override
  public String name() {
    return "plugins check";
  }

  @Override
  public String summary() {
    return "Runs the conformance suite on a solver, and reports wrong answers, crashes and hangs";
  }

  @Override
  public String operands() {
    return "SOLVER";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TIMEOUT, SCALE, SEED);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "hardsat plugins check ipasir:library=./libmysolver.so",
        "hardsat plugins check process:command=picosat",
        "hardsat plugins check mine --plugin-path mine.jar --scale 10");
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    String solver = invocation.operands(1, 1).get(0);
    Spec spec = Spec.parse(solver);
    invocation.registry().get(Solver.class, spec.id());
    double usual = spec.values().containsKey("command") ? SCALE_OF_PROGRAMS : 1;
    Duration limit = Duration.ofNanos(Math.round(invocation.value(TIMEOUT).orElse(SECONDS) * 1e9));
    CheckProcess.Request request =
        new CheckProcess.Request(
            solver,
            invocation.value(SCALE).orElse(usual),
            invocation.value(SEED).orElse(1L),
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
        terminal.print(Text.oneLine(line) + "\n");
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
                  + " checks were not run");
        }
      }
    }
    if (failed > 0) {
      throw new HardsatException(solver + " failed " + failed + " of " + done + " checks");
    }
    terminal.print(Text.oneLine(solver) + " passed all " + done + " checks\n");
    return Main.SUCCESS;
  }
}
