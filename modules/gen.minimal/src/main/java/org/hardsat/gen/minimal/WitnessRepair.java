package org.hardsat.gen.minimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.Pacer;

/**
 * Mends a witness by a few WalkSAT flips, on clauses of distinct variables that come and go like a
 * stack, which the fixed lists of {@link org.hardsat.cnf.index.Occurrences} cannot follow. It keeps
 * no counts, as each mending starts from another assignment and touches few clauses.
 */
final class WitnessRepair {
  /** Beyond a few flips, a query in a batch is cheaper. */
  private static final int FLIPS = 4;

  private final RandomSource random;
  private final Pacer pacer;
  private final List<int[]> clauses = new ArrayList<>();

  /** By literal's code: its clauses, in the first {@code degree} places. */
  private final int[][] occurrences;

  private final int[] degree;

  /** Every false clause, among others that have become true since they were listed. */
  private int[] suspects = new int[16];

  private int suspectCount;

  WitnessRepair(int vars, RandomSource random, Deadline deadline) {
    this.random = random;
    pacer = new Pacer(deadline);
    occurrences = new int[2 * vars + 2][];
    Arrays.fill(occurrences, new int[0]);
    degree = new int[2 * vars + 2];
  }

  void push(int[] clause) {
    for (int literal : clause) {
      int l = Literals.code(literal);
      if (degree[l] == occurrences[l].length) {
        occurrences[l] = Arrays.copyOf(occurrences[l], 2 * degree[l] + 4);
      }
      occurrences[l][degree[l]++] = clauses.size();
    }
    clauses.add(clause.clone());
  }

  void pop() {
    for (int literal : clauses.remove(clauses.size() - 1)) {
      degree[Literals.code(literal)]--;
    }
  }

  boolean satisfies(long[] values, int clause) {
    return trueLiterals(values, clause) > 0;
  }

  /**
   * Looks near an assignment for one that falsifies {@code target} alone.
   *
   * @param other the only other clause that the assignment may falsify, or -1
   */
  Optional<long[]> witness(long[] start, int target, int other) {
    long[] values = start.clone();
    suspectCount = 0;
    if (other >= 0) {
      suspect(other);
    }
    for (int literal : clauses.get(target)) {
      if (Literals.truth(values, literal) != 0) {
        makeTrue(values, -literal);
      }
    }
    for (int flips = 0; suspectCount > 0; ) {
      int place = random.nextInt(suspectCount);
      int clause = suspects[place];
      suspects[place] = suspects[--suspectCount];
      if (clause != target && !satisfies(values, clause)) {
        int literal = choose(values, clauses.get(clause), clauses.get(target));
        if (literal == 0 || flips++ == FLIPS) {
          return Optional.empty();
        }
        makeTrue(values, literal);
      }
    }
    return Optional.of(values);
  }

  /** Returns a literal outside the target that breaks no clause, else mostly few; or 0. */
  private int choose(long[] values, int[] clause, int[] target) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    long noise = random.nextLong();
    for (int literal : clause) {
      if (!Literals.contains(target, literal)) {
        int breaks = 0;
        int l = Literals.code(-literal);
        pacer.spend((degree[l] + 1L) * clauses.get(0).length);
        for (int i = 0; i < degree[l]; i++) {
          breaks += trueLiterals(values, occurrences[l][i]) == 1 ? 1 : 0;
        }
        if (breaks == 0) {
          return literal;
        }
        noise = Long.rotateLeft(noise, 4);
        int cost = 8 * breaks + (int) (noise & 15);
        if (cost < least) {
          least = cost;
          best = literal;
        }
      }
    }
    return best;
  }

  private void makeTrue(long[] values, int literal) {
    int variable = Math.abs(literal);
    values[variable >>> 6] ^= 1L << variable;
    int l = Literals.code(-literal);
    pacer.spend((degree[l] + 1L) * clauses.get(0).length);
    for (int i = 0; i < degree[l]; i++) {
      if (!satisfies(values, occurrences[l][i])) {
        suspect(occurrences[l][i]);
      }
    }
  }

  private void suspect(int clause) {
    if (suspectCount == suspects.length) {
      suspects = Arrays.copyOf(suspects, 2 * suspectCount);
    }
    suspects[suspectCount++] = clause;
  }

  private int trueLiterals(long[] values, int clause) {
    int count = 0;
    for (int literal : clauses.get(clause)) {
      count += Literals.truth(values, literal);
    }
    return count;
  }
}
