package org.hardsat.study.statistics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hardsat.cnf.RandomSource;
import org.hardsat.study.expression.Expression;
import org.hardsat.study.expression.Operators;
import org.hardsat.study.expression.Row;

/** What a statistic reads from some rows, as columns, so that it can be taken of any resample. */
final class Sample {
  /** The operands of one aggregate. Where a row does not count, x is not a number. */
  private static final class Columns {
    final double[] x;
    final double[] y;
    final BitSet censored = new BitSet();

    Columns(Expression.Statistic statistic, List<Row> rows) {
      List<Expression> operands =
          statistic.operands().isEmpty() ? List.of(Expression.Constant.TRUE) : statistic.operands();
      x = new double[rows.size()];
      y = new double[rows.size()];
      for (int r = 0; r < x.length; r++) {
        Row row = rows.get(r);
        Object counts = row.value(statistic.where());
        x[r] = row.number(operands.get(0));
        y[r] = row.number(operands.get(operands.size() - 1));
        if (Double.isNaN(x[r]) || Double.isNaN(y[r]) || !row.mayMeet(statistic.where())) {
          x[r] = Double.NaN;
        } else if (counts == Row.Unknown.CENSORED) {
          x[r] = Summaries.CENSORED;
        }
        boolean hidden = x[r] == Summaries.CENSORED || y[r] == Summaries.CENSORED;
        censored.set(r, !Double.isNaN(x[r]) && (hidden || row.readsCutBound(statistic)));
      }
    }
  }

  private final Expression statistic;
  private final RandomSource random;
  private final Map<Expression, Columns> columns = new HashMap<>();

  Sample(Expression statistic, List<Row> rows, RandomSource random) {
    this.statistic = statistic;
    this.random = random;
    statistic
        .parts()
        .filter(Expression.Statistic.class::isInstance)
        .forEach(part -> columns.put(part, new Columns((Expression.Statistic) part, rows)));
  }

  boolean counts(int row) {
    return columns.values().stream().anyMatch(column -> !Double.isNaN(column.x[row]));
  }

  boolean isCensored(int row) {
    return columns.values().stream().anyMatch(column -> column.censored.get(row));
  }

  /** Returns the statistic of the rows at these positions, which may repeat. */
  double of(int[] rows) {
    return Operators.number(value(statistic, rows));
  }

  private Object value(Expression expression, int[] rows) {
    if (expression instanceof Expression.Call call) {
      return Operators.apply(
          call.function(), call.operands().stream().map(operand -> value(operand, rows)).toList());
    } else if (expression instanceof Expression.Statistic part) {
      Columns all = Objects.requireNonNull(columns.get(part));
      double[] x = new double[rows.length];
      double[] y = new double[rows.length];
      int size = 0;
      for (int row : rows) {
        if (!Double.isNaN(all.x[row])) {
          x[size] = all.x[row];
          y[size++] = all.y[row];
        }
      }
      return Operators.value(
          Summaries.of(part.aggregate(), Arrays.copyOf(x, size), Arrays.copyOf(y, size), random));
    }
    return ((Expression.Constant) expression).value();
  }
}
