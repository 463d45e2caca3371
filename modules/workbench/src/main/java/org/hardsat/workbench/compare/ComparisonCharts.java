package org.hardsat.workbench.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The cactus and scatter plots, as a page's script reads them. */
final class ComparisonCharts {
  /** Shorter times count as this, as a logarithm needs a floor and no clock is finer. */
  static final double LEAST_SECONDS = 0.001;

  private ComparisonCharts() {}

  /** Returns each solver's times in rising order, or nothing if none has solved anything. */
  static Map<String, Object> cactus(String title, List<Standing> standings) {
    Map<String, List<Object>> curves = new LinkedHashMap<>();
    for (Standing standing : standings) {
      List<Object> points = new ArrayList<>();
      standing.where(JudgedRun::solved).runs().stream()
          .sorted(Comparator.comparingDouble(JudgedRun::cpu))
          .forEachOrdered(run -> points.add(point(points.size() + 1.0, seconds(run), run)));
      if (!points.isEmpty()) {
        curves.put(standing.label(), points);
      }
    }
    Map<String, Object> chart = chart(title, "line", curves);
    chart.putAll(Map.of("xLabel", "runs solved", "xScale", "linear", "yLabel", "seconds"));
    return curves.isEmpty() ? Map.of() : chart;
  }

  /** Returns a dot for each pair of runs. */
  static Map<String, Object> scatter(String title, Standing across, Standing up) {
    Map<String, List<Object>> curves = new LinkedHashMap<>();
    for (int at = 0; at < across.runs().size(); at++) {
      JudgedRun run = across.runs().get(at);
      curves
          .computeIfAbsent(answerOf(run), answer -> new ArrayList<>())
          .add(point(seconds(run), seconds(up.runs().get(at)), run));
    }
    Map<String, Object> chart = chart(title, "scatter", new TreeMap<>(curves));
    chart.putAll(Map.of("xScale", "log", "diagonal", true));
    chart.put("xLabel", across.label() + ", seconds");
    chart.put("yLabel", up.label() + ", seconds");
    return chart;
  }

  /** Returns what is known of a run's formula, in a word. */
  static String answerOf(JudgedRun run) {
    return run.truth().map(it -> it.sat() ? "satisfiable" : "unsatisfiable").orElse("unsettled");
  }

  private static double seconds(JudgedRun run) {
    return Math.max(LEAST_SECONDS, run.penalised());
  }

  private static Map<String, Object> point(double x, double y, JudgedRun run) {
    return Map.of("x", x, "y", y, "name", run.subject());
  }

  private static Map<String, Object> chart(
      String title, String kind, Map<String, List<Object>> curves) {
    List<Object> series = new ArrayList<>();
    curves.forEach(
        (name, points) -> series.add(Map.of("name", name, "points", points, "fit", List.of())));
    return new LinkedHashMap<>(
        Map.of("title", title, "kind", kind, "yScale", "log", "curves", series));
  }
}
