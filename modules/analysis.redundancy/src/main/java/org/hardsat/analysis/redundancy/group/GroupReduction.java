package org.hardsat.analysis.redundancy.group;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Pacer;

/**
 * Turns questions about groups of clauses into the same questions about single clauses.
 *
 * <p>Clause i of the new formula stands for the i-th group in rising order, and all after those are
 * never deleted. A group of one clause stands for itself. Any other gets a variable s that is true
 * just if all its clauses are, and the unit s stands for it. Such definitions constrain nothing, so
 * that unit follows from the other clauses just if the group follows from the other groups.
 *
 * <p>In an unsatisfiable formula a group follows from the others only if they have no model, and
 * then it is enough that s implies the clauses.
 */
public final class GroupReduction {
  private final Formula source;
  private final Annotations annotations;

  /** The groups that have a clause, but for 0, in rising order. */
  private final int[] groups;

  private final Formula formula;
  private final Optional<Assignment> model;

  /**
   * Makes the new formula.
   *
   * @param source the clauses, whose variables may have been numbered anew
   * @param annotations their groups
   * @param model any model of the source, or nothing if it is unsatisfiable
   */
  public GroupReduction(
      Formula source, Annotations annotations, Optional<Assignment> model, Deadline deadline) {
    this.source = source;
    this.annotations = annotations;
    groups =
        IntStream.range(0, source.clauses())
            .map(annotations::group)
            .filter(group -> group > 0)
            .sorted()
            .distinct()
            .toArray();
    formula = reduce(model.isPresent(), new Pacer(deadline));
    // Every clause is true in a model, and so is every new variable.
    this.model =
        model.map(it -> Assignment.of(formula.vars(), v -> v > source.vars() || it.isTrue(v)));
  }

  private Formula reduce(boolean satisfiable, Pacer pacer) {
    int[][] members = members(pacer);
    Formula.Builder reduced = Formula.builder(source.vars());
    int[] selectors = new int[groups.length];
    int vars = source.vars();
    for (int i = 0; i < groups.length; i++) {
      selectors[i] = members[i].length == 1 ? 0 : ++vars;
      reduced.add(selectors[i] == 0 ? source.clause(members[i][0]) : new int[] {selectors[i]});
    }
    for (int c = 0; c < source.clauses(); c++) {
      pacer.spend(source.width(c));
      if (annotations.group(c) == 0) {
        reduced.add(source.clause(c));
      } else if (selectors[rank(c)] != 0) {
        int[] guarded = Arrays.copyOf(source.clause(c), source.width(c) + 1);
        guarded[source.width(c)] = -selectors[rank(c)];
        reduced.add(guarded);
      }
    }
    for (int i = 0; satisfiable && i < groups.length; i++) {
      if (selectors[i] != 0) {
        // Each clause gets a variable that its literals imply, and together those imply s.
        IntStream.Builder someIsFalse = IntStream.builder().add(selectors[i]);
        for (int c : members[i]) {
          pacer.spend(source.width(c));
          vars++;
          someIsFalse.add(-vars);
          for (int literal : source.clause(c)) {
            reduced.add(-literal, vars);
          }
        }
        reduced.add(someIsFalse.build().toArray());
      }
    }
    return reduced.build();
  }

  /** Returns the clauses of each group. */
  private int[][] members(Pacer pacer) {
    int[] sizes = new int[groups.length];
    for (int c = 0; c < source.clauses(); c++) {
      pacer.spend(1);
      if (annotations.group(c) > 0) {
        sizes[rank(c)]++;
      }
    }
    int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int c = source.clauses() - 1; c >= 0; c--) {
      pacer.spend(1);
      if (annotations.group(c) > 0) {
        members[rank(c)][--sizes[rank(c)]] = c;
      }
    }
    return members;
  }

  private int rank(int clause) {
    return Arrays.binarySearch(groups, annotations.group(clause));
  }

  /** Returns the new formula. */
  public Formula formula() {
    return formula;
  }

  /** Returns a model of the new formula, unless it is unsatisfiable. */
  public Optional<Assignment> model() {
    return model;
  }

  /** Returns how many of its first clauses stand for groups. */
  public int count() {
    return groups.length;
  }

  /** Returns the numbers of the groups for which an accepted clause stands. */
  int[] groupsOf(IntPredicate clauses) {
    return IntStream.range(0, groups.length).filter(clauses).map(i -> groups[i]).toArray();
  }

  /** Returns the source's clauses in group 0, and in the groups for which these clauses stand. */
  public ClauseSet clausesOf(ClauseSet kept) {
    BitSet clauses = new BitSet();
    for (int c = 0; c < source.clauses(); c++) {
      clauses.set(c, annotations.group(c) == 0 || kept.contains(rank(c)));
    }
    return ClauseSet.copyOf(clauses);
  }
}
