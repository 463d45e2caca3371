package org.hardsat.workbench.fuzz;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.testkit.calls.CallSequence;

/** An odd shape. One that outlasts shrinking is likely to be the cause of the failure. */
enum FormulaTrait {
  EMPTY_CLAUSE,
  TAUTOLOGY,
  REPEATED_LITERAL,
  DUPLICATE_CLAUSE,
  LONG_CLAUSE,
  UNUSED_VARIABLE,
  MANY_CLAUSES;

  private static final int USUAL_WIDTH = 4;
  private static final int USUAL_CLAUSES = 4;

  static Set<FormulaTrait> of(CallSequence test) {
    Formula formula = test.formula();
    Set<FormulaTrait> traits = EnumSet.noneOf(FormulaTrait.class);
    Set<Set<Integer>> clauses = new HashSet<>();
    for (int c = 0; c < formula.clauses(); c++) {
      Set<Integer> clause = IntStream.of(formula.clause(c)).boxed().collect(Collectors.toSet());
      EMPTY_CLAUSE.addIf(clause.isEmpty(), traits);
      TAUTOLOGY.addIf(clause.stream().anyMatch(literal -> clause.contains(-literal)), traits);
      REPEATED_LITERAL.addIf(clause.size() < formula.width(c), traits);
      DUPLICATE_CLAUSE.addIf(!clauses.add(clause), traits);
    }
    LONG_CLAUSE.addIf(formula.maxWidth() > USUAL_WIDTH, traits);
    MANY_CLAUSES.addIf(formula.clauses() > USUAL_CLAUSES, traits);
    UNUSED_VARIABLE.addIf(
        test.literals().map(Math::abs).distinct().count() < formula.vars(), traits);
    return traits;
  }

  private void addIf(boolean holds, Set<FormulaTrait> traits) {
    if (holds) {
      traits.add(this);
    }
  }

  /**
   * Returns whether two shrunk tests may well show one bug. They do if they share a trait, and a
   * test with none can be a lucky form of one that has stayed large, or has calls.
   */
  static boolean areAlike(CallSequence one, CallSequence other) {
    Set<FormulaTrait> first = of(one);
    Set<FormulaTrait> second = of(other);
    if (!first.isEmpty() && !second.isEmpty()) {
      return first.stream().anyMatch(second::contains);
    }
    return first.equals(second)
        || first.contains(MANY_CLAUSES)
        || second.contains(MANY_CLAUSES)
        || !(one.isPlain() && other.isPlain());
  }
}
