package org.hardsat.export.competition;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.UsedVariables;

/** Finds and removes the clauses and the gaps among variables that the competition forbids. */
final class ForbiddenClauses {
  private ForbiddenClauses() {}

  static int highestVariable(Formula formula) {
    int highest = 0;
    for (int i = 0; i < formula.length(); i++) {
      highest = Math.max(highest, Math.abs(formula.literal(i)));
    }
    return highest;
  }

  /**
   * Describes the first variable that is missing below one that appears. A header must give both
   * the number of those that appear and a bound on them, so with a gap there is no right one.
   */
  static Optional<String> gap(UsedVariables used) {
    for (int rank = 0; rank < used.count(); rank++) {
      if (used.variable(rank) != rank + 1) {
        return Optional.of(
            String.format(
                "only %s of the variables up to %s appear (not %s), so no header is exact",
                used.count(), used.variable(used.count() - 1), rank + 1));
      }
    }
    return Optional.empty();
  }

  /** Returns the formula with its variables in the same order, and no gaps among them. */
  static Formula renumbered(Formula formula, UsedVariables used) {
    Formula.Builder renumbered = Formula.builder(0);
    for (int c = 0; c < formula.clauses(); c++) {
      Deadline.none().check();
      renumbered.add(Arrays.stream(formula.clause(c)).map(used::renumbered).toArray());
    }
    return renumbered
        .build()
        .annotated(formula.annotations().renamed(v -> used.rank(v) < 0 ? 0 : used.renumbered(v)));
  }

  /** Describes the first tautology or repeated literal. */
  static Optional<String> fault(Formula formula) {
    for (int c = 0; c < formula.clauses(); c++) {
      int[] sorted = sorted(formula, c);
      if (isTautology(sorted)) {
        return Optional.of("clause " + (c + 1) + " is a tautology");
      } else if (hasRepeat(sorted)) {
        return Optional.of("clause " + (c + 1) + " repeats a literal");
      }
    }
    return Optional.empty();
  }

  /** Returns the equivalent formula with no tautologies, and with each literal's first use only. */
  static Formula cleaned(Formula formula) {
    Formula.Builder cleaned = Formula.builder(formula.vars());
    Annotations annotations = formula.annotations();
    IntStream.Builder groups = IntStream.builder();
    for (int c = 0; c < formula.clauses(); c++) {
      int[] clause = formula.clause(c);
      int[] sorted = sorted(formula, c);
      if (!isTautology(sorted)) {
        cleaned.add(hasRepeat(sorted) ? Arrays.stream(clause).distinct().toArray() : clause);
        groups.add(annotations.group(c));
      }
    }
    return cleaned
        .build()
        .annotated(
            annotations.hasGroups()
                ? annotations.withGroups(groups.build().toArray())
                : annotations);
  }

  private static int[] sorted(Formula formula, int clause) {
    Deadline.none().check();
    int[] literals = formula.clause(clause);
    Arrays.sort(literals);
    return literals;
  }

  private static boolean isTautology(int[] sorted) {
    for (int i = 0; i < sorted.length && sorted[i] < 0; i++) {
      if (Arrays.binarySearch(sorted, -sorted[i]) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasRepeat(int[] sorted) {
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        return true;
      }
    }
    return false;
  }
}
