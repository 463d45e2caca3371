package org.hardsat.cli.make;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.command.Parser;
import org.hardsat.cli.terminal.Rows;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Generator;
import org.hardsat.solver.program.SolverName;
import org.hardsat.workbench.calibrate.Calibration;

/** {@code hardsat calibrate}. */
public final class CalibrateCommand extends Command {
  /** A class of their own, as every command is built on every run. */
  private static final class Own {
    static final Option<String> SOLVER =
        Options.SOLVER.meaning("The solver to time: a program or an installed id; required");
    static final Option<Double> SECONDS =
        Option.of(
            "T",
            Parameter.real(
                "--seconds", 0.01, 1e9, "The median processor time that is wanted; required"));
    static final Option<String> VARY =
        Option.text("KEY", "The parameter to find", "--vary").byDefault("the family's size");
    static final Option<Double> BUDGET =
        Option.of(
                "SECONDS",
                Parameter.real(
                    "--budget", 1, 1e11, "About how much processor time the solver gets in all"))
            .byDefault("30 times the target, or 120 for one above 60");
    static final Option<Long> SEED = Options.SEED.meaning("Draws other formulas").byDefault(1);
    static final Option<Integer> JOBS = Options.JOBS.meaning("Runs at once").byDefault("all cores");

    private Own() {}
  }

  public CalibrateCommand() {
    super(
        "calibrate",
        "FAMILY",
        "Finds the size at which a family's formulas take a solver a given time",
        "hardsat calibrate uniform -r 4.5 --solver bitset --seconds 0.01 --budget 1");
  }

  @Override
  public Optional<Class<? extends Extension>> subject() {
    return Optional.of(Generator.class);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Own.SOLVER,
        Own.SECONDS,
        Own.VARY,
        Own.BUDGET,
        GenCommand.WHERE,
        GenCommand.THEN,
        Options.MEASURE.meaning("Give a condition's measure its parameters; may be repeated"),
        Own.SEED,
        Own.JOBS,
        Options.FORMAT,
        Options.PLUGIN_PATH);
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    invocation.operands(1, 1);
    if (!invocation.has(Own.SOLVER) || !invocation.has(Own.SECONDS)) {
      throw new UsageException(
          "calibrate needs a solver and a time, as in --solver minisat --seconds 5");
    }
    List<String> kept =
        List.of(
            GenCommand.WHERE.name(),
            GenCommand.THEN.name(),
            Options.MEASURE.name(),
            Own.SEED.name());
    List<String> rest = new ArrayList<>();
    for (Parser.Given given : invocation.given()) {
      if (kept.contains(given.name())) {
        rest.addAll(List.of(given.name(), given.value()));
      }
    }
    long seed = invocation.get(Own.SEED);
    SolverName solver = invocation.solver(invocation.get(Own.SOLVER));
    invocation.get(Options.FORMAT); // A mistake in it shows before the runs.
    Fields row =
        new Calibration(
                Spec.parse(invocation.subject()),
                invocation.value(Own.VARY),
                family -> GenCommand.recipe(family, invocation).seed(seed),
                rest,
                solver.unknownWord().orElse(solver.spec().toString()),
                invocation.get(Own.SECONDS),
                invocation.value(Own.BUDGET))
            .run(invocation.registry(), invocation.jobs(), invocation.terminal());
    try (Rows rows = invocation.rows(Calibration.COLUMNS)) {
      rows.accept(row);
    }
    return SUCCESS;
  }
}
