package org.hardsat.study.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.hardsat.engine.rows.Json;
import org.hardsat.study.file.View;
import org.hardsat.study.statistics.Estimate;
import org.jspecify.annotations.Nullable;

/** Writes a chart as the page's script reads it. */
final class ChartJson {
  private ChartJson() {}

  /** Returns JSON in which no text can end the element that holds it. */
  static String of(Chart chart) {
    View.Plot plot = chart.plot();
    boolean named =
        plot.kind() == View.Kind.BAR
            || chart.marks().anyMatch(mark -> !(mark.x() instanceof Double));
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("title", plot.frame().title());
    json.put("kind", plot.kind().name().toLowerCase(Locale.ROOT));
    json.put("whiskers", plot.interval() == View.Interval.QUARTILES ? "quartiles" : "95% interval");
    json.put("xLabel", plot.xAxis().label());
    json.put("xLog", plot.xAxis().log() && !named);
    json.put("yLabel", plot.yAxis().label());
    json.put("yLog", plot.yAxis().log());
    List<Object> categories =
        Groups.sorted(chart.marks().map(mark -> List.of(mark.x())).distinct().toList()).stream()
            .map(key -> key.get(0))
            .toList();
    json.put("categories", named ? categories.stream().map(Numbers::key).toList() : null);
    Function<Chart.Mark, Map<String, @Nullable Object>> point =
        mark -> point(mark, named ? categories.indexOf(mark.x()) : (Double) mark.x());
    List<Object> curves = new ArrayList<>();
    for (Chart.Curve curve : chart.curves()) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", curve.name());
      entry.put("points", curve.marks().stream().map(point).toList());
      entry.put("fit", curve.fit().stream().map(point).toList());
      curves.add(entry);
    }
    json.put("curves", curves);
    return new String(Json.line(json), StandardCharsets.UTF_8).strip().replace("<", "\\u003c");
  }

  /** A null height is censored, and a null end of the whiskers is open. */
  private static Map<String, @Nullable Object> point(Chart.Mark mark, double x) {
    Estimate y = mark.y();
    Map<String, @Nullable Object> point = new LinkedHashMap<>();
    point.put("x", Numbers.kept(x));
    point.put("y", Numbers.kept(y.value()));
    if (y.hasInterval()) {
      point.put("low", Numbers.kept(y.low()));
      point.put("high", Numbers.kept(y.high()));
    }
    if (y.count() > 1) {
      point.put("count", (long) y.count());
      point.put("censored", (long) y.censored());
    }
    if (!mark.name().isEmpty()) {
      point.put("name", mark.name());
    }
    return point;
  }
}
