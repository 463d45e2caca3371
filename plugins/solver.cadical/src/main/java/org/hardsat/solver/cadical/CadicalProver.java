package org.hardsat.solver.cadical;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.IncrementalSolver.Answer;
import org.hardsat.solver.Prover;
import org.hardsat.solver.Query;

/**
 * Proves goals from the DRAT output of a solver of its own, which assumes the negation of each goal
 * in turn. Once that fails, the goal follows by unit propagation from what has been learned.
 *
 * <p>With its default techniques, every clause that CaDiCaL derives is such a step. The exception
 * is a clause that it has eliminated and must bring back for a later assumption, so the variables
 * of all goals are frozen first.
 */
final class CadicalProver implements Prover {
  /** The conflicts between two fetches of the proof, which waits in native memory. */
  private static final int SLICE = 50_000;

  private static final int CHUNK = 1 << 15;

  private final Formula formula;
  private final Deadline deadline;

  CadicalProver(Formula formula, Deadline deadline) {
    this.formula = formula;
    this.deadline = deadline;
  }

  /** Returns whether CaDiCaL, which allocates for every variable, can take a formula as it is. */
  static boolean suits(Formula formula) {
    return formula.vars() - (1 << 16) <= formula.length();
  }

  @Override
  public boolean prove(List<int[]> goals, Steps proof) {
    goals.forEach(goal -> Query.whole().assuming(goal).checkAgainst(formula));
    deadline.check();
    Filter filter = new Filter(goals, proof);
    DratDecoder decoder = new DratDecoder(filter);
    byte[] bytes = new byte[1 << 13];
    try (Cadical solver = new Cadical(true)) {
      for (int[] goal : goals) {
        deadline.check();
        solver.freeze(goal);
      }
      load(solver);
      drain(solver, bytes, decoder);
      filter.loaded = true;
      for (int[] goal : goals) {
        int[] negation = Arrays.stream(goal).map(literal -> -literal).toArray();
        Answer answer = Answer.UNKNOWN;
        while (answer == Answer.UNKNOWN) {
          deadline.check();
          answer = solver.solve(negation, SLICE, deadline);
          drain(solver, bytes, decoder);
        }
        if (answer == Answer.SATISFIABLE) {
          return false;
        }
        proof.add(goal.clone(), 0, goal.length);
      }
      return true;
    }
  }

  private void load(Cadical solver) {
    int[] buffer = new int[Math.min(CHUNK, formula.length()) + formula.maxWidth() + 2];
    int length = 0;
    for (int c = 0; c < formula.clauses(); c++) {
      if (formula.width(c) >= buffer.length - length) {
        deadline.check();
        solver.add(buffer, length);
        length = 0;
      }
      for (int i = formula.start(c); i < formula.end(c); i++) {
        buffer[length++] = formula.literal(i);
      }
      buffer[length++] = 0;
    }
    solver.add(buffer, length);
  }

  private void drain(Cadical solver, byte[] bytes, DratDecoder decoder) {
    for (int size = solver.fetchProof(bytes); size > 0; size = solver.fetchProof(bytes)) {
      deadline.check();
      decoder.read(bytes, size);
    }
  }

  /** Passes on CaDiCaL's steps, less those that the contract forbids or checkers differ on. */
  private static final class Filter implements Steps {
    private final Steps proof;

    /** A clause whose fingerprint is here may be a goal. To keep one too many does no harm. */
    private final Set<Long> goals = new HashSet<>();

    /** While loading, CaDiCaL deletes tautologies and clauses that repeat a literal. */
    private boolean loaded;

    private boolean refuted;

    Filter(List<int[]> goals, Steps proof) {
      this.proof = proof;
      for (int[] goal : goals) {
        int[] distinct = Arrays.stream(goal).distinct().toArray();
        this.goals.add(fingerprint(distinct, 0, distinct.length));
      }
    }

    @Override
    public void add(int[] buffer, int offset, int width) {
      // The empty clause is left to a goal. With no more deletions, every goal follows without it.
      if (width > 0) {
        proof.add(buffer, offset, width);
      } else {
        refuted = true;
      }
    }

    @Override
    public void delete(int[] buffer, int offset, int width) {
      if (loaded && !refuted && width > 1 && !goals.contains(fingerprint(buffer, offset, width))) {
        proof.delete(buffer, offset, width);
      }
    }

    /** Returns a hash of distinct literals that does not depend on their order. */
    private static long fingerprint(int[] buffer, int offset, int width) {
      long sum = 0;
      for (int i = offset; i < offset + width; i++) {
        long mixed = buffer[i] * 0x9e3779b97f4a7c15L;
        sum += mixed ^ (mixed >>> 29);
      }
      return sum;
    }
  }
}
