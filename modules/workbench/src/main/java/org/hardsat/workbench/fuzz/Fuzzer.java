package org.hardsat.workbench.fuzz;

import static org.hardsat.workbench.fuzz.ShrunkTest.counted;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hardsat.engine.Listener;
import org.hardsat.extension.Spec;
import org.hardsat.gen.Generator;
import org.hardsat.solver.proof.Proofs;
import org.hardsat.store.Failures;
import org.hardsat.store.InOrder;
import org.hardsat.workbench.fuzz.draw.DrawnTest;
import org.hardsat.workbench.fuzz.draw.TestSource;

/**
 * Runs a solver on random tests, and shrinks what it fails. Failures are taken in the order of
 * their tests, so the findings are the same for any number of jobs.
 */
public final class Fuzzer {
  /** Each of these takes a time limit or the start of a JVM. */
  private static final int MOST_COSTLY_FAILURES = 20;

  private static final int MOST_FINDINGS = 30;
  private static final Duration REFERENCE_LIMIT = Duration.ofMinutes(1);

  /**
   * What to run.
   *
   * @param seed of all tests
   * @param count how many they are
   * @param families whose formulas are among them
   * @param examples parameters that those are known to take
   * @param conflicts that the hardest formulas take hardsat's own search
   * @param jobs how many tests run at once
   * @param shrinking the time for shrinking one failure
   */
  public record Plan(
      long seed,
      long count,
      List<Generator> families,
      List<Spec> examples,
      int conflicts,
      int jobs,
      Duration shrinking) {}

  /**
   * What a run has found.
   *
   * @param findings one for each distinct failure
   * @param summary one line with the counts and the seed
   */
  public record Result(List<FuzzFinding> findings, String summary) {}

  /** A test that has failed, with what is needed to shrink it. */
  private record Suspect(FailedTest failure, ReferenceAnswers answers, String origin) {}

  private record Run(boolean judged, Optional<Suspect> suspect) {}

  /** Ends the run early. Its message says why. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;

    Enough(String reason) {
      super(reason);
    }
  }

  private final Plan plan;
  private final TestJudge judge;
  private final TestSource source;
  private final DistinctFailures failures;
  private final Listener listener;
  private volatile boolean hangs;
  private long done;
  private long failed;
  private long costly;
  private long unjudged;

  private Fuzzer(Plan plan, TestJudge judge, DistinctFailures failures, Listener listener) {
    this.plan = plan;
    this.judge = judge;
    this.failures = failures;
    this.listener = listener;
    source =
        new TestSource(
            plan.seed, plan.families, plan.examples, plan.conflicts, judge.solver().takesCalls());
  }

  /**
   * Fuzzes a solver, and writes its findings into a folder.
   *
   * @param force whether to remove those of an earlier run
   * @param notes hears of each failure before it is shrunk
   */
  public static Result run(
      FuzzTarget target,
      Plan plan,
      Path folder,
      boolean force,
      Listener listener,
      Consumer<String> notes) {
    try (TestJudge judge = new TestJudge(target);
        FindingFolder files = new FindingFolder(folder, force)) {
      DistinctFailures failures = new DistinctFailures(target, judge, files, plan.shrinking, notes);
      return new Fuzzer(plan, judge, failures, listener).run();
    } catch (IOException e) {
      throw Failures.cannot("write to", folder, e);
    }
  }

  private Result run() {
    String early = "";
    listener.progress(0, plan.count);
    try {
      InOrder.run(plan.count, plan.jobs, this::test, (run, index) -> take(run));
    } catch (Enough e) {
      early = done < plan.count ? "; stopped early, after " + e.getMessage() : "";
    }
    listener.progress(plan.count, plan.count);
    source.barrenFamilies().forEach(listener::warning);
    List<FuzzFinding> findings = failures.findings();
    return new Result(
        findings,
        counted(done, "formula")
            + " with seed "
            + plan.seed
            + ": "
            + (failed == 0 ? "no failure" : counted(failed, "failure"))
            + (failed == 0 ? "" : ", " + findings.size() + " distinct")
            + (unjudged == 0 ? "" : "; " + unjudged + " too large for the solver or the reference")
            + early);
  }

  private Run test(long index) {
    DrawnTest test = source.draw(index);
    ReferenceAnswers answers = new ReferenceAnswers(Proofs.search(), REFERENCE_LIMIT);
    if (test.refuted()) {
      answers.knowRefuted(test.sequence().formula());
    }
    // Once a hang is known, another is no news, and is not waited for.
    double seconds = hangs ? Math.min(judge.timeout(), 3 * judge.shortTimeout()) : judge.timeout();
    TestJudge.Verdict verdict = judge.run(test.sequence(), seconds, answers);
    String origin = "formula " + index + " of seed " + plan.seed + " (" + test.origin() + ")";
    return new Run(
        verdict.fits() && answers.undecided() == 0,
        verdict.failure().map(failure -> new Suspect(failure, answers, origin)));
  }

  private void take(Run run) {
    listener.progress(++done, plan.count);
    if (run.suspect.isEmpty()) {
      unjudged += run.judged ? 0 : 1;
      return;
    }
    Suspect suspect = run.suspect.get();
    failed++;
    hangs = hangs || suspect.failure.isHang();
    failures.add(suspect.failure, suspect.answers, suspect.origin);
    if (suspect.failure.costly() && ++costly == MOST_COSTLY_FAILURES) {
      throw new Enough(costly + " that each ran into a limit or ended a JVM");
    } else if (failures.findings().size() == MOST_FINDINGS) {
      throw new Enough(MOST_FINDINGS + " distinct ones");
    }
  }
}
