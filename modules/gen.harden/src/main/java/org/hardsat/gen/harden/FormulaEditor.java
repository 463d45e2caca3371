package org.hardsat.gen.harden;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.analysis.backbone.Backbone;
import org.hardsat.analysis.redundancy.IrredundantSubset;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Literals;
import org.hardsat.gen.Context;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;

/**
 * The changes to a formula that moves are made of. They ask the solver only for backbones and for
 * deletions in a stated order, whose answers are the same on every solver.
 */
final class FormulaEditor {
  private final SearchSpace space;
  private final Context context;
  private final WorkBudget work;
  private final RandomSource random;
  private final ClauseMaker maker;
  private final int[] literals;

  FormulaEditor(SearchSpace space, Context context, WorkBudget work) {
    this.space = space;
    this.context = context;
    this.work = work;
    random = context.random().derive("moves");
    maker = new ClauseMaker(space, random, context.deadline());
    literals = space.literals();
  }

  SearchSpace space() {
    return space;
  }

  WorkBudget work() {
    return work;
  }

  RandomSource random() {
    return random;
  }

  /**
   * Visits random clauses and deletes each that the backbone, or unsatisfiability, does not need.
   * This is part of the way to a backbone-minimal sub-instance (Singer, Gent and Smaill, JAIR 2000,
   * 6.2) or a minimal unsatisfiable subset (Boufkhad and Roussel, AAAI 2000).
   */
  Formula prune(Formula formula, int count) {
    int[] order = first(count, random.permutation(formula.clauses()));
    if (space.anchor().isEmpty()) {
      return formula.select(irredundant(formula, Optional.empty(), order));
    }
    int[] backbone = entailed(formula, Query.whole());
    if (backbone.length == 0) {
      return formula.select(irredundant(formula, space.anchor(), order));
    }
    Formula denied = formula.with(Literals.negated(backbone));
    return formula.select(irredundant(denied, Optional.empty(), order).without(formula.clauses()));
  }

  /** Visits the clauses with the most literals true under the anchor, and deletes the redundant. */
  Formula dropHelpful(Formula formula, int count) {
    Assignment anchor = space.anchor().orElseThrow();
    int[] help = new int[formula.clauses()];
    Arrays.setAll(help, c -> Literals.filter(formula.clause(c), anchor::isTrue).length);
    int[] order =
        IntStream.of(random.permutation(formula.clauses()))
            .boxed()
            .sorted(Comparator.comparingInt(c -> -help[c]))
            .limit(count)
            .mapToInt(c -> c)
            .toArray();
    return formula.select(irredundant(formula, space.anchor(), order));
  }

  /** Deletes random clauses. */
  Formula drop(Formula formula, int count) {
    work.clauses(count);
    BitSet kept = ClauseSet.all(formula.clauses()).toBitSet();
    IntStream.of(first(count, random.permutation(formula.clauses()))).forEach(kept::clear);
    return formula.select(ClauseSet.copyOf(kept));
  }

  /** Appends clauses, each as wide as a random clause of the input. */
  Formula add(Formula formula, int count, ClauseMaker.Preference preference) {
    work.clauses(count);
    Formula.Builder grown = Formula.builder(formula.vars());
    formula.writeTo(grown);
    for (int i = 0; i < count; i++) {
      context.deadline().check();
      int width = space.input().width(random.nextInt(space.input().clauses()));
      maker.make(width, literals, preference, formula).ifPresent(grown::add);
    }
    return grown.build();
  }

  /**
   * Replaces clauses, one after another, by others that do their job.
   *
   * <p>The job of a clause is to rule out its witnesses: the models of the other clauses that make
   * it false. Any clause of literals that are false in all witnesses does that too, so no model is
   * gained. A clause without a witness is redundant, and is deleted.
   */
  Formula exchange(Formula formula, int count, ClauseMaker.Preference preference) {
    Formula current = formula;
    for (int i = 0; i < count && current.clauses() > 0 && !work.exhausted(); i++) {
      int place = random.nextInt(current.clauses());
      int[] old = current.clause(place);
      Formula others = current.select(ClauseSet.all(current.clauses()).without(place));
      int[] common = entailed(others, Query.whole().assuming(Literals.negated(old)));
      if (common.length > space.variables().length) {
        // Only a query with no model entails both literals of a variable.
        current = others;
      } else {
        int[] next =
            maker.make(old.length, Literals.negated(common), preference, others).orElse(old);
        current = replacing(current, place, next);
      }
    }
    return current;
  }

  private int[] entailed(Formula formula, Query query) {
    work.backbone();
    try (Session session = context.open(formula)) {
      return Backbone.among(session, query, literals);
    }
  }

  private ClauseSet irredundant(Formula formula, Optional<Assignment> model, int[] order) {
    work.clauses(order.length);
    try (Session session = context.open(formula)) {
      return new IrredundantSubset(session, model, order, false, context.deadline()).kept();
    }
  }

  private static Formula replacing(Formula formula, int place, int[] clause) {
    Formula.Builder changed = Formula.builder(formula.vars());
    for (int c = 0; c < formula.clauses(); c++) {
      changed.add(c == place ? clause : formula.clause(c));
    }
    return changed.build();
  }

  private static int[] first(int count, int[] values) {
    return Arrays.copyOf(values, Math.min(count, values.length));
  }
}
