package org.hardsat.analysis.space;

import java.util.List;
import java.util.Optional;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.analysis.space.bounds.Bounds;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.Propagator;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.UsageException;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;

/**
 * The tree-like resolution space: the least Strahler number of a tree-like refutation.
 *
 * <p>Ansótegui, Bonet, Levy and Manyà, "Measuring the Hardness of SAT Instances", AAAI 2008. {@link
 * SpaceSearch} closes in on it, also for variant b, and {@link HardestRestriction} on variant a.
 */
public final class Space extends AbstractMeasure {
  /** The paper's two extensions to satisfiable formulas (Definition 8). */
  enum Variant {
    /** The highest space of an unsatisfiable restriction. */
    A,
    /** The space once a clause blocks each satisfying assignment. */
    B
  }

  private static final Parameter<Long> BUDGET = Bounds.budget(3_000_000_000L);
  private static final Parameter<Variant> VARIANT =
      Parameter.choice(
              "variant",
              Variant.class,
              "for a satisfiable formula, a: its hardest unsatisfiable restriction, b: with its"
                  + " models blocked; without it, such a formula gives null")
          .optional();
  private static final Parameter<String> TREE =
      Parameter.text("tree", "a file or folder for the refutation behind space.upper").optional();

  /** The solver's steps for a quick look at whether the rest of the budget would be wasted. */
  private static final long GLANCE = 20_000;

  public Space() {
    super(
        "space",
        "Tree-like resolution space: exact within a budget, else bounds",
        List.of(BUDGET, VARIANT, TREE),
        Bounds.fields("space", "the space"),
        "hardsat analyze --measure space:tree=formula.tree formula.cnf",
        "hardsat gen uniform -n 20 -m 80 --seed 1 --measure space:variant=b -o small/");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    arguments.find(TREE).ifPresent(TreeFile::checkName);
    if (arguments.find(TREE).isPresent() && arguments.find(VARIANT).orElse(null) == Variant.A) {
      throw new UsageException("variant=a has no single tree; leave out tree, or use variant=b");
    }
    return arguments;
  }

  @Override
  public Fields measure(Subject given, Arguments arguments, RandomSource random) {
    Subject subject = Subjects.compact(given);
    long steps = arguments.get(BUDGET);
    // On an unsatisfiable formula both variants are the plain space.
    Optional<Variant> variant = arguments.find(VARIANT).filter(v -> subject.model().isPresent());
    IndexedFormula formula = IndexedFormula.of(subject.formula(), subject.deadline());
    Propagator trail = new Propagator(formula, new Pacer(subject.deadline()));
    Bounds bounds = new Bounds();
    if (variant.equals(Optional.of(Variant.A))) {
      Bounds.untilDeadline(() -> new HardestRestriction(trail, subject, bounds).run(steps));
      return bounds.toFields(id());
    }

    boolean blocksModels = variant.equals(Optional.of(Variant.B));
    Optional<String> file = arguments.find(TREE);
    SpaceSearch search =
        new SpaceSearch(new SearchNode(trail, blocksModels, file.isPresent()), bounds);
    try {
      Bounds.untilDeadline(
          blocksModels
              ? () -> search.run(steps)
              : () -> runUnlessSatisfiable(search, subject, steps));
    } catch (SearchNode.Satisfiable noRefutation) {
      return Fields.empty();
    }
    if (file.isPresent() && search.tree().isPresent()) {
      TreeFile.save(search.tree().get(), Subjects.names(given), formula, file.get());
    }
    return bounds.toFields(id());
  }

  /**
   * Searches a formula that may have a model, and so no space. The solver is asked only while no
   * refutation is known: briefly after the first part of the search, and in earnest after all of
   * it. It saves work, and cannot change the result.
   *
   * @throws SearchNode.Satisfiable if there is a model
   */
  private static void runUnlessSatisfiable(SpaceSearch search, Subject subject, long steps) {
    search.begin(steps);
    Outcome glance =
        search.tree().isPresent()
            ? new Outcome.Unsatisfiable()
            : subject.session().solve(Query.whole().within(GLANCE));
    if (glance instanceof Outcome.Satisfiable) {
      throw new SearchNode.Satisfiable();
    }
    search.finish(steps);
    boolean undecided = glance instanceof Outcome.Unknown && search.tree().isEmpty();
    if (undecided && subject.model().isPresent()) {
      throw new SearchNode.Satisfiable();
    }
  }
}
