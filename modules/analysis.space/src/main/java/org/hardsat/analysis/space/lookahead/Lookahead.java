package org.hardsat.analysis.space.lookahead;

import java.util.List;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** The size and shape of a look-ahead solver's search tree. */
public final class Lookahead implements Measure {
  private static final Field BRANCHES =
      new Field("lookahead.branches", Field.Type.INTEGER, "search nodes at which it looked ahead");
  private static final Field STRAHLER =
      new Field("lookahead.strahler", Field.Type.INTEGER, "the Strahler number of its search tree");

  /** Creates the measure. */
  public Lookahead() {}

  @Override
  public String id() {
    return "lookahead";
  }

  @Override
  public String summary() {
    return "The search tree of a satz-style look-ahead solver";
  }

  @Override
  public List<String> examples() {
    return List.of("hardsat analyze --measure lookahead formula.cnf");
  }

  @Override
  public List<Field> fields() {
    return List.of(BRANCHES, STRAHLER);
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    IndexedFormula formula = IndexedFormula.of(subject.formula(), subject.deadline());
    Propagator trail = new Propagator(formula, new Pacer(subject.deadline()));
    LookaheadSolver.Result result = new LookaheadSolver(trail).solve();
    return Fields.of(BRANCHES, result.branches()).with(STRAHLER, result.strahler());
  }
}
