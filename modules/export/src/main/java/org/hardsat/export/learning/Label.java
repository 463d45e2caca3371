package org.hardsat.export.learning;

import java.util.List;
import java.util.Locale;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Fields;

/**
 * What a model can be trained to predict. Each is the measure of its name. They share a formula's
 * time in this order, so the cheap ones come first.
 */
public enum Label {
  /** Whether there is a model. */
  SAT("sat"),
  /** The lexicographically first model, by variable. */
  MODEL("model.literals"),
  /** The backbone, by literal. */
  BACKBONE("backbone.literals"),
  /** A minimal unsatisfiable subset, by clause. */
  MUS("mus.clauses"),
  /** Whether a clause follows from all others. */
  REDUNDANT("redundant.clauses"),
  /** The backbone literals that are lost without a clause. */
  CONTRIBUTION("contribution.clauses"),
  /** The share of models in which a variable is true. */
  MARGINALS("marginals");

  private final String field;

  Label(String field) {
    this.field = field;
  }

  /** Returns the name of its measure and of its array. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells the two meanings of a null field apart, by the row's {@code sat}. */
  LabelStatus status(Fields row) {
    if (row.get(field).isPresent()) {
      return LabelStatus.KNOWN;
    }
    boolean inapplicable =
        switch (this) {
          case SAT, REDUNDANT -> false;
          case MUS -> row.get("sat").filter(Boolean.TRUE::equals).isPresent();
          case MODEL, BACKBONE, CONTRIBUTION, MARGINALS ->
              row.get("sat").filter(Boolean.FALSE::equals).isPresent();
        };
    return inapplicable ? LabelStatus.INAPPLICABLE : LabelStatus.TIMEOUT;
  }

  /** Returns its array. If it is not known, that has the same shape, and -1 or NaN throughout. */
  NumpyArray array(Formula formula, Fields row) {
    NumpyArray unknown = unknown(formula);
    return row.get(field).map(value -> known(unknown, value, formula)).orElse(unknown);
  }

  private NumpyArray unknown(Formula formula) {
    return switch (this) {
      case SAT -> NumpyArray.scalar(NumpyArray.Type.INT8, -1);
      case MODEL -> NumpyArray.filled(NumpyArray.Type.INT8, formula.vars(), -1);
      case BACKBONE -> NumpyArray.filled(NumpyArray.Type.INT8, 2L * formula.vars(), -1);
      case MUS, REDUNDANT -> NumpyArray.filled(NumpyArray.Type.INT8, formula.clauses(), -1);
      case CONTRIBUTION -> NumpyArray.filled(NumpyArray.Type.INT32, formula.clauses(), -1);
      case MARGINALS -> NumpyArray.filled(NumpyArray.Type.FLOAT64, formula.vars(), Double.NaN);
    };
  }

  private NumpyArray known(NumpyArray form, Object value, Formula formula) {
    if (!(value instanceof List<?> list)) {
      return form.with(i -> value.equals(true) ? 1 : 0);
    }
    double[] numbers = list.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray();
    if (this == BACKBONE) {
      boolean[] inBackbone = new boolean[2 * formula.vars()];
      for (double literal : numbers) {
        inBackbone[LiteralClauseGraph.node((int) literal)] = true;
      }
      return form.with(i -> inBackbone[(int) i] ? 1 : 0);
    }
    return form.with(this == MODEL ? i -> numbers[(int) i] > 0 ? 1 : 0 : i -> numbers[(int) i]);
  }
}
