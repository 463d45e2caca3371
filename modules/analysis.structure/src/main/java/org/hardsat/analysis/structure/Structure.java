package org.hardsat.analysis.structure;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.UsedVariables;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** Statistics that tell random formulas from structured ones: degrees, signs and modularity. */
public final class Structure extends AbstractMeasure {
  private static final Field USED = field("used", Field.Type.INTEGER, "variables that occur");
  private static final Field DEGREE_MIN =
      field("degree.min", Field.Type.INTEGER, "fewest occurrences of a used variable");
  private static final Field DEGREE_MAX =
      field("degree.max", Field.Type.INTEGER, "most occurrences of a variable");
  private static final Field DEGREE_MEAN =
      field("degree.mean", Field.Type.REAL, "mean occurrences of a used variable");
  private static final Field DEGREE_DEVIATION =
      field("degree.deviation", Field.Type.REAL, "their standard deviation");
  private static final Field WIDTH_MIN =
      field("width.min", Field.Type.INTEGER, "literals in the shortest clause");
  private static final Field WIDTH_MAX =
      field("width.max", Field.Type.INTEGER, "literals in the longest clause");
  private static final Field WIDTH_MEAN =
      field("width.mean", Field.Type.REAL, "mean literals a clause");
  private static final Field POSITIVE =
      field("positive", Field.Type.REAL, "share of all literals that are positive");
  private static final Field IMBALANCE =
      field(
          "imbalance",
          Field.Type.REAL,
          "mean of |positive - negative| / occurrences of a variable");
  private static final Field MODULARITY =
      field(
          "modularity", Field.Type.REAL, "modularity of the variable graph, by the Louvain method");
  private static final Field COMMUNITIES =
      field(
          "communities",
          Field.Type.INTEGER,
          "communities of the partition that has this modularity");

  public Structure() {
    super(
        "structure",
        "Degree statistics, sign balance and modularity",
        List.of(
            USED,
            DEGREE_MIN,
            DEGREE_MAX,
            DEGREE_MEAN,
            DEGREE_DEVIATION,
            WIDTH_MIN,
            WIDTH_MAX,
            WIDTH_MEAN,
            POSITIVE,
            IMBALANCE,
            MODULARITY,
            COMMUNITIES),
        "hardsat analyze --measure structure formula.cnf");
  }

  private static Field field(String name, Field.Type type, String meaning) {
    return new Field("structure." + name, type, meaning);
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    Formula formula = subject.formula();
    UsedVariables used = new UsedVariables(formula, subject.deadline());
    Fields fields = Fields.of(USED, used.count());
    if (used.count() > 0) {
      fields = fields.withAll(degrees(formula, used, new Pacer(subject.deadline())));
    }
    if (formula.clauses() > 0) {
      int shortest = IntStream.range(0, formula.clauses()).map(formula::width).min().orElseThrow();
      fields =
          fields
              .with(WIDTH_MIN, shortest)
              .with(WIDTH_MAX, formula.maxWidth())
              .with(WIDTH_MEAN, (double) formula.length() / formula.clauses());
    }
    Louvain louvain = new Louvain(formula, subject.deadline());
    if (louvain.hasEdges()) {
      Louvain.Result result = louvain.run();
      fields = fields.with(MODULARITY, result.modularity()).with(COMMUNITIES, result.communities());
    }
    return fields;
  }

  private static Fields degrees(Formula formula, UsedVariables variables, Pacer pacer) {
    int used = variables.count();
    int[] degrees = new int[used];
    int[] positives = new int[used];
    for (int i = 0; i < formula.length(); i++) {
      pacer.spend(1);
      int rank = variables.rank(formula.literal(i));
      degrees[rank]++;
      positives[rank] += formula.literal(i) > 0 ? 1 : 0;
    }
    IntSummaryStatistics summary = Arrays.stream(degrees).summaryStatistics();
    double mean = summary.getAverage();
    double squares = 0;
    double imbalance = 0;
    for (int v = 0; v < used; v++) {
      squares += (degrees[v] - mean) * (degrees[v] - mean);
      imbalance += Math.abs(2.0 * positives[v] - degrees[v]) / degrees[v];
    }
    return Fields.of(DEGREE_MIN, summary.getMin())
        .with(DEGREE_MAX, summary.getMax())
        .with(DEGREE_MEAN, mean)
        .with(DEGREE_DEVIATION, StrictMath.sqrt(squares / used))
        .with(POSITIVE, (double) Arrays.stream(positives).sum() / formula.length())
        .with(IMBALANCE, imbalance / used);
  }
}
