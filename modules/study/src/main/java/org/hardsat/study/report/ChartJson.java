package org.hardsat.study.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hardsat.study.expression.ExtendedRange;
import org.hardsat.study.file.View;
import org.hardsat.study.statistics.Estimate;
import org.jspecify.annotations.Nullable;

/** Writes a chart as the page's script reads it. */
final class ChartJson {
  /** How an axis gets its numbers. */
  private enum Scale {
    LINEAR,
    LOG,
    /** As their common logarithms, where a script's own numbers are too small for some. */
    EXPONENT;

    static Scale of(boolean log, DoubleStream numbers) {
      return !log ? LINEAR : numbers.anyMatch(ExtendedRange::isExtended) ? EXPONENT : LOG;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns a position, null for an unknown number, or the text of one that has no place. */
    @Nullable Object place(double number) {
      if (!Double.isFinite(number)) {
        return null;
      } else if (this == EXPONENT) {
        return number > 0 ? (Object) ExtendedRange.log10(number) : NumberText.shown(number);
      }
      return NumberText.kept(ExtendedRange.isExtended(number) && Math.abs(number) < 1 ? 0 : number);
    }
  }

  private ChartJson() {}

  private static Stream<Chart.Mark> all(Chart chart) {
    return Stream.concat(chart.marks(), chart.curves().stream().flatMap(it -> it.fit().stream()));
  }

  static Map<String, @Nullable Object> of(Chart chart) {
    View.Plot plot = chart.plot();
    boolean named =
        plot.kind() == View.Kind.BAR
            || chart.marks().anyMatch(mark -> !(mark.x() instanceof Double));
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("title", plot.frame().title());
    json.put("kind", plot.kind().name().toLowerCase(Locale.ROOT));
    json.put("whiskers", plot.interval() == View.Interval.QUARTILES ? "quartiles" : "95% interval");
    json.put("xLabel", plot.xAxis().label());
    Scale across =
        Scale.of(
            plot.xAxis().log() && !named,
            all(chart).filter(mark -> !named).mapToDouble(mark -> (Double) mark.x()));
    json.put("xScale", across.word());
    json.put("yLabel", plot.yAxis().label());
    Scale up =
        Scale.of(
            plot.yAxis().log(),
            all(chart)
                .map(Chart.Mark::y)
                .flatMapToDouble(y -> DoubleStream.of(y.value(), y.low(), y.high())));
    json.put("yScale", up.word());
    List<Object> categories =
        RowGroups.sorted(chart.marks().map(mark -> List.of(mark.x())).distinct().toList()).stream()
            .map(key -> key.get(0))
            .toList();
    json.put("categories", named ? categories.stream().map(NumberText::key).toList() : null);
    Function<Chart.Mark, Map<String, @Nullable Object>> point =
        mark ->
            point(mark, across.place(named ? categories.indexOf(mark.x()) : (Double) mark.x()), up);
    List<Object> curves = new ArrayList<>();
    for (Chart.Curve curve : chart.curves()) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", curve.name());
      entry.put("points", curve.marks().stream().map(point).toList());
      entry.put("fit", curve.fit().stream().map(point).toList());
      curves.add(entry);
    }
    json.put("curves", curves);
    return json;
  }

  /** A null height is censored, and a null end of the whiskers is open. */
  private static Map<String, @Nullable Object> point(
      Chart.Mark mark, @Nullable Object x, Scale up) {
    Estimate y = mark.y();
    Map<String, @Nullable Object> point = new LinkedHashMap<>();
    point.put("x", x);
    point.put("y", up.place(y.value()));
    if (y.hasInterval()) {
      point.put("low", up.place(y.low()));
      point.put("high", up.place(y.high()));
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
