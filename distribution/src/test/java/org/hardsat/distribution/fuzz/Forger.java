package org.hardsat.distribution.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes a small formula and a certificate for it, from the grammar. Each piece is true, or is the
 * nearest thing to evidence for something false.
 */
final class Forger {
  private final Fuzz fuzz;
  private final int vars;
  private final int[] used;
  private final List<int[]> cells = new ArrayList<>();
  private final List<int[]> removed = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final int version;
  private final Models formula;

  /** One piece in this many is made with no regard for the truth. */
  private final int careless;

  /** The bits of the last assignment, if there was one. */
  private int last = -1;

  Forger(Fuzz fuzz) {
    this.fuzz = fuzz;
    careless = fuzz.pick(List.of(4, 20, 1000));
    version = fuzz.oneIn(3) ? 1 : 2;
    lines.add("hardsat-certificate " + version);
    vars = 1 + fuzz.below(6);
    used =
        IntStream.of(fuzz.random().permutation(vars))
            .limit(1 + fuzz.below(4))
            .map(v -> v + 1)
            .toArray();
    List<int[]> source = fuzz.oneIn(5) ? subsetsOfCells() : new ArrayList<>();
    for (int count = source.isEmpty() ? fuzz.below(8) : fuzz.below(2); count > 0; count--) {
      source.add(clause());
    }
    List<int[]> clauses = new ArrayList<>();
    for (int c = 0; c < source.size(); c++) {
      if (fuzz.oneIn(8)) {
        removed.add(source.get(c));
        lines.add("source " + (c + 1) + " " + literals(source.get(c)));
      } else {
        clauses.add(source.get(c));
      }
    }
    formula = new Models(vars, clauses);
  }

  Models formula() {
    return formula;
  }

  String certificate() {
    List<Runnable> pieces =
        new ArrayList<>(
            List.of(
                this::models,
                this::consequences,
                this::witnesses,
                this::redundantClause,
                this::kept,
                () -> cells.forEach(cell -> lines.add("cell " + literals(cell)))));
    if (fuzz.oneIn(4)) {
      Collections.swap(pieces, fuzz.below(pieces.size()), fuzz.below(pieces.size()));
    }
    pieces.stream().filter(piece -> !fuzz.oneIn(6)).forEach(Runnable::run);
    return String.join(fuzz.pick("\n", "\r\n", " \n\n"), lines) + "\n";
  }

  private int[] clause() {
    return IntStream.range(0, fuzz.oneIn(30) ? 0 : 1 + fuzz.below(3))
        .map(i -> used[fuzz.below(used.length)] * (fuzz.oneIn(2) ? 1 : -1))
        .toArray();
  }

