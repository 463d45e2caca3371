package org.hardsat.workbench.fuzz;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hardsat.cnf.Deadline;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.workbench.fuzz.ShrunkTest.State;

/**
 * Keeps one shrunk file for each distinct failure.
 *
 * <p>Failures are distinct if their signatures differ, or if they shrink to formulas with other
 * {@linkplain FormulaTrait traits}. Shrinking is too slow for every failure. So after the first of
 * a signature, it takes a few more in case the first was stuck at a large minimum, and those that
 * lack the traits of every known one.
 */
final class DistinctFailures {
  private static final int SHRUNK_ANYWAY = 2;
  private static final int MOST_LATER_ONES = 10;
  private static final long RUNS_OF_A_LATER_ONE = 600;

  /** A test of this weight leaves nothing to gain. */
  private static final long TINY = 6;

  private final FuzzTarget target;
  private final TestJudge judge;
  private final FindingFolder folder;
  private final Duration limit;
  private final Consumer<String> notes;
  private final List<FuzzFinding> findings = new ArrayList<>();

  /** By signature, the runs that each shrinking after the first has taken. */
  private final Map<String, List<Long>> laterRuns = new HashMap<>();

  /** Gives each shrinking that long, and tells of each new failure as it is met. */
  DistinctFailures(
      FuzzTarget target,
      TestJudge judge,
      FindingFolder folder,
      Duration limit,
      Consumer<String> notes) {
    this.target = target;
    this.judge = judge;
    this.folder = folder;
    this.limit = limit;
    this.notes = notes;
  }

  /** Returns them in the order in which they were met. */
  List<FuzzFinding> findings() {
    return List.copyOf(findings);
  }

  void add(FailedTest failure, ReferenceAnswers answers, String origin) {
    String signature = failure.fault().signature();
    List<FuzzFinding> known =
        findings.stream()
            .filter(found -> found.shrunk().failure().fault().signature().equals(signature))
            .toList();
    if (known.isEmpty()) {
      addFirst(failure, answers, origin);
    } else if (isWorthShrinking(failure, known)) {
      TestShrinking work =
          new TestShrinking(judge, answers, failure, Deadline.after(limit), test -> {});
      addLater(
          work.runAvoiding(test -> isExplained(test, known), RUNS_OF_A_LATER_ONE), known, origin);
      laterRuns.computeIfAbsent(signature, key -> new ArrayList<>()).add(work.runs());
    }
  }

  private void addFirst(FailedTest failure, ReferenceAnswers answers, String origin) {
    Path file = folder.newFile(failure.fault().kind());
    notes.accept("on " + origin + " the solver " + failure.fault().detail() + "; shrinking it");
    Consumer<ShrunkTest> save = test -> saved(file, test, origin);
    save.accept(new ShrunkTest(failure, State.UNFINISHED));
    ShrunkTest shrunk =
        new TestShrinking(judge, answers, failure, Deadline.after(limit), save).run();
    findings.add(saved(file, shrunk, origin));
  }

  private boolean isWorthShrinking(FailedTest failure, List<FuzzFinding> known) {
    List<Long> earlier = laterRuns.getOrDefault(failure.fault().signature(), List.of());
    List<Long> weights = known.stream().map(found -> testOf(found).weight()).toList();
    if (earlier.size() >= MOST_LATER_ONES) {
      return false;
    } else if (failure.test().weight() < Collections.min(weights)) {
      return true;
    }
    long spent = earlier.stream().mapToLong(Long::longValue).sum();
    return !failure.costly()
        && (isExplained(failure.test(), known)
            ? earlier.size() < SHRUNK_ANYWAY
                && spent < RUNS_OF_A_LATER_ONE
                && Collections.max(weights) > TINY
            : spent < 2 * RUNS_OF_A_LATER_ONE);
  }

  /** Returns whether a test has every trait of a known failure. */
  private static boolean isExplained(CallSequence test, List<FuzzFinding> known) {
    Set<FormulaTrait> traits = FormulaTrait.of(test);
    return known.stream().anyMatch(found -> traits.containsAll(FormulaTrait.of(testOf(found))));
  }

  private void addLater(ShrunkTest shrunk, List<FuzzFinding> known, String origin) {
    CallSequence test = shrunk.failure().test();
    for (FuzzFinding old : known) {
      if (FormulaTrait.areAlike(test, testOf(old))) {
        boolean better =
            shrunk.state() == old.shrunk().state()
                ? test.weight() < testOf(old).weight()
                : shrunk.state() == State.MINIMAL;
        if (better) {
          findings.set(findings.indexOf(old), saved(old.file(), shrunk, origin));
        }
        return;
      }
    }
    if (shrunk.state() == State.MINIMAL) {
      findings.add(saved(folder.newFile(shrunk.failure().fault().kind()), shrunk, origin));
    }
  }

  private FuzzFinding saved(Path file, ShrunkTest shrunk, String origin) {
    FuzzFinding finding = new FuzzFinding(target, file, shrunk, origin);
    finding.saveAs(file);
    return finding;
  }

  private static CallSequence testOf(FuzzFinding finding) {
    return finding.shrunk().failure().test();
  }
}
