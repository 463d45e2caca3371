package org.hardsat.workbench.fuzz.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;

/**
 * Gives a formula the shapes that parsers and data structures get wrong. None gives a model to a
 * formula that has none. New clauses hold under a known model by as little as they can, so that
 * misreading one is likely to show.
 */
final class OddShapes {
  private final RandomSource random;
  private final Optional<Assignment> model;
  private final int largest;
  private final List<int[]> clauses = new ArrayList<>();
  private int vars;

  private OddShapes(Formula formula, Optional<Assignment> model, int largest, RandomSource random) {
    this.random = random;
    this.model = model;
    this.largest = largest;
    vars = formula.vars();
    IntStream.range(0, formula.clauses()).mapToObj(formula::clause).forEach(clauses::add);
  }

  /**
   * Returns a formula with a few of the shapes.
   *
   * @param largest the highest boundary that its variables or clauses may reach
   */
  static Formula apply(
      Formula formula, Optional<Assignment> model, int largest, RandomSource random) {
    if (formula.vars() == 0 || formula.clauses() == 0) {
      return formula;
    }
    OddShapes odd = new OddShapes(formula, model, largest, random);
    odd.sometimes(8, () -> odd.insert(odd.anyClause()));
    odd.sometimes(8, odd::repeatLiteral);
    odd.sometimes(8, odd::addTautology);
    odd.sometimes(8, () -> odd.insert(new int[] {odd.trueLiteral(odd.anyVariable())}));
    odd.sometimes(12, () -> odd.insert(new int[] {FuzzSizes.signed(random, odd.anyVariable())}));
    odd.sometimes(8, odd::addLongClause);
    odd.sometimes(40, () -> odd.insert(new int[0]));
    if (random.nextInt(8) == 0) {
      odd.padClauses();
    }
    if (random.nextInt(3) == 0) {
      odd.shuffle();
    }
    if (random.nextInt(4) == 0) {
      odd.spreadVariables();
    }
    return Formula.of(odd.vars, odd.clauses.toArray(int[][]::new));
  }

  private void sometimes(int oneIn, Runnable change) {
    for (int i = random.nextInt(oneIn) == 0 ? FuzzSizes.upTo(random, 1, 4) : 0; i > 0; i--) {
      change.run();
    }
  }

  private void repeatLiteral() {
    int c = random.nextInt(clauses.size());
    int[] clause = clauses.get(c);
    if (clause.length > 0) {
      int literal = clause[random.nextInt(clause.length)];
      int times = random.nextInt(8) == 0 ? FuzzSizes.nearBoundary(random, 256) : 1;
      clauses.set(c, with(clause, IntStream.range(0, times).map(i -> literal).toArray()));
    }
  }

  private void addTautology() {
    int variable = FuzzSizes.signed(random, anyVariable());
    insert(with(with(falseLiterals(random.nextInt(4)), variable), -variable));
  }

  private void addLongClause() {
    int width = FuzzSizes.upTo(random, 4, vars);
    insert(with(falseLiterals(width), trueLiteral(anyVariable())));
  }

  /** Brings the number of clauses to a boundary, by weaker copies of those that it has. */
  private void padClauses() {
    int most = Math.min(largest, clauses.size() < 50 ? 1 << 16 : 1 << 10);
    int missing = boundary(most) - clauses.size();
    List<int[]> padding = new ArrayList<>();
    for (int i = 0; i < missing; i++) {
      int[] clause = anyClause();
      int literal = FuzzSizes.signed(random, anyVariable());
      boolean fits =
          clause.length < 8 && IntStream.of(clause).noneMatch(l -> l == literal || l == -literal);
      padding.add(fits ? with(clause, literal) : new int[] {vars + 1, literal});
    }
    clauses.addAll(random.nextInt(4) == 0 ? clauses.size() : 0, padding);
    vars += padding.isEmpty() ? 0 : 1;
  }

  private void shuffle() {
    List<int[]> old = List.copyOf(clauses);
    int[] order = random.permutation(old.size());
    int[] names = random.permutation(vars);
    for (int c = 0; c < order.length; c++) {
      clauses.set(c, old.get(order[c]).clone());
      random.shuffle(clauses.get(c));
    }
    rename(v -> names[v - 1] + 1);
  }

  /** Leaves variables unused: a few, or all up to a boundary. */
  private void spreadVariables() {
    int used = vars;
    int boundary = boundary(largest);
    int top = Math.max(used + 1, random.nextInt(4) == 0 ? used + 3 : boundary);
    vars = top;
    switch (random.nextInt(5)) {
      case 0 -> rename(v -> v + top - used);
      case 1 -> rename(v -> (int) ((long) v * top / used));
      case 2 -> rename(v -> v == used ? top : v);
      case 3 -> {
        // Pairs of numbers that agree in their low bits.
        int distance = Math.max(2 * Integer.highestOneBit(used), Integer.highestOneBit(top + 2));
        vars = distance + (used + 1) / 2;
        rename(v -> (v + 1) / 2 + v % 2 * distance);
      }
      default -> {}
    }
  }

  /** Returns a boundary up to the highest, of which the costly ones are rare. */
  private int boundary(int most) {
    return FuzzSizes.nearBoundary(random, random.nextInt(8) == 0 ? most : Math.min(most, 1 << 10));
  }

  private void rename(IntUnaryOperator name) {
    clauses.replaceAll(
        clause ->
            IntStream.of(clause)
                .map(literal -> Integer.signum(literal) * name.applyAsInt(Math.abs(literal)))
                .toArray());
  }

  private void insert(int[] clause) {
    clauses.add(place(clauses.size()), clause);
  }

  private int[] with(int[] clause, int... literals) {
    int place = place(clause.length);
    int[] longer = Arrays.copyOf(clause, clause.length + literals.length);
    System.arraycopy(literals, 0, longer, place, literals.length);
    System.arraycopy(clause, place, longer, place + literals.length, clause.length - place);
    return longer;
  }

  /** Returns a place to insert at, which is often the first or the last. */
  private int place(int size) {
    int kind = random.nextInt(4);
    return kind == 0 ? 0 : kind == 1 ? size : random.nextInt(size + 1);
  }

  private int[] falseLiterals(int most) {
    return IntStream.of(random.permutation(vars))
        .limit(most)
        .map(v -> -trueLiteral(v + 1))
        .toArray();
  }

  private int trueLiteral(int variable) {
    return model.map(it -> it.isTrue(variable)).orElseGet(random::nextBoolean)
        ? variable
        : -variable;
  }

  private int anyVariable() {
    return 1 + random.nextInt(vars);
  }

  private int[] anyClause() {
    return clauses.get(random.nextInt(clauses.size()));
  }
}
