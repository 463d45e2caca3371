package org.hardsat.analysis.search;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/**
 * The unsatisfaction frequency of each clause: at how many steps of a WalkSAT run it is false.
 *
 * <p>Singer, Gent and Smaill, JAIR 2000, section 7. A step counts the assignment that it starts
 * from, so the random first one is among them.
 */
public final class UnsatisfactionMeasure extends WalkMeasure {
  private static final Field CLAUSES =
      new Field(
          "unsatisfaction.clauses",
          Field.Type.LIST,
          "per clause, mean steps of a run at which it is false; null if a run gave up");

  public UnsatisfactionMeasure() {
    super(
        "unsatisfaction",
        "How often each clause is false while WalkSAT searches",
        walkParameters(),
        List.of(CLAUSES),
        "hardsat analyze --measure unsatisfaction --format jsonl a.cnf");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    PlainFormula plain = PlainFormula.of(subject);
    long[] tally = new long[plain.formula().clauses()];
    RunLengths lengths = new WalkRuns(subject, arguments, 0, random).toModels(tally);
    if (lengths.unsolved() > 0) {
      return Fields.empty();
    }
    double[] means = new double[subject.formula().clauses()];
    for (int c = 0; c < tally.length; c++) {
      means[plain.origins().applyAsInt(c)] = (double) tally[c] / lengths.runs();
    }
    return Fields.of(CLAUSES, means);
  }
}
