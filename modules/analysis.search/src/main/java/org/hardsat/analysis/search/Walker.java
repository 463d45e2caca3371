package org.hardsat.analysis.search;

import java.util.Optional;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.index.TrueCounts;
import org.hardsat.solver.LocalSearch;
import org.hardsat.solver.LocalSearch.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Makes runs on the plain form of a subject: in the solver's kernel if it has one that takes the
 * formula, and otherwise on occurrence lists. The results are the same.
 */
final class Walker {
  /** Above these sizes occurrence lists beat every kernel, and no session is opened. */
  private static final int KERNEL_VARS = 2048;

  private static final int KERNEL_LENGTH = 1 << 18;

  private final Subject subject;
  private final PlainFormula plain;
  private @Nullable TrueCounts state;

  Walker(Subject subject) {
    this.subject = subject;
    plain = PlainFormula.of(subject);
  }

  /** As {@link LocalSearch#walk}, but it takes every formula that has no empty clause. */
  long[] walk(Plan plan, long[] seeds, long @Nullable [] ends, long @Nullable [] tally) {
    Optional<long[]> lengths = Optional.empty();
    if (plain.formula().vars() <= KERNEL_VARS && plain.formula().length() <= KERNEL_LENGTH) {
      lengths =
          plain.inSession(
              subject,
              session ->
                  session
                      .capability(LocalSearch.class)
                      .flatMap(kernel -> kernel.walk(plan, seeds, ends, tally)));
    }
    return lengths.orElseGet(() -> walkSparsely(plan, seeds, ends, tally));
  }

  private long[] walkSparsely(
      Plan plan, long[] seeds, long @Nullable [] ends, long @Nullable [] tally) {
    if (state == null) {
      state = new TrueCounts(plain.formula(), subject.deadline());
    }
    SparseWalk walk = new SparseWalk(state, plan, tally);
    long[] lengths = new long[seeds.length];
    for (int run = 0; run < seeds.length; run++) {
      lengths[run] = walk.run(seeds[run]);
      if (ends != null) {
        long[] values = state.values();
        System.arraycopy(values, 0, ends, run * values.length, values.length);
      }
    }
    return lengths;
  }
}
