package org.hardsat.workbench.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Listener;
import org.hardsat.engine.Registry;
import org.hardsat.engine.Runner;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.solver.program.RunStatus;
import org.hardsat.solver.program.SolverCommand;
import org.hardsat.solver.program.SolverName;
import org.hardsat.store.Drafts;
import org.hardsat.store.Failures;
import org.hardsat.store.Lock;
import org.hardsat.workbench.SolverPrograms;

/**
 * Runs solvers on formulas, checks their answers and reports who is better. A folder keeps every
 * run, so a later command does only those that it lacks.
 *
 * @param folder where the results go
 * @param registry has the installed solvers and the runners
 * @param jobs how many runs go on at once
 * @param lenient whether to read files with fewer clauses than their header declares
 * @param check the time for hardsat's own search on a formula that a solver calls unsatisfiable
 */
public record Comparison(
    Path folder, Registry registry, int jobs, boolean lenient, Duration check) {
  /** The keys of a solver's row. */
  public static final List<String> COLUMNS =
      List.of(
          "solver",
          "solved",
          "wrong",
          "par2",
          "runs",
          "sat",
          "unsat",
          "unchecked",
          "timeouts",
          "failed",
          "alone");

  private static final List<String> OF_RUNS =
      List.of("file", "solver", "status", "answer", "cpu", "wall", "memory", "shuffle");

  /**
   * What to compare.
   *
   * @param paths files and folders
   * @param solvers each with a label of its own
   * @param setup the limits and shuffles
   * @param runner where the runs take place
   * @param force whether to drop what the folder has
   */
  public record Request(
      List<Path> paths, List<SolverName> solvers, RunSetup setup, Spec runner, boolean force) {}

  /** Returns the settings of an engine that reads, shuffles and checks, and says nothing. */
  Hardsat.Builder engine() {
    return Hardsat.builder().registry(registry).jobs(jobs).lenient(lenient);
  }

  /**
   * Returns a row for each solver, the best first. Each wrong answer and each file that cannot be
   * read is a failure for the listener.
   */
  @SuppressWarnings("try") // The lock is held, not called.
  public List<Fields> run(Request request, Listener listener) {
    List<Contestant> named = contestants(request.solvers(), listener);
    Runner runner = registry.get(Runner.class, request.runner().id());
    Arguments arguments = Arguments.of(runner, request.runner().values());
    List<ComparedFile> files =
        ComparedFile.under(request.paths(), engine().listener(listener).build(), jobs, listener);
    if (files.isEmpty()) {
      throw new HardsatException("no formula could be read, so there is nothing to compare on");
    }
    RunGrid grid = new RunGrid(files, named, request.setup());
    ComparisonFolder place = new ComparisonFolder(folder);
    try (Lock lock = place.lock()) {
      List<Contestant> known = place.enter(named, request.force(), listener);
      RunJournal journal = new RunJournal(folder.resolve(ComparisonFolder.JOURNAL));
      Runs runs = new Runs(grid, journal, engine().build(), registry);
      ComparisonJob job = new ComparisonJob(grid, journal, runs, this, listener);
      if (job.next() < job.end()) {
        runner.run(job, arguments);
        job.merge();
      }
      if (job.next() < job.end()) {
        throw new HardsatException("the runner stopped before run " + job.next());
      }
      ComparisonJob.deleteParts(folder);
      return conclude(place, judge(grid, known, journal, listener), listener);
    } catch (IOException e) {
      throw Failures.cannot("write", folder, e);
    }
  }

  /** Does a range of the runs that a runner has shared out. */
  public void runPart(long from, long count) {
    RunGrid grid = ComparisonJob.storedGrid(folder);
    if (from + count > grid.size()) {
      throw new UsageException("the comparison has only " + grid.size() + " runs");
    }
    new Runs(grid, ComparisonJob.partJournal(folder, from, count), engine().build(), registry)
        .run(from, count, jobs, () -> {});
  }

  private List<Contestant> contestants(List<SolverName> names, Listener listener) {
    Set<String> labels = new HashSet<>();
    for (SolverName name : names) {
      if (!labels.add(name.label())) {
        throw new UsageException(
            "two solvers are called " + name.label() + "; give each a label, as in LABEL=SOLVER");
      }
      SolverPrograms.of(name, registry); // One that is not installed fails before any work.
      String id = name.spec().id();
      new SolverCommand(List.of(id))
          .file()
          .filter(program -> name.spec().values().isEmpty())
          .ifPresent(
              program ->
                  listener.warning(
                      id + " is hardsat's own, in a JVM; for the program, write " + program));
    }
    return names.stream().map(name -> Contestant.of(name, registry)).toList();
  }

  /** A solver of an earlier command stays in the results if it has all its runs. */
  private List<Standing> judge(
      RunGrid grid, List<Contestant> known, RunJournal journal, Listener listener) {
    List<Contestant> whole = new ArrayList<>();
    for (Contestant solver : known) {
      if (grid.cells(solver).allMatch(cell -> journal.find(cell.key()).isPresent())) {
        whole.add(solver);
      } else {
        listener.warning(
            solver.label()
                + " lacks runs on these files and limits, and is left out; name it with"
                + " --solver to do them");
      }
    }
    List<RunGrid.Cell> cells = whole.stream().flatMap(grid::cells).toList();
    if (journal.runs() > cells.size()) {
      listener.warning(
          (journal.runs() - cells.size())
              + " earlier runs are not in the results, as they had other files, limits or solvers; "
              + ComparisonFolder.JOURNAL
              + " keeps them");
    }
    Truths truths = new Truths(journal, this, listener);
    truths.settle(cells);
    return whole.stream()
        .map(
            solver ->
                new Standing(
                    solver.label(),
                    grid.cells(solver)
                        .map(
                            cell ->
                                new JudgedRun(
                                    cell,
                                    journal.find(cell.key()).orElseThrow(),
                                    truths.of(cell.file())))
                        .toList()))
        .toList();
  }

  private static List<Fields> conclude(
      ComparisonFolder place, List<Standing> standings, Listener listener) throws IOException {
    List<JudgedRun> first = standings.get(0).runs();
    List<Fields> runs =
        IntStream.range(0, first.size())
            .boxed()
            .flatMap(at -> standings.stream().map(it -> it.runs().get(at).row()))
            .toList();
    boolean shuffled = first.get(0).cell().setup().shuffles() > 0;
    place.writeCsv(
        ComparisonFolder.RESULTS,
        shuffled ? OF_RUNS : OF_RUNS.subList(0, OF_RUNS.size() - 1),
        runs);
    List<Standing> ranked =
        standings.stream().sorted(Comparator.comparingDouble(Standing::par2)).toList();
    List<Fields> summary = ranked.stream().map(it -> it.row(ranked)).toList();
    place.writeCsv(ComparisonFolder.SUMMARY, COLUMNS, summary);
    Drafts.write(
        place.path().resolve(ComparisonFolder.REPORT),
        new ComparisonReport(ranked).page()::writeTo);
    standings.forEach(standing -> tellOfFaults(standing, listener));
    return summary;
  }

  private static void tellOfFaults(Standing standing, Listener listener) {
    Map<RunStatus, List<JudgedRun>> byStatus =
        standing.runs().stream()
            .collect(Collectors.groupingBy(JudgedRun::status, TreeMap::new, Collectors.toList()));
    byStatus.keySet().removeAll(List.of(RunStatus.SOLVED, RunStatus.TIMEOUT));
    byStatus.forEach(
        (status, runs) -> {
          String line =
              String.format(
                  "%s has the status %s in %s of %s runs, as on %s, where it %s",
                  standing.label(),
                  status.word(),
                  runs.size(),
                  standing.runs().size(),
                  runs.get(0).subject(),
                  runs.get(0).detail());
          if (status == RunStatus.WRONG) {
            listener.failure(line);
          } else {
            listener.warning(line);
          }
        });
  }
}
