package org.hardsat.solver.proof;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.CompactFormula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Prover;
import org.hardsat.solver.Query;

/**
 * Conflict-driven clause learning that writes down what it learns: the proof for solvers that have
 * none of their own.
 *
 * <p>A goal is proved by searching with its literals assumed false. Once the assumptions alone
 * propagate to a conflict, the goal follows by reverse unit propagation. What was learnt serves the
 * later goals too.
 */
final class Cdcl {
  private static final Prover.Steps NO_PROOF =
      new Prover.Steps() {
        @Override
        public void add(int[] buffer, int offset, int width) {}

        @Override
        public void delete(int[] buffer, int offset, int width) {}
      };

  private final Prover.Steps proof;
  private final CompactFormula names;
  private final Pacer pacer;
  private final Trail trail;
  private final WatchedClauses clauses;
  private final VariableOrder order;
  private final IntConsumer release;
  private final ConflictAnalysis analysis;
  private final ClauseReduction reduction = new ClauseReduction();
  private final Restarts restarts = new Restarts();
  private final int[] scratch;
  private final boolean[] inClause;
  private long conflicts;
  private long budget = Query.UNLIMITED;

  private boolean refuted;

  private Cdcl(CompactFormula names, Prover.Steps proof, Deadline deadline) {
    int vars = names.formula().vars();
    this.names = names;
    this.proof = proof;
    pacer = new Pacer(deadline);
    trail = new Trail(vars);
    clauses = new WatchedClauses(trail, pacer);
    order = new VariableOrder(vars);
    release = order::release;
    analysis = new ConflictAnalysis(trail, clauses, order);
    scratch = new int[vars];
    inClause = new boolean[2 * vars + 2];
  }

  /** Does what {@link Prover#prove} asks. */
  static boolean prove(Formula formula, List<int[]> goals, Prover.Steps proof, Deadline deadline) {
    deadline.check();
    // The goals are compacted with the formula, as they may have variables that it lacks.
    Formula.Builder builder = Formula.builder(0);
    formula.writeTo(builder);
    goals.forEach(builder::add);
    CompactFormula names = new CompactFormula(builder.build(), deadline);
    Formula all = names.formula();
    Cdcl search = new Cdcl(names, proof, deadline);
    for (int c = 0; c < all.clauses(); c++) {
      int[] clause = all.clause(c);
      if (c >= formula.clauses()) {
        if (!search.implies(clause)) {
          return false;
        }
        proof.add(names.original().clause(c), 0, clause.length);
      }
      search.addPermanent(clause);
    }
    return true;
  }

  /** Decides a formula within a number of conflicts, and keeps no proof. */
  static Outcome decide(Formula formula, long budget, Deadline deadline) {
    deadline.check();
    CompactFormula names = new CompactFormula(formula, deadline);
    Formula compact = names.formula();
    Cdcl search = new Cdcl(names, NO_PROOF, deadline);
    search.budget = budget;
    for (int c = 0; c < compact.clauses(); c++) {
      search.addPermanent(compact.clause(c));
    }
    if (search.implies(new int[0])) {
      return new Outcome.Unsatisfiable();
    } else if (search.conflicts > budget) {
      return new Outcome.Unknown();
    }
    BitSet isTrue = new BitSet();
    for (int v = 1; v <= compact.vars(); v++) {
      isTrue.set(names.restore(v), search.trail.values[Literals.code(v)] > 0);
    }
    return new Outcome.Satisfiable(Assignment.of(formula.vars(), isTrue::get));
  }

  /** Adds a clause at level 0, less its repeated and false literals. */
  private void addPermanent(int[] literals) {
    pacer.spend(literals.length);
    trail.backtrack(0, release);
    int width = 0;
    boolean satisfied = refuted;
    for (int literal : literals) {
      int code = Literals.code(literal);
      satisfied |= trail.values[code] > 0 || inClause[code ^ 1];
      if (!satisfied && trail.values[code] == 0 && !inClause[code]) {
        inClause[code] = true;
        scratch[width++] = code;
      }
    }
    for (int i = 0; i < width; i++) {
      inClause[scratch[i]] = false;
      // Until conflicts say better, decide first what occurs in many short clauses.
      order.bump(scratch[i] >>> 1, Math.scalb(0.1, -width));
    }
    if (satisfied) {
      return;
    } else if (width >= 2) {
      clauses.add(scratch, width, WatchedClauses.PERMANENT, 0);
    } else if (width == 1) {
      trail.assign(scratch[0], Trail.NO_REASON);
      refuted = clauses.propagate() != WatchedClauses.NO_CONFLICT;
    } else {
      refuted = true;
    }
  }

  /**
   * Learns until the goal follows by propagation, or returns false at a model that falsifies it or
   * beyond the budget.
   */
  private boolean implies(int[] goal) {
    int assumed = 0;
    while (!refuted) {
      if (conflicts > budget) {
        return false;
      }
      int conflict = clauses.propagate();
      if (conflict != WatchedClauses.NO_CONFLICT) {
        learn(conflict);
        assumed = 0;
        continue;
      }
      while (assumed < goal.length && trail.values[Literals.code(goal[assumed])] < 0) {
        assumed++;
      }
      int next = assumed < goal.length ? Literals.code(-goal[assumed]) : order.next(trail.values);
      if (next == 0) {
        return false;
      } else if (trail.values[next] < 0) {
        return true;
      }
      trail.decide(next);
    }
    return true;
  }

  private void learn(int conflict) {
    if (trail.level == 0) {
      refuted = true;
      return;
    }
    int now = (int) ++conflicts;
    trail.backtrack(analysis.analyze(conflict, now), release);
    int[] learnt = analysis.learnt;
    int width = analysis.width;
    pacer.spend(width);
    proof.add(decode(learnt, 0, width), 0, width);
    int reason = width == 1 ? Trail.NO_REASON : clauses.add(learnt, width, analysis.glue, now);
    trail.assign(learnt[0], reason);
    order.decay();
    if (restarts.isDueAfterConflict()) {
      trail.backtrack(0, release);
    }
    if (reduction.isDue(conflicts)) {
      reduction.reduce(clauses, conflicts, this::logDeletion);
    }
  }

  private void logDeletion(int clause) {
    int width = clauses.width(clause);
    proof.delete(decode(clauses.arena, clause, width), 0, width);
  }

  private int[] decode(int[] codes, int offset, int width) {
    for (int i = 0; i < width; i++) {
      scratch[i] = names.restore(Literals.ofCode(codes[offset + i]));
    }
    return scratch;
  }
}