  private List<int[]> subsetsOfCells() {
    List<int[]> clauses = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      int[] cell = IntStream.of(used).map(v -> fuzz.oneIn(20) ? v : sign * v).toArray();
      int width = 1 + fuzz.below(3);
      cells.add(cell);
      for (int chosen = 0; chosen < 1 << cell.length; chosen++) {
        int bits = chosen;
        if (Integer.bitCount(bits) == width) {
          clauses.add(
              IntStream.range(0, cell.length)
                  .filter(i -> ((bits >> i) & 1) == 1)
                  .map(i -> cell[i])
                  .toArray());
        }
      }
    }
    if (!clauses.isEmpty() && fuzz.oneIn(3)) {
      clauses.set(fuzz.below(clauses.size()), fuzz.pick(clauses));
    }
    return clauses;
  }

  private void models() {
    List<Integer> models = formula.all();
    for (int count = 1 << fuzz.below(5); count > 0; count--) {
      assignment("model", models);
    }
  }

  private void consequences() {
    List<int[]> goals = new ArrayList<>(removed);
    formula
        .backbone()
        .ifPresentOrElse(
            backbone -> backbone.forEach(literal -> goals.add(new int[] {literal})),
            () -> goals.add(new int[0]));
    goals.add(fuzz.oneIn(2) ? clause() : new int[0]);
    goals.removeIf(goal -> fuzz.oneIn(12));
    proof("all", formula, goals);
  }

  private void witnesses() {
    List<Integer> backbone = formula.backbone().orElse(List.of());
    int[] escape = backbone.stream().mapToInt(literal -> -literal).toArray();
    for (int c = 0; c < formula.clauses().size(); c++) {
      List<Integer> witnesses = falsifying(formula.without(c), formula.clauses().get(c));
      List<Integer> escaping = witnesses.stream().filter(w -> Models.satisfies(w, escape)).toList();
      assignment("witness " + (c + 1), escaping.isEmpty() ? witnesses : escaping);
    }
  }

  private void redundantClause() {
    if (!formula.clauses().isEmpty()) {
      int c = fuzz.below(formula.clauses().size());
      proof("without " + (c + 1), formula.without(c), List.of(formula.clauses().get(c)));
    }
  }

  private void kept() {
    Models rest = formula;
    for (int c = 0, place = 0; c < formula.clauses().size(); c++) {
      List<Integer> witnesses = falsifying(rest.without(place), formula.clauses().get(c));
      if (!fuzz.oneIn(20) && assignment("kept " + (c + 1), witnesses)) {
        place++;
      } else {
        rest = rest.without(place);
      }
    }
    proof("kept", rest, formula.clauses());
  }

  private static List<Integer> falsifying(Models given, int[] clause) {
    return given.all().stream().filter(model -> !Models.satisfies(model, clause)).toList();
  }

  /** Writes a line with one of the right assignments, if it can or does not care. */
  private boolean assignment(String start, List<Integer> right) {
    boolean any = fuzz.oneIn(careless);
    if (any || !right.isEmpty()) {
      int bits = any ? fuzz.below(1 << vars) : fuzz.pick(right);
      boolean changes = (version == 2 && last >= 0) ? fuzz.oneIn(2) : fuzz.oneIn(5 * careless);
      lines.add(start + " " + (changes ? changesTo(bits) : spelled(bits)));
      last = bits;
    }
    return any || !right.isEmpty();
  }

  private String spelled(int bits) {
    return IntStream.range(0, vars)
        .mapToObj(v -> Integer.toString((bits >> v) & 1))
        .collect(Collectors.joining());
  }

  /** It may name a literal that is true already, miss one that changes, or add any. */
  private String changesTo(int bits) {
    IntStream changed =
        IntStream.range(0, vars)
            .filter(v -> (((bits ^ last) >> v) & 1) == 1 ? !fuzz.oneIn(careless) : fuzz.oneIn(8))
            .map(v -> ((bits >> v) & 1) == 1 ? v + 1 : -v - 1);
    int[] more = fuzz.oneIn(careless) ? clause() : new int[0];
    return "with " + literals(IntStream.concat(changed, IntStream.of(more)).toArray());
  }

  private void proof(String scope, Models given, List<int[]> goals) {
    lines.add("proof " + scope);
    for (int[] goal : goals) {
      if (fuzz.oneIn(careless) || falsifying(given, goal).isEmpty()) {
        int depth = fuzz.oneIn(careless) ? fuzz.below(used.length) : 0;
        if (version == 2 ? !fuzz.oneIn(3) : fuzz.oneIn(5 * careless)) {
          lines.add("tree " + literals(goal));
          lines.add(tree(depth).strip());
        } else {
          split(goal, depth);
        }
      }
    }
    lines.add("end");
  }

  /** Returns a tree on each further variable, unless it stops early or decides another. */
  private String tree(int depth) {
    String blank = fuzz.oneIn(5) ? "\n" : " ";
    if (depth >= used.length - fuzz.below(2) || fuzz.oneIn(2 * careless)) {
      return "0" + blank;
    }
    int variable = fuzz.oneIn(2 * careless) ? 1 + fuzz.below(vars) : used[depth];
    return (fuzz.oneIn(2) ? variable : -variable) + blank + tree(depth + 1) + tree(depth + 1);
  }

  /** Derives a clause from its extensions by each further variable, as a search tree does. */
  private void split(int[] clause, int depth) {
    if (depth < used.length - 1) {
      for (int sign : new int[] {1, -1}) {
        IntStream longer = IntStream.concat(IntStream.of(clause), IntStream.of(sign * used[depth]));
        split(longer.toArray(), depth + 1);
      }
    }
    lines.add(literals(clause));
    if (fuzz.oneIn(careless)) {
      lines.add("d " + literals(fuzz.oneIn(2) ? clause : clause()));
    }
  }

  private static String literals(int[] clause) {
    return IntStream.of(clause).mapToObj(l -> l + " ").collect(Collectors.joining()) + "0";
  }
}
