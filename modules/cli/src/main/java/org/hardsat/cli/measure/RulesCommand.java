package org.hardsat.cli.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Rows;
import org.hardsat.engine.Registry;
import org.hardsat.export.competition.Finding;
import org.hardsat.export.competition.HardnessRule;
import org.hardsat.export.competition.Rules;
import org.hardsat.export.competition.RulesCheck;
import org.hardsat.solver.SolverCatalog;

/** {@code hardsat rules}. */
public final class RulesCommand extends Command {
  /** A class of their own, as every command is built on every run. */
  private static final class Own {
    static final Option<String> MINISAT =
        Option.text(
                "COMMAND", "How to start MiniSat, or none to leave its rule unchecked", "--minisat")
            .byDefault("minisat");
    static final Option<String> SOLVER =
        Option.text(
            "ID", "Your own solver, as in ./mine; without it, its rule is left out", "--solver");
    static final Option<Double> TIMEOUT =
        Options.TIMEOUT.meaning(
            "Stop each run sooner than the rules do, which leaves its instance in doubt");
    static final Option<Integer> JOBS =
        Options.JOBS.meaning("Runs of a solver at once, which slow each other").byDefault(1);

    private Own() {}
  }

  public RulesCommand() {
    super(
        "rules",
        "PATH...",
        "Checks formulas against the SAT Competition's rules for benchmarks",
        "hardsat rules formulas/",
        "hardsat rules formulas/ --timeout 2 --format jsonl");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Own.MINISAT, Own.SOLVER, Own.TIMEOUT, Own.JOBS, Options.FORMAT, Options.PLUGIN_PATH);
  }

  @Override
  public String moreHelp(Registry registry) {
    return """

        The rules: 20 distinct instances, of which 10 take MiniSat over a minute and your
        own solver under an hour; comments before a header that counts the variables that
        appear; a clause on each line; no tautology or repeated literal.
        Each is passed, failed or unchecked. The exit code is 0 only if all are passed.
        """;
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    List<Path> paths = invocation.files();
    SolverCatalog solvers = invocation.registry().solvers();
    HardnessRule hardness =
        new HardnessRule(
            solvers,
            Optional.of(invocation.get(Own.MINISAT)).filter(command -> !command.equals("none")),
            invocation.value(Own.SOLVER).map(solvers::named),
            invocation.time(Own.TIMEOUT),
            invocation.get(Own.JOBS));
    RulesCheck check = new RulesCheck(Rules.SAT_COMPETITION, hardness, invocation.jobs());
    boolean passed;
    try (Rows rows = invocation.rows(Finding.COLUMNS)) {
      passed = check.run(paths, invocation.terminal(), finding -> rows.accept(finding.row()));
    }
    if (hardness.own().isEmpty()) {
      invocation
          .terminal()
          .warning(
              "one rule is left out: your own solver must solve 10 of those that outlast MiniSat,"
                  + " each within an hour; name it with --solver");
    }
    return passed ? SUCCESS : FAILURE;
  }
}
