package org.hardsat.solver.testkit.calls;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.Query;

/** Draws queries about one formula, and keeps the promises that it makes for {@code narrow}. */
public final class RandomQueries {
  private final Formula formula;
  private final RandomSource random;
  private final BitSet always = new BitSet();
  private final BitSet possible = new BitSet();

  public RandomQueries(Formula formula, RandomSource random) {
    this.formula = formula;
    this.random = random;
    possible.set(0, formula.clauses());
  }

  /** Returns up to that many literals, which may repeat or contradict each other. */
  public int[] literals(int most) {
    int count = formula.vars() == 0 ? 0 : random.nextInt(most + 1);
    return IntStream.range(0, count)
        .map(i -> (1 + random.nextInt(formula.vars())) * (random.nextBoolean() ? 1 : -1))
        .toArray();
  }

  /** Returns a mask that leaves out anything from no clause to all that it may. */
  public ClauseSet mask() {
    int dropOneIn = 1 << random.nextInt(7);
    BitSet mask = (BitSet) always.clone();
    possible.stream().filter(c -> random.nextInt(dropOneIn) != 0).forEach(mask::set);
    return ClauseSet.copyOf(mask);
  }

  /** Returns a query with any mix of assumptions, mask, constraint, core and budget. */
  public Query next() {
    Query query = Query.whole();
    if (random.nextInt(3) != 0) {
      query = query.assuming(literals(4));
    }
    if (random.nextBoolean() || possible.cardinality() < formula.clauses()) {
      query = query.masked(mask());
    }
    if (random.nextInt(3) == 0) {
      query = query.constrained(literals(5));
    }
    if (random.nextInt(3) == 0) {
      query = query.withCore();
    }
    return random.nextInt(8) == 0 ? query.within(random.nextInt(4)) : query;
  }

  /** Returns the query of deletion: does a clause follow from others, which the mask names? */
  public Query implies(int clause, ClauseSet mask) {
    int[] negation = IntStream.of(formula.clause(clause)).map(literal -> -literal).toArray();
    return Query.whole().masked(mask.without(clause)).assuming(negation);
  }

  /** Settles some more clauses, on or off. Later masks respect it. */
  public void narrow() {
    int settleOneIn = 1 << random.nextInt(4);
    int offOneIn = 2 << random.nextInt(5);
    for (int c = possible.nextSetBit(0); c >= 0; c = possible.nextSetBit(c + 1)) {
      if (!always.get(c) && random.nextInt(settleOneIn) == 0) {
        always.set(c, random.nextInt(offOneIn) != 0);
        possible.set(c, always.get(c));
      }
    }
  }

  public ClauseSet always() {
    return ClauseSet.copyOf(always);
  }

  public ClauseSet possible() {
    return ClauseSet.copyOf(possible);
  }
}
