package org.hardsat.export.competition;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Listener;
import org.hardsat.export.competition.Finding.Verdict;
import org.hardsat.extension.Spec;
import org.hardsat.extension.internal.Decimals;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.SolverCatalog;
import org.hardsat.store.CommandLineWords;
import org.hardsat.store.InOrder;

/**
 * The rule that enough instances are neither too easy for MiniSat nor too hard for the submitter's
 * own solver. The same instances must be both, so the two take turns until there are enough.
 *
 * @param solvers has the solver {@code process}
 * @param minisat the command that starts MiniSat, unless it is not to be run
 * @param own the submitter's solver, without which its half of the rule gets no finding
 * @param limit stops a run sooner than the rule would, which leaves its instance in doubt
 * @param jobs how many run at once
 */
public record HardnessRule(
    SolverCatalog solvers,
    Optional<String> minisat,
    Optional<SessionFactory> own,
    Optional<Duration> limit,
    int jobs) {
  /** The two runs on one instance. */
  private record Trials(TimedSolve minisat, TimedSolve own) {}

  /** Judges distinct instances, beside which some files could not be read. */
  List<Finding> check(
      Rules rules, List<BenchmarkFile> instances, int unreadable, Listener listener) {
    Optional<SessionFactory> reference = Optional.empty();
    String absence = "it was not run";
    try {
      reference = minisat.map(this::asSolver);
    } catch (HardsatException e) {
      absence = CommandLineWords.of(String.valueOf(e.getMessage()));
    }
    List<Trials> trials = run(rules, reference, instances, listener);
    Finding notEasy =
        reference.isEmpty()
            ? new Finding("minisat", Verdict.UNCHECKED, absence)
            : notTooEasy(rules, trials.stream().map(Trials::minisat).toList(), unreadable);
    return own.isEmpty()
        ? List.of(notEasy)
        : List.of(notEasy, notTooHard(rules, trials, unreadable));
  }

  private SessionFactory asSolver(String command) {
    String words = command + " -verb=0 {input} {result}";
    return solvers.named(new Spec("process", Map.of("command", words)).toString());
  }

  private List<Trials> run(
      Rules rules,
      Optional<SessionFactory> reference,
      List<BenchmarkFile> instances,
      Listener listener) {
    AtomicInteger found = new AtomicInteger();
    List<Trials> all = new ArrayList<>();
    listener.progress(0, instances.size());
    InOrder.run(
        instances.size(),
        jobs,
        position -> {
          if (found.get() >= rules.hard()) {
            return new Trials(TimedSolve.NOT_RUN, TimedSolve.NOT_RUN);
          }
          BenchmarkFile source = instances.get((int) position);
          TimedSolve first = attempt(reference, source, rules.minisatTime());
          TimedSolve second =
              first.solved() ? TimedSolve.NOT_RUN : attempt(own, source, rules.ownTime());
          if ((reference.isEmpty() || first.timedOut()) && (own.isEmpty() || second.solved())) {
            found.incrementAndGet();
          }
          return new Trials(first, second);
        },
        (trials, position) -> {
          all.add(trials);
          listener.progress(position + 1, instances.size());
        });
    return all;
  }

  private TimedSolve attempt(
      Optional<SessionFactory> solver, BenchmarkFile source, Duration ruleTime) {
    return solver
        .map(it -> TimedSolve.of(it, source, time(ruleTime), ruleTime))
        .orElse(TimedSolve.NOT_RUN);
  }

  private Duration time(Duration ruleTime) {
    return limit.filter(shorter -> shorter.compareTo(ruleTime) < 0).orElse(ruleTime);
  }

  private Finding notTooEasy(Rules rules, List<TimedSolve> trials, int unreadable) {
    int hard = count(trials, TimedSolve::outlasted);
    int easy = count(trials, TimedSolve::solved);
    String detail =
        String.format(
            "%s took over %s s and %s took less; %s must take over %s s%s",
            count(trials, TimedSolve::timedOut),
            seconds(time(rules.minisatTime())),
            easy,
            rules.hard(),
            seconds(rules.minisatTime()),
            errors(trials));
    int inDoubt = trials.size() - hard - easy + unreadable;
    return new Finding("minisat", Finding.atLeast(rules.hard(), hard, inDoubt), detail);
  }

  private Finding notTooHard(Rules rules, List<Trials> trials, int unreadable) {
    int both = count(trials, it -> it.minisat.outlasted() && it.own.solved());
    int ruledOut = count(trials, it -> it.minisat.solved() || it.own.outlasted());
    List<TimedSolve> runs = trials.stream().map(Trials::own).toList();
    String detail =
        String.format(
            "of those that MiniSat left unsolved, %s took under %s s and %s took more;"
                + " %s that outlast MiniSat must take under %s s%s",
            count(runs, TimedSolve::solved),
            seconds(time(rules.ownTime())),
            count(runs, TimedSolve::timedOut),
            rules.hard(),
            seconds(rules.ownTime()),
            errors(runs));
    int inDoubt = trials.size() - both - ruledOut + unreadable;
    return new Finding("solver", Finding.atLeast(rules.hard(), both, inDoubt), detail);
  }

  private static String errors(List<TimedSolve> trials) {
    List<String> errors = trials.stream().flatMap(trial -> trial.error().stream()).toList();
    return errors.isEmpty() ? "" : "; " + errors.size() + " had no answer, as " + errors.get(0);
  }

  private static <T> int count(List<T> items, Predicate<T> test) {
    return (int) items.stream().filter(test).count();
  }

  private static String seconds(Duration time) {
    return Decimals.format(time.toMillis() / 1000.0);
  }
}
