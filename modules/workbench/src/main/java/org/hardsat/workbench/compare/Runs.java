package org.hardsat.workbench.compare;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Registry;
import org.hardsat.engine.Transformation;
import org.hardsat.extension.Fields;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Statistics;
import org.hardsat.solver.program.Program;
import org.hardsat.solver.program.ProgramRun;
import org.hardsat.store.InOrder;
import org.hardsat.workbench.SolverPrograms;

/** Does the runs of a grid that a journal lacks. */
final class Runs {
  private final RunGrid grid;
  private final RunJournal journal;
  private final Hardsat engine;
  private final Map<Contestant, Program> programs = new HashMap<>();

  /** The engine reads each file many times, so it should tell nobody of warnings. */
  Runs(RunGrid grid, RunJournal journal, Hardsat engine, Registry registry) {
    this.grid = grid;
    this.journal = journal;
    this.engine = engine;
    grid.solvers().forEach(it -> programs.put(it, SolverPrograms.of(it.name(), registry)));
  }

  boolean isDone(long index) {
    return journal.find(grid.cell(index).key()).isPresent();
  }

  /** Does a range, and calls back on this thread after each run that was lacking. */
  void run(long from, long count, int jobs, Runnable progress) {
    InOrder.run(
        count,
        jobs,
        position -> {
          boolean lacking = !isDone(from + position);
          if (lacking) {
            journal.add(run(grid.cell(from + position)));
          }
          return lacking;
        },
        (ran, position) -> {
          if (ran) {
            progress.run();
          }
        });
  }

  private Fields run(RunGrid.Cell cell) {
    Formula formula = cell.file().read(engine);
    if (cell.shuffle() > 0) {
      long seed = RandomSource.of(grid.setup().seed()).derive(cell.shuffle()).nextLong();
      formula = engine.transform(Transformation.of("shuffle").seed(seed), formula).formula();
    }
    Program program = Objects.requireNonNull(programs.get(cell.solver()));
    ProgramRun run = program.run(formula, grid.setup().limits(), Deadline.none());
    Outcome outcome = run.outcome();
    return Fields.of("file", cell.file().file().toString())
        .withAll(cell.key())
        .with("status", run.status().word())
        .with(
            "sat",
            outcome instanceof Outcome.Unknown ? null : outcome instanceof Outcome.Satisfiable)
        .with("cpu", run.cost().cpu())
        .with("wall", run.cost().wall())
        .with("memory", run.cost().mebibytes().orElse(null))
        .with("sampled", !program.isMeasuredExactly())
        .with("conflicts", run.counts().map(Statistics.Counts::conflicts).orElse(null))
        .with("detail", run.detail());
  }
}
