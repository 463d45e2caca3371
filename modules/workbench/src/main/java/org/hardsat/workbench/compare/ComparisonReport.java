package org.hardsat.workbench.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hardsat.extension.Fields;
import org.hardsat.report.Page;
import org.hardsat.solver.program.RunStatus;
import org.hipparchus.stat.StatUtils;

/** The page of a comparison. */
final class ComparisonReport {
  private static final int MOST_FOR_ALL_PAIRS = 4;
  private static final int MOST_FAULTS = 200;

  private final List<Standing> solvers;

  /** The solvers and then, if there are several, the virtual best one. */
  private final List<Standing> withBest;

  private final RunSetup setup;
  private final Page page = new Page("Comparison of solvers");

  /** Takes the solvers, the best first. */
  ComparisonReport(List<Standing> solvers) {
    this.solvers = solvers;
    withBest = new ArrayList<>(solvers);
    List<Standing> sound = solvers.stream().filter(solver -> !solver.hasErred()).toList();
    if (sound.size() > 1) {
      withBest.add(Standing.virtualBest(sound));
    }
    setup = solvers.get(0).runs().get(0).cell().setup();
  }

  Page page() {
    ranking();
    String title = "Cactus plot";
    Map<String, Object> cactus = ComparisonCharts.cactus(title, withBest);
    page.figure(
        title,
        cactus,
        cactus.isEmpty()
            ? "No run was solved."
            : "Each solver's solved runs, from its quickest to its slowest. Lower and further right is better.",
        "");
    if (solvers.size() > 1) {
      pairs();
    }
    split("answer", ComparisonCharts::answerOf);
    Map<Path, String> families = new HashMap<>();
    split(
        "family",
        run -> families.computeIfAbsent(run.cell().file().folder(), ComparedFile::familyIn));
    if (setup.shuffles() > 0) {
      noise();
    }
    faults();
    return page;
  }

  private void ranking() {
    page.element(
        "p",
        "",
        String.format(
            "Files: %s%s. Each run had %s s of processor time, %s s on the clock and %s MiB. PAR-2 is"
                + " the mean processor time, with twice the limit for a run that is not solved.",
            solvers.get(0).byFile().size(),
            setup.shuffles() == 0 ? "" : ". Shuffled copies of each: " + setup.shuffles(),
            shown(setup.timeout()),
            shown(setup.wall()),
            setup.memory()));
    for (Standing solver : solvers) {
      if (solver.hasErred()) {
        page.element("p", "alert", solver.label() + " gave wrong answers, which are listed last.");
      }
    }
    if (runs().anyMatch(run -> run.stored().get("sampled").equals(Optional.of(true)))) {
      page.element(
          "p",
          "alert",
          "Times and memory were only sampled, as this build of hardsat has no reaper.");
    }
    List<List<String>> lines = new ArrayList<>();
    for (Standing standing : withBest) {
      Fields row = standing.row(solvers);
      lines.add(
          Comparison.COLUMNS.stream()
              .map(column -> row.get(column).orElseThrow())
              .map(value -> value instanceof Double number ? shown(number) : value.toString())
              .toList());
    }
    page.table(Comparison.COLUMNS, lines);
    page.element(
        "p",
        "note",
        "unchecked: answers of unsatisfiable that nothing confirms or refutes. failed: runs that"
            + " ended in another way than an answer or a timeout. alone: runs that only one solver solved."
            + (withBest.size() > solvers.size()
                ? " The virtual best solver takes the best run on each formula, of the solvers that gave no wrong answer."
                : ""));
  }

  private void pairs() {
    page.element("h2", "", "Does A beat B?");
    page.element(
        "p",
        "",
        "The intervals are Student's, at 95%, over the files' paired differences. The verdict follows"
            + " the first. The second weighs easy and hard files alike. Among many pairs of equal solvers,"
            + " one verdict in twenty is chance.");
    List<List<String>> lines = new ArrayList<>();
    List<List<Standing>> drawn = new ArrayList<>();
    for (int a = 0; a < solvers.size(); a++) {
      for (Standing other : solvers.subList(a + 1, solvers.size())) {
        lines.add(verdict(solvers.get(a), other));
        if (a == 0 || solvers.size() <= MOST_FOR_ALL_PAIRS) {
          drawn.add(List.of(solvers.get(a), other));
        }
      }
    }
    page.table(
        List.of("A", "B", "verdict", "PAR-2 of B less that of A", "times B / A, geometric mean"),
        lines);
    for (List<Standing> pair : drawn) {
      String title = pair.get(0).label() + " against " + pair.get(1).label();
      page.figure(
          title,
          ComparisonCharts.scatter(title, pair.get(0), pair.get(1)),
          "Above the diagonal, " + pair.get(0).label() + " is faster.",
          "A run that is not solved is drawn at twice the limit.");
    }
  }

