package org.hardsat.workbench.fuzz;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.solver.OneShotSolver;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.proof.Proofs;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.store.PlainFiles;

/** Replays and shrinks the files that a user has: any formula, or a finding with its calls. */
public final class GivenFailures implements AutoCloseable {
  /** The reference may be much slower than the solver under test. */
  private static final int REFERENCE_PATIENCE = 6;

  private final FuzzTarget target;
  private final DimacsReader reader;
  private final OneShotSolver reference;
  private final TestJudge judge;

  /**
   * Starts the solver.
   *
   * @param reference the solver that looks for the models that it denies, or hardsat's own search
   */
  public GivenFailures(FuzzTarget target, DimacsReader reader, Optional<String> reference) {
    this.target = target;
    this.reader = reader;
    this.reference =
        reference
            .map(name -> oneShot(target.registry().solvers().named(name)))
            .orElseGet(Proofs::search);
    judge = new TestJudge(target);
  }

  private static OneShotSolver oneShot(SessionFactory solver) {
    return (formula, budget, deadline) -> {
      try (Session session = solver.open(formula, deadline)) {
        return session.solve(Query.whole());
      }
    };
  }

  /** Runs a file once, and returns what the solver did wrong, in words that go on from its name. */
  public Optional<String> replay(Path file) {
    return failure(CallFile.read(reader, file), file.toString(), answers())
        .map(failure -> failure.fault().detail());
  }

  /**
   * Shrinks a file.
   *
   * @param in is read in its place, if its name is {@code -}
   * @param output gets the result, and the least test so far while the work lasts
   * @param force whether that file may be there already
   * @param notes hears of the failure before it is shrunk
   * @throws HardsatException if the solver does not fail on it
   */
  public FuzzFinding shrink(
      Path file,
      InputStream in,
      Optional<Path> output,
      boolean force,
      Optional<Duration> limit,
      Consumer<String> notes) {
    String name = file.toString();
    // A pipe or a device takes only the result.
    Optional<Path> kept = output.filter(it -> !PlainFiles.taken(it) || Files.isRegularFile(it));
    if (!force && kept.filter(PlainFiles::taken).isPresent()) {
      throw new HardsatException(
          kept.get() + " exists; choose another name, or replace it with the option force");
    }
    CallSequence test =
        name.equals("-") ? CallFile.read(reader, in, name) : CallFile.read(reader, file);
    ReferenceAnswers answers = answers();
    FailedTest failure =
        failure(test, name, answers)
            .orElseThrow(
                () ->
                    new HardsatException(
                        name + ": the solver does not fail on it, so there is nothing to shrink"));
    notes.accept("on " + name + " the solver " + failure.fault().detail() + "; shrinking it");
    Path shown = kept.orElse(Path.of("FILE"));
    String origin = name.equals("-") ? "standard input" : name;
    Consumer<ShrunkTest> save =
        least -> kept.ifPresent(path -> new FuzzFinding(target, path, least, origin).saveAs(path));
    Deadline deadline = limit.map(Deadline::after).orElseGet(Deadline::none);
    ShrunkTest shrunk = new TestShrinking(judge, answers, failure, deadline, save).run();
    FuzzFinding finding = new FuzzFinding(target, shown, shrunk, origin);
    output.ifPresent(finding::saveAs);
    return finding;
  }

  private ReferenceAnswers answers() {
    long millis = Math.round(1000 * Math.max(10, REFERENCE_PATIENCE * target.seconds()));
    return new ReferenceAnswers(reference, Duration.ofMillis(millis));
  }

  private Optional<FailedTest> failure(CallSequence test, String name, ReferenceAnswers answers) {
    if (!test.isPlain() && !judge.solver().takesCalls()) {
      throw new HardsatException(
          name + ": it holds calls, which a program cannot take; name an installed solver");
    }
    TestJudge.Verdict verdict = judge.run(test, target.seconds(), answers);
    if (!verdict.fits()) {
      throw new HardsatException(name + ": it is beyond the size that the solver takes");
    } else if (verdict.failure().isEmpty() && answers.undecided() > 0) {
      throw new HardsatException(
          name
              + ": the solver denies a model, and the reference could not tell in time; raise"
              + " --timeout, or give hardsat shrink a stronger --reference");
    }
    return verdict.failure();
  }

  @Override
  public void close() {
    judge.close();
  }
}
