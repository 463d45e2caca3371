package org.hardsat.gen.random.transform;

import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.UsedVariables;
import org.hardsat.gen.random.sampling.ClauseSampler;

/**
 * A uniformly random renaming of a formula's variables, each with a fair sign.
 *
 * <p>Only variables that occur get a new name, so a header that declares millions of others costs
 * little.
 */
final class Renaming {
  private final UsedVariables used;

  /** The new literal of each variable that occurs, in the order of the old numbers. */
  private final int[] images;

  Renaming(Formula formula, RandomSource random, Deadline deadline) {
    used = new UsedVariables(formula, deadline);
    int count = used.count();
    images = new int[count];
    if (count > 0) {
      // Distinct variables with fair signs are just what one wide clause is.
      new ClauseSampler(formula.vars(), count, random, deadline).draw(images);
    }
  }

  /** Returns a literal's new name, or 0 if its variable is in no clause. */
  int of(int literal) {
    int rank = used.rank(literal);
    return rank < 0 ? 0 : Integer.signum(literal) * images[rank];
  }
}
