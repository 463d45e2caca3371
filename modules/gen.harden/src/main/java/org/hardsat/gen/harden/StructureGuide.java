package org.hardsat.gen.harden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.gen.Context;

/**
 * Makes a formula harder for complete search without measuring it. A step has three parts.
 *
 * <ol>
 *   <li>Literals are chosen anew, for a low {@link LiteralCost}. That lowers the number of clauses
 *       at which the models run out.
 *   <li>The clauses with the most common literals are deleted, which lets models in.
 *   <li>{@linkplain BlockingClause Blocking clauses} are added until the new models are gone.
 * </ol>
 *
 * <p>A satisfiable formula goes without the last blocking clause, so it keeps the models that local
 * search found last, or not at all. They are far better hidden than an anchor, to which every
 * clause that spares it would point.
 *
 * <p>Unlike a {@link Move}, which asks the solver about every clause that it changes, a step asks
 * only when local search finds no more models.
 */
final class StructureGuide {
  /** The most that chance adds to a literal's cost. It falls to nothing during a step. */
  private static final int HEAT = 40;

  /** The share of the clauses that a step deletes for each sweep, and at most. */
  private static final double DELETED_PER_SWEEP = 0.5;

  private static final double MOST_DELETED = 0.15;

  /** How often a step deletes as many again, if a formula that must have a model shows none. */
  private static final int MORE_DELETIONS = 4;

  private final SearchSpace space;
  private final Context context;
  private final WorkBudget work;
  private final RandomSource random;
  private final Pacer pacer;
  private final LiteralCost cost;
  private final ModelSampler sampler;
  private final BlockingClause blocking;
  private final int[] literals;
  private long charged;

  StructureGuide(SearchSpace space, Context context, WorkBudget work) {
    this.space = space;
    this.context = context;
    this.work = work;
    random = context.random().derive("guide");
    pacer = new Pacer(context.deadline());
    cost = new LiteralCost(space.input().vars(), pacer);
    sampler = new ModelSampler(space.variables(), random, context.deadline(), work);
    literals = space.literals();
    blocking = new BlockingClause(literals, cost, random);
  }

  /**
   * Returns the next formula, unless it would leave the search space or the budget ends first.
   *
   * @param sweeps how often each literal is chosen anew, on average
   */
  Optional<Formula> step(Formula formula, double sweeps) {
    if (formula.length() == 0) {
      return Optional.empty();
    }
    List<int[]> clauses = new ArrayList<>();
    IntStream.range(0, formula.clauses()).forEach(c -> clauses.add(formula.clause(c)));
    long choices = (long) Math.ceil(sweeps * formula.length());
    for (long left = choices; left > 0 && hasBudget(); left--) {
      chooseAnew(clauses, (int) (HEAT * left / choices));
    }
    int change =
        (int) Math.ceil(Math.min(DELETED_PER_SWEEP * sweeps, MOST_DELETED) * clauses.size());
    delete(clauses, change);
    Optional<Formula> next =
        space.anchor().isEmpty()
            ? block(clauses, new ArrayList<>(), Integer.MAX_VALUE).map(any -> formulaOf(clauses))
            : blockAllButLast(clauses, change);
    return next.filter(space::admits);
  }

  /** Replaces a random literal by the cheapest. */
  private void chooseAnew(List<int[]> clauses, int heat) {
    int place = random.nextInt(clauses.size());
    int[] clause = clauses.get(place);
    if (clause.length == 0) {
      return;
    }
    int position = random.nextInt(clause.length);
    int[] kept = Arrays.copyOf(clause, clause.length - 1);
    System.arraycopy(clause, position + 1, kept, position, kept.length - position);
    clauses.set(place, new int[0]);
    cost.prepare(clauses, kept);
    long least = Long.MAX_VALUE;
    int first = random.nextInt(literals.length);
    for (int i = 0; i < literals.length; i++) {
      int literal = literals[(first + i) % literals.length];
      if (cost.of(literal) < least && !cost.isTaken(literal)) {
        long noisy = cost.of(literal) + random.nextInt(heat + 1);
        if (noisy < least) {
          least = noisy;
          clause[position] = literal;
        }
      }
    }
    clauses.set(place, clause);
  }

  private void delete(List<int[]> clauses, int count) {
    for (int i = 0; i < count && clauses.size() > 1 && hasBudget(); i++) {
      clauses.remove(mostCommon(clauses));
    }
  }

  /** Returns the place of the clause whose literals occur most, on average. */
  private int mostCommon(List<int[]> clauses) {
    cost.prepare(clauses, new int[0]);
    List<Double> means =
        clauses.stream()
            .map(c -> Arrays.stream(c).mapToLong(cost::of).sum() / (double) c.length)
            .toList();
    // The mean of an empty clause is NaN, which is the greatest, so such a clause goes first.
    return means.indexOf(Collections.max(means));
  }

  /**
   * Returns a formula with few models. One that is far from its threshold gets there over several
   * steps, as its cost might leap out of reach.
   */
  private Optional<Formula> blockAllButLast(List<int[]> clauses, int change) {
    int enough = clauses.size() + 2 * change;
    List<Assignment> models = sampler.sample(formulaOf(clauses), 1);
    for (int more = 0; models.isEmpty() && more < MORE_DELETIONS && hasBudget(); more++) {
      delete(clauses, change);
      models = sampler.sample(formulaOf(clauses), 1);
    }
    return models.isEmpty() ? Optional.empty() : block(clauses, models, enough);
  }

  /**
   * Adds clauses until no model is left, or there are enough.
   *
   * @param models some that the clauses have
   * @return the last formula on the way that had a model, or the first if none had; nothing if the
   *     budget or the room for clauses ends first
   */
  private Optional<Formula> block(List<int[]> clauses, List<Assignment> models, int enough) {
    Formula last = formulaOf(clauses);
    while (hasBudget() && space.hasRoomFor(clauses.size())) {
      Formula formula = formulaOf(clauses);
      models.addAll(sampler.sample(formula, BlockingClause.MOST_MODELS - models.size()));
      if (models.isEmpty()) {
        work.decision();
        SearchSpace.firstModel(formula, context).ifPresent(models::add);
      }
      last = models.isEmpty() ? last : formula;
      if (models.isEmpty() || clauses.size() >= enough) {
        return Optional.of(last);
      }
      int width = space.input().width(random.nextInt(space.input().clauses()));
      int[] clause =
          blocking.against(models, Math.max(1, Math.min(width, literals.length / 2)), clauses);
      clauses.add(random.nextInt(clauses.size() + 1), clause);
      models.removeIf(model -> Arrays.stream(clause).noneMatch(model::isTrue));
    }
    return Optional.empty();
  }

  /** Charges for the work so far, and returns whether there may be more. */
  private boolean hasBudget() {
    work.steps(pacer.spent() - charged);
    charged = pacer.spent();
    return !work.exhausted();
  }

  private Formula formulaOf(List<int[]> clauses) {
    return Formula.of(space.input().vars(), clauses.toArray(int[][]::new));
  }
}
