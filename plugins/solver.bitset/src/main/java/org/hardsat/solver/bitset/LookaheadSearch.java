package org.hardsat.solver.bitset;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.bitset.NativeLookahead.Result;
import org.hardsat.solver.bitset.java.LongSearch;
import org.hardsat.solver.bitset.java.QueryBatch;
import org.hardsat.solver.bitset.java.TaskWindow;
import org.hardsat.solver.internal.TreeProver;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the look-ahead search of {@code lookahead.h}.
 *
 * <p>What is left of the tree is a row of stretches. A task works on one for a fixed number of
 * steps and hands back the rest, which is cut anew, so no work is lost on a bad cut. Tasks are cut
 * from the left, so the tree is written as it is searched and little of it is ever held.
 */
final class LookaheadSearch extends LongSearch<Result> {
  /** What a step counts for in a budget. */
  private static final long STEP_NODES = 12;

  /** A smaller task leaves lanes empty for a good part of its time. */
  private static final long LEAST_STEPS = 1 << 13;

  /** Some tenths of a second on a formula of 400 variables. Larger ones get fewer. */
  private static final long MOST_WORK = 1 << 28;

  private static final int LEAST_NODES = 16;

  /** A stretch, and whether a task has it. */
  private static final class Part {
    Stretch stretch;
    boolean taken;

    Part(Stretch stretch) {
      this.stretch = stretch;
    }
  }

  private final GatedFormula formula;
  private final QueryBatch batch;
  private final TreeProver.@Nullable Nodes tree;
  private final List<Part> parts = new ArrayList<>();
  private final Deque<Part> underWay = new ArrayDeque<>();
  private final Map<Integer, Assignment> models = new HashMap<>();
  private long tasks;

  // The steps and the share of a tree that recent tasks did, which tell the size of the next.
  private double recentSteps;
  private double recentShare;

  /** Starts on a batch. With somewhere to write the tree, that has one query. */
  LookaheadSearch(
      QueryBatch batch, GatedFormula formula, TreeProver.@Nullable Nodes tree, Deadline deadline) {
    super(deadline);
    this.formula = formula;
    this.batch = batch;
    this.tree = tree;
    short[] roots = formula.roots();
    int[] preorder = tree == null ? new int[0] : new int[] {roots.length > 0 ? Stretch.OPEN : 0};
    parts.add(new Part(new Stretch(Stretch.rowLength(formula.vars()), roots, preorder)));
  }

  @Override
  protected void proceed() {
    int next = 0;
    while (next < parts.size() && (parts.get(next).taken || parts.get(next).stretch.nodes() == 0)) {
      next++;
    }
    // The window opens slowly, so that sizes are known before many tasks rest on them.
    if (next < parts.size() && window.size() < Math.min(TaskWindow.SIZE, 3 + tasks)) {
      giveOut(next);
    } else {
      if (window.size() > 0) {
        takeBack();
      }
      writeWhatIsFinal();
    }
  }

  private void giveOut(int index) {
    long mostSteps = MOST_WORK / (formula.starts[formula.clauses] + 8L * formula.vars() + 1);
    long steps = Math.min(mostSteps, Math.max(LEAST_STEPS, spent / STEP_NODES / 32));
    Part part = parts.get(index);
    int nodes = 0;
    for (double share = 0;
        nodes < part.stretch.nodes()
            && (tasks == 0 || nodes < LEAST_NODES || share * recentSteps < steps * recentShare);
        nodes++) {
      share += part.stretch.share(nodes);
    }
    if (nodes < part.stretch.nodes()) {
      parts.add(index + 1, new Part(part.stretch.from(nodes)));
      part.stretch = part.stretch.before(nodes);
    }
    part.taken = true;
    underWay.add(part);
    Stretch stretch = part.stretch;
    int[] literals = unseen();
    long limit = tasks == 0 ? steps / 2 * batch.queries : 2 * steps;
    window.add(() -> NativeLookahead.search(formula, stretch, literals, limit, window::isStopped));
  }

  private void takeBack() {
    Result result = window.take();
    Part part = underWay.remove();
    double share = Math.max(0, part.stretch.share() - result.left().share());
    part.stretch = result.left();
    part.taken = false;
    tasks++;
    spent += STEP_NODES * result.steps();
    done = Math.min(1, done + share / batch.queries);
    recentSteps = 0.8 * recentSteps + result.steps();
    recentShare = 0.8 * recentShare + share;
    for (int node = 0; node < result.models().nodes(); node++) {
      note(result.models(), node);
    }
    for (int i = 0; i < parts.size() && !models.isEmpty(); i++) {
      parts.get(i).stretch = parts.get(i).stretch.of(query -> !models.containsKey(query));
    }
  }

  private void note(Stretch found, int node) {
    if (isSweep()) {
      strikeOff(Literals.filter(unseen(), it -> !found.isFalse(node, it)));
    } else {
      models.putIfAbsent(
          found.query(node), Assignment.of(batch.vars, v -> !found.isFalse(node, v)));
    }
  }

  private void writeWhatIsFinal() {
    while (tree != null && !parts.isEmpty() && !parts.get(0).taken) {
      Stretch first = parts.get(0).stretch;
      tree.add(first.preorder(), first.placeOf(0));
      if (first.nodes() > 0) {
        parts.get(0).stretch = first.from(0);
        break;
      }
      parts.remove(0);
    }
    parts.removeIf(
        part -> !part.taken && part.stretch.nodes() + part.stretch.preorder().length == 0);
  }

  @Override
  protected boolean isAnswered() {
    return parts.isEmpty() || models.size() == batch.queries;
  }

  @Override
  public Outcome outcome(int query) {
    Assignment model = models.get(query);
    if (model != null) {
      return new Outcome.Satisfiable(model);
    }
    return parts.stream().anyMatch(part -> part.stretch.of(it -> it == query).nodes() > 0)
        ? new Outcome.Unknown()
        : new Outcome.Unsatisfiable();
  }
}
