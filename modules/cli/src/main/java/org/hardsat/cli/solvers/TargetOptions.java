package org.hardsat.cli.solvers;

import java.util.ArrayList;
import java.util.List;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.extension.Parameter;
import org.hardsat.workbench.fuzz.FuzzTarget;

/** The options by which {@code fuzz} and {@code shrink} name a solver and its limits. */
final class TargetOptions {
  static final Option<Double> TIMEOUT =
      Options.TIMEOUT.meaning("The time for one run, beyond which it is a hang").byDefault(10);
  static final Option<Integer> MEMORY =
      Option.of("MIB", Parameter.integer("--memory", 1, 1 << 30, "The memory for one run"))
          .byDefault(2048);
  static final Option<Double> SHRINK_TIMEOUT =
      Option.of(
          "SECONDS",
          Parameter.realAbove("--shrink-timeout", 0, 1e9, "The time for shrinking one failure"));

  private TargetOptions() {}

  static FuzzTarget target(Invocation invocation, String solver) {
    List<String> words = new ArrayList<>(List.of(solver));
    for (Option<?> option : List.of(TIMEOUT, MEMORY, Options.PLUGIN_PATH)) {
      invocation.texts(option).forEach(text -> words.addAll(List.of(option.name(), text)));
    }
    return new FuzzTarget(
        invocation.solver(solver),
        invocation.registry(),
        invocation.get(TIMEOUT),
        (long) invocation.get(MEMORY) << 20,
        words);
  }

  static DimacsReader reader(Invocation invocation) {
    return new DimacsReader(invocation.has(Options.LENIENT), invocation.terminal()::warning);
  }
}