  private static List<String> verdict(Standing a, Standing b) {
    PairedInterval gap = PairedInterval.of(b.byFile(), a.byFile(), seconds -> seconds);
    PairedInterval ratio =
        PairedInterval.of(
            b.byFile(), a.byFile(), it -> Math.log(Math.max(ComparisonCharts.LEAST_SECONDS, it)));
    return List.of(
        a.label(),
        b.label(),
        a.hasErred() ? "A gave wrong answers" : gap.low() > 0 ? "A beats B" : "undecided",
        shown(gap, seconds -> seconds),
        shown(ratio, Math::exp));
  }

  private void split(String by, Function<JudgedRun, String> group) {
    page.element("h2", "", "By " + by);
    List<String> head = new ArrayList<>(List.of(by, "runs"));
    withBest.forEach(standing -> head.add(standing.label()));
    List<List<String>> lines = new ArrayList<>();
    for (String name : solvers.get(0).runs().stream().map(group).distinct().sorted().toList()) {
      List<Standing> parts =
          withBest.stream().map(it -> it.where(run -> group.apply(run).equals(name))).toList();
      List<String> line = new ArrayList<>(List.of(name, "" + parts.get(0).runs().size()));
      parts.forEach(it -> line.add(it.count(JudgedRun::solved) + " (" + shown(it.par2()) + ")"));
      lines.add(line);
    }
    page.table(head, lines);
    page.element("p", "note", "Runs solved, and PAR-2 in brackets.");
  }

  private void noise() {
    page.element("h2", "", "Noise");
    page.element(
        "p",
        "",
        "A shuffle renames variables and reorders clauses, which changes nothing but a solver's luck.");
    List<List<String>> lines = new ArrayList<>();
    for (Standing solver : solvers) {
      DoubleSummaryStatistics par2 =
          IntStream.rangeClosed(0, setup.shuffles())
              .mapToDouble(copy -> solver.where(run -> run.cell().shuffle() == copy).par2())
              .summaryStatistics();
      double[] spreads =
          solver.byFile().stream()
              .map(
                  times ->
                      Arrays.stream(times)
                          .map(it -> Math.max(ComparisonCharts.LEAST_SECONDS, it))
                          .summaryStatistics())
              .mapToDouble(times -> times.getMax() / times.getMin())
              .toArray();
      lines.add(
          List.of(
              solver.label(),
              shown(par2.getMin()) + " to " + shown(par2.getMax()),
              shown(StatUtils.percentile(spreads, 50)),
              shown(StatUtils.max(spreads))));
    }
    page.table(
        List.of("solver", "PAR-2, by shuffle", "a file's slowest / quickest run, median", "most"),
        lines);
  }

  private void faults() {
    List<JudgedRun> faults =
        runs()
            .filter(run -> !run.solved() && run.status() != RunStatus.TIMEOUT)
            .sorted(Comparator.comparing(JudgedRun::status))
            .toList();
    if (faults.isEmpty()) {
      return;
    }
    page.element("h2", "", "Wrong answers and failures");
    page.table(
        List.of("solver", "file", "status", "it"),
        faults.stream()
            .limit(MOST_FAULTS)
            .map(
                run ->
                    List.of(
                        run.cell().solver().label(),
                        run.subject(),
                        run.status().word(),
                        run.detail()))
            .toList());
    if (faults.size() > MOST_FAULTS) {
      page.element("p", "note", ComparisonFolder.RESULTS + " has all " + faults.size() + ".");
    }
  }

  private Stream<JudgedRun> runs() {
    return solvers.stream().flatMap(solver -> solver.runs().stream());
  }

  private static String shown(PairedInterval interval, DoubleUnaryOperator back) {
    String mean = shown(back.applyAsDouble(interval.mean()));
    return Double.isInfinite(interval.low())
        ? mean
        : String.format(
            "%s [%s, %s]",
            mean,
            shown(back.applyAsDouble(interval.low())),
            shown(back.applyAsDouble(interval.high())));
  }

  private static String shown(double number) {
    return new BigDecimal(number).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
