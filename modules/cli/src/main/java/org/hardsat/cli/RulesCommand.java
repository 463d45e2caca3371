package org.hardsat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hardsat.engine.Registry;
import org.hardsat.export.competition.Check;
import org.hardsat.export.competition.Finding;
import org.hardsat.export.competition.MinisatRule;
import org.hardsat.export.competition.Rules;

/** {@code hardsat rules}. */
final class RulesCommand implements Command {
  /** A class of their own, as every command is built on every run. */
  private static final class Own {
    static final Option<String> MINISAT =
        Option.text(
                "COMMAND", "How to start MiniSat, or none to leave its rule unchecked", "--minisat")
            .byDefault("minisat");
    static final Option<Double> TIMEOUT =
        Options.TIMEOUT.meaning(
            "Stop MiniSat sooner than the rule does, which can refute it but not confirm it");
    static final Option<Integer> JOBS =
        Options.JOBS.meaning("Runs of MiniSat at once, which slow each other").byDefault(1);

    private Own() {}
  }

  @Override
  public String name() {
    return "rules";
  }

  @Override
  public String summary() {
    return "Checks formulas against the SAT Competition's rules for benchmarks";
  }

  @Override
  public String operands() {
    return "PATH...";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Own.MINISAT, Own.TIMEOUT, Own.JOBS, Options.FORMAT, Options.PLUGIN_PATH);
  }

  @Override
  public String moreHelp(Registry registry) {
    return """

        The rules: 20 distinct instances, of which 10 take MiniSat over a minute; comments
        before an exact header; a clause on each line; no tautology or repeated literal.
        Each is passed, failed or unchecked. The exit code is 0 only if all are passed.
        """;
  }

  @Override
  public List<String> examples() {
    return List.of("hardsat rules formulas/", "hardsat rules formulas/ --timeout 2 --format jsonl");
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    List<Path> paths = invocation.files();
    Rules rules = Rules.SAT_COMPETITION;
    String command = invocation.get(Own.MINISAT);
    MinisatRule minisat =
        new MinisatRule(
            invocation.registry().solvers(),
            command,
            invocation.time(Own.TIMEOUT).orElse(rules.time()),
            invocation.get(Own.JOBS));
    Check check =
        new Check(
            rules,
            command.equals("none") ? Optional.empty() : Optional.of(minisat),
            invocation.jobs());
    try (Rows rows = new Rows(invocation, Finding.COLUMNS)) {
      return check.run(paths, invocation.terminal(), finding -> rows.accept(finding.row()))
          ? Main.SUCCESS
          : Main.FAILURE;
    }
  }
}
