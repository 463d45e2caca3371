package org.hardsat.distribution;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hardsat.analysis.Measure;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.engine.Output;
import org.hardsat.engine.Recipe;
import org.hardsat.engine.Transformation;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.Spec;
import org.hardsat.gen.Generator;
import org.hardsat.gen.Transform;
import org.hardsat.solver.testkit.SmallFormulas;

/**
 * Runs every extension with each of its numbers at the ends of its range. It is meant for a small
 * heap, and prints a line for each run.
 */
final class Extremes {
  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*(E[+-]\\d+)?");
  private static final Duration MOMENT =
      Duration.ofMillis(Integer.getInteger("hardsat.extremes.millis", 10));

  private static final List<Formula> FORMULAS =
      List.of(SmallFormulas.pigeonhole(3), SmallFormulas.pigeonhole(3).select(ClauseSet.all(21)));

  private Extremes() {}

  public static void main(String[] unused) throws Exception {
    sweep(
        Generator.class,
        spec ->
            (engine, deadline) ->
                engine
                    .build()
                    .generate(Recipe.of(spec).seed(1), Output.to(OutputStream.nullOutputStream())));
    for (Formula formula : FORMULAS) {
      sweep(
          Measure.class,
          spec -> (engine, deadline) -> engine.build().analysis(spec).seed(1).of(formula));
      sweep(
          Transform.class,
          spec ->
              (engine, deadline) ->
                  engine.build().transform(Transformation.of(spec).seed(1), formula));
    }
  }

  private static void sweep(Class<? extends Extension> kind, Function<String, Stopping.Job> jobs)
      throws Exception {
    int turn = 0;
    for (Spec usual : Everything.of(kind)) {
      for (Spec extreme : around(kind, usual)) {
        String spec = extreme.toString();
        Stopping.Job job =
            (engine, deadline) -> {
              try {
                jobs.apply(spec).run(engine, deadline);
              } catch (OutOfMemoryError e) {
                System.out.println("needs a larger heap: " + spec);
              }
            };
        Stopping.Way way = turn++ % 2 == 0 ? Stopping.Way.TIMEOUT : Stopping.Way.INTERRUPT;
        System.out.println(
            Stopping.delay(spec, job, way, MOMENT) + " ms of CPU/wall after the stop: " + spec);
      }
    }
  }

  /** Returns a spec with one number at a time as low, and as high, as the extension accepts. */
  static List<Spec> around(Class<? extends Extension> kind, Spec usual) {
    List<Spec> specs = new ArrayList<>();
    for (Parameter<?> parameter : Everything.REGISTRY.get(kind, usual.id()).parameters()) {
      if (Number.class.isAssignableFrom(parameter.type())) {
        List<BigDecimal> ends =
            NUMBER
                .matcher(parameter.range())
                .results()
                .map(end -> new BigDecimal(end.group()))
                .toList();
        BigDecimal low =
            ends.get(0).add(new BigDecimal(parameter.range().contains("above") ? "1e-15" : "0"));
        BigDecimal high = ends.size() > 1 ? ends.get(1) : BigDecimal.valueOf(Long.MAX_VALUE);
        Stream<BigDecimal> rising = Stream.iterate(low, x -> x.add(BigDecimal.ONE)).limit(32);
        Stream<BigDecimal> falling =
            Stream.iterate(high, x -> x.divideToIntegralValue(BigDecimal.valueOf(2))).limit(32);
        for (Stream<BigDecimal> values : List.of(rising, falling)) {
          values
              .flatMap(value -> setting(usual, parameter.name(), value))
              .filter(spec -> Everything.isValid(kind, spec))
              .findFirst()
              .ifPresent(specs::add);
        }
      }
    }
    return specs;
  }

  /**
   * The value may stand in for another, as a ratio does for clauses, so each other is also left out
   * in turn.
   */
  private static Stream<Spec> setting(Spec usual, String name, BigDecimal value) {
    return Stream.concat(Stream.of(name), usual.values().keySet().stream())
        .map(
            replaced -> {
              Map<String, String> values = new LinkedHashMap<>(usual.values());
              values.remove(replaced);
              values.put(name, value.stripTrailingZeros().toString());
              return new Spec(usual.id(), values);
            });
  }
}
