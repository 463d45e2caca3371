package org.hardsat.workbench.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hardsat.extension.Fields;
import org.hardsat.solver.program.RunStatus;

/**
 * All runs of one solver.
 *
 * @param label the solver's
 * @param runs by file and then by shuffle, so that those of two solvers pair up by position
 */
record Standing(String label, List<JudgedRun> runs) {
  /** Returns the solver that takes the best run on each formula. */
  static Standing virtualBest(List<Standing> all) {
    return new Standing(
        "virtual best",
        IntStream.range(0, all.get(0).runs.size())
            .mapToObj(
                at ->
                    all.stream()
                        .map(it -> it.runs.get(at))
                        .min(Comparator.comparingDouble(JudgedRun::penalised))
                        .orElseThrow())
            .toList());
  }

  Standing where(Predicate<JudgedRun> test) {
    return new Standing(label, runs.stream().filter(test).toList());
  }

  long count(Predicate<JudgedRun> test) {
    return runs.stream().filter(test).count();
  }

  boolean hasErred() {
    return count(run -> run.status() == RunStatus.WRONG) > 0;
  }

  /** Returns the mean of the penalised times. */
  double par2() {
    return runs.stream().mapToDouble(JudgedRun::penalised).average().orElse(Double.NaN);
  }

  /** Returns the penalised times of each file's copies. */
  List<double[]> byFile() {
    int copies = runs.get(0).cell().setup().shuffles() + 1;
    return IntStream.range(0, runs.size() / copies)
        .mapToObj(
            file ->
                runs.subList(file * copies, (file + 1) * copies).stream()
                    .mapToDouble(JudgedRun::penalised)
                    .toArray())
        .toList();
  }

  /** Returns its row of {@link Comparison#COLUMNS}, among all solvers. */
  Fields row(List<Standing> all) {
    IntPredicate alone =
        at ->
            runs.get(at).solved()
                && all.stream().filter(it -> it.runs.get(at).solved()).count() == 1;
    long solved = count(JudgedRun::solved);
    long wrong = count(run -> run.status() == RunStatus.WRONG);
    long timeouts = count(run -> run.status() == RunStatus.TIMEOUT);
    return Fields.of("solver", label)
        .with("solved", solved)
        .with("wrong", wrong)
        .with("par2", new BigDecimal(par2()).round(new MathContext(6)).doubleValue())
        .with("runs", runs.size())
        .with("sat", count(run -> run.solved() && run.says(true)))
        .with("unsat", count(run -> run.solved() && run.says(false)))
        .with("unchecked", count(JudgedRun::unchecked))
        .with("timeouts", timeouts)
        .with("failed", runs.size() - solved - wrong - timeouts)
        .with("alone", IntStream.range(0, runs.size()).filter(alone).count());
  }
}
