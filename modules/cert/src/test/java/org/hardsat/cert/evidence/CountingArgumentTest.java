package org.hardsat.cert.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.testkit.BruteForce;
import org.junit.jupiter.api.Test;

class CountingArgumentTest {
  private static final int VARS = 9;

  @Test
  void acceptsSpenceFormulasAndNoSatisfiableMutant() {
    RandomSource random = RandomSource.of(1);
    int satisfiable = 0;
    for (int round = 0; round < 1500; round++) {
      List<int[]> cells = new ArrayList<>();
      for (int sign : new int[] {1, -1}) {
        int[] literals = IntStream.of(random.permutation(VARS)).map(v -> sign * (v + 1)).toArray();
        cells.add(Arrays.copyOfRange(literals, 0, 4));
        cells.add(Arrays.copyOfRange(literals, 4, VARS));
      }
      List<int[]> clauses = new ArrayList<>();
      cells.forEach(cell -> addTriples(cell, clauses));
      assertThat(refutes(cells, clauses)).isTrue();

      int at = random.nextInt(clauses.size());
      switch (random.nextInt(3)) {
        case 0 -> clauses.remove(at);
        case 1 -> clauses.set(at, reversed(clauses.get(at == 0 ? 1 : at - 1)));
        default -> clauses.get(at)[0] *= -1;
      }
      int cell = random.nextInt(cells.size());
      switch (random.nextInt(5)) {
        case 0 -> cells.remove(cell);
        case 1 -> cells.add(cells.get(cell));
        case 2 -> cells.set(cell, Arrays.copyOf(cells.get(cell), 3));
        case 3 -> cells.get(cell)[0] = cells.get(cell)[1];
        default -> cells.add(new int[0]);
      }
      if (BruteForce.isSatisfiable(Formula.of(VARS, clauses.toArray(int[][]::new)))) {
        satisfiable++;
        assertThat(refutes(cells, clauses)).isFalse();
      }
    }
    assertThat(satisfiable).isGreaterThan(500);
  }

  @Test
  void theCellsMustAllowFewerFalseLiteralsThanThereAreVariables() {
    List<int[]> cells = List.of(new int[] {1, 2, 3, 4}, new int[] {-1, -2, -3, -4});
    List<int[]> clauses = new ArrayList<>();
    cells.forEach(cell -> addTriples(cell, clauses));
    assertThat(refutes(cells, clauses)).isFalse();
  }

  private static int[] reversed(int[] triple) {
    return new int[] {triple[2], triple[1], triple[0]};
  }

  private static void addTriples(int[] cell, List<int[]> clauses) {
    for (int a = 0; a < cell.length; a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; c < b; c++) {
          clauses.add(new int[] {cell[a], cell[b], cell[c]});
        }
      }
    }
  }

  private static boolean refutes(List<int[]> cells, List<int[]> clauses) {
    CountingArgument argument = new CountingArgument();
    cells.forEach(argument::addCell);
    return argument.refutes(Formula.of(VARS, clauses.toArray(int[][]::new)));
  }
}
