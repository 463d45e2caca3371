package org.hardsat.analysis.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.Weight;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class ProjectionAndWeightsTest {
  /** Every weight here is a multiple of one over this. */
  private static final int SCALE = 12;

  private static final int[] NUMERATORS = {12, 12, 12, 6, 6, 4, 9, 1, 30, -6, -12, 0};

  private static Fields count(Formula formula, String given) {
    return count(formula, given, BruteForce.solver(), Deadline.none());
  }

  private static Fields count(
      Formula formula, String given, SessionFactory solver, Deadline deadline) {
    try (Subject subject = new Subject(formula, solver, deadline)) {
      Count count = new Count();
      return count.measure(subject, Arguments.of(count, given), RandomSource.of(0));
    }
  }

  private static Weight weight(long numerator, long denominator) {
    return new Weight(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  private static List<Formula> formulas(RandomSource random) {
    List<Formula> formulas = new ArrayList<>(SmallFormulas.sample(3, 120, 10));
    formulas.removeIf(formula -> formula.vars() > 16);
    for (int i = 0; i < 60; i++) {
      formulas.add(SmallFormulas.uniform(random, 10, 3 + i / 2, 2 + i % 3));
      formulas.add(Circuits.of(random, 3 + i % 4, 7, i % 5));
    }
    for (int i = 0; i < 8; i++) {
      formulas.add(SmallFormulas.uniform(random, 17, 40 + i, 3));
    }
    return formulas;
  }

  /** Shows each variable with some chance, or else the first few: a circuit's inputs. */
  private static int[] someVariables(RandomSource random, int vars) {
    int tenths = random.nextInt(11);
    boolean first = random.nextBoolean();
    return IntStream.rangeClosed(1, vars)
        .filter(v -> first ? 10 * v <= tenths * vars : random.nextInt(10) < tenths)
        .toArray();
  }

  private static Map<Integer, Weight> someWeights(RandomSource random, int vars) {
    int kinds = 4 + random.nextInt(NUMERATORS.length - 3);
    Map<Integer, Weight> weights = new HashMap<>();
    for (int literal = -vars; literal <= vars; literal++) {
      weights.put(literal, weight(NUMERATORS[random.nextInt(kinds)], SCALE));
    }
    weights.remove(0);
    return weights;
  }

  /** Returns the models as numbers, in which variable v is bit v - 1. */
  private static BitSet models(Formula formula) {
    BitSet models = new BitSet();
    for (int bits = 0; bits < 1 << formula.vars(); bits++) {
      boolean holds = true;
      for (int c = 0; holds && c < formula.clauses(); c++) {
        holds = false;
        for (int i = formula.start(c); i < formula.end(c); i++) {
          holds |= (bits >> (Math.abs(formula.literal(i)) - 1) & 1) != formula.literal(i) >>> 31;
        }
      }
      models.set(bits, holds);
    }
    return models;
  }

  private static BitSet projected(BitSet models, int[] shown) {
    int mask = IntStream.of(shown).map(v -> 1 << (v - 1)).sum();
    BitSet projected = new BitSet();
    models.stream().forEach(bits -> projected.set(bits & mask));
    return projected;
  }

  private static double weighted(BitSet models, int[] shown, Annotations annotations) {
    BigInteger scale = BigInteger.valueOf(SCALE);
    BigInteger sum = BigInteger.ZERO;
    for (int bits : projected(models, shown).stream().toArray()) {
      BigInteger product = BigInteger.ONE;
      for (int v : shown) {
        Weight weight = annotations.weight((bits >> (v - 1) & 1) == 1 ? v : -v);
        product = product.multiply(weight.numerator().multiply(scale).divide(weight.denominator()));
      }
      sum = sum.add(product);
    }
    return new BigDecimal(sum)
        .divide(new BigDecimal(scale.pow(shown.length)), new MathContext(80))
        .doubleValue();
  }

  @Test
  void equalsBruteForceOnAnySolver() {
    RandomSource random = RandomSource.of(4);
    for (Formula formula : formulas(random)) {
      BitSet models = models(formula);
      int[] shown = someVariables(random, formula.vars());
      Annotations weights = Annotations.none().withWeights(someWeights(random, formula.vars()));
      SessionFactory solver = random.nextBoolean() ? BruteForce.solver() : BruteForce.erratic(5);
      Fields both = count(formula.annotated(weights.withShown(shown)), "", solver, Deadline.none());
      Fields unprojected = count(formula.annotated(weights), "", solver, Deadline.none());
      assertThat(both.getLong("count.models")).hasValue((long) models.cardinality());
      assertThat(both.getLong("count.projected"))
          .as("%s", formula)
          .hasValue((long) projected(models, shown).cardinality());
      assertThat(unprojected.get("count.projected")).isEmpty();
      if (formula.vars() > 0) {
        int[] all = IntStream.rangeClosed(1, formula.vars()).toArray();
        assertThat(both.getDouble("count.weighted")).hasValue(weighted(models, shown, weights));
        assertThat(unprojected.getDouble("count.weighted"))
            .hasValue(weighted(models, all, weights));
      }
    }
  }

  @Test
  void givesOnlyWhatTheFileAndTheUserAskFor() {
    Formula plain = Formula.of(3, new int[] {1, 2});
    Formula annotated =
        plain.annotated(
            Annotations.none().withShown(1).withWeights(Map.of(1, weight(4, 1), -1, weight(6, 1))));
    assertThat(given(count(plain, ""))).containsExactly("count.models=6");
    assertThat(given(count(plain, "only=projected"))).isEmpty();
    assertThat(given(count(annotated, "only=models"))).containsExactly("count.models=6");
    assertThat(given(count(annotated, "only=projected"))).containsExactly("count.projected=2");
    assertThat(given(count(annotated, "only=weighted")))
        .containsExactly("count.weighted=10.0", "count.weighted-log10=1.0");
  }

  private static List<String> given(Fields fields) {
    return fields.asMap().entrySet().stream()
        .filter(entry -> entry.getValue() != null)
        .map(Object::toString)
        .toList();
  }

  @Test
  void theLogarithmOutlivesTheRangeOfADouble() {
    for (int sign : new int[] {-1, 1}) {
      Weight half = sign < 0 ? weight(1, 2_000) : weight(500, 1);
      Map<Integer, Weight> weights = new HashMap<>();
      IntStream.rangeClosed(1, 400).forEach(v -> weights.putAll(Map.of(v, half, -v, half)));
      Formula formula = Formula.of(400, new int[] {1, 2});
      Fields fields = count(formula.annotated(Annotations.none().withWeights(weights)), "");
      assertThat(fields.getDouble("count.weighted-log10").orElseThrow())
          .isCloseTo(sign * 1_200 + Math.log10(0.75), within(1e-9));
      assertThat(fields.get("count.weighted").orElse(null)).isEqualTo(sign < 0 ? 0.0 : null);
    }
  }

  @Test
  void keepsTheCountThatEndedBeforeTheDeadline() {
    // Gates that nothing constrains are resolved away, unless their literals differ in weight.
    Formula circuit = Circuits.of(RandomSource.of(1), 200, 600, 0);
    Map<Integer, Weight> weights = new HashMap<>();
    for (int v = 1; v <= circuit.vars(); v++) {
      weights.putAll(Map.of(v, weight(1, 3), -v, weight(2, 3)));
    }
    Formula formula = circuit.annotated(Annotations.none().withWeights(weights));
    Fields fields = count(formula, "", CountTest.allTrue(), Deadline.after(Duration.ofSeconds(1)));
    assertThat(given(fields)).containsExactly("count.models=" + BigInteger.TWO.pow(200));
  }

  @Test
  void matchesTheSharedCases() throws IOException {
    Path folder = Path.of(System.getProperty("hardsat.shared", "absent"), "annotated");
    assumeTrue(Files.isDirectory(folder));
    List<String> lines = Files.readAllLines(folder.resolve("cases.tsv"));
    String[] names = lines.get(0).split("\t", -1);
    int files = 0;
    for (String line : lines) {
      String[] cells = line.split("\t", -1);
      if (cells[0].endsWith(".cnf") && !cells[1].isEmpty()) {
        Fields fields = count(new DimacsReader().read(folder.resolve(cells[0])), "");
        for (int i = 1; i <= 3; i++) {
          assertThat(fields.get(names[i]).orElse("")).as(line).hasToString(cells[i]);
        }
        files++;
      }
    }
    assertThat(files).isGreaterThan(5);
  }
}
