package org.hardsat.workbench.fuzz.draw;

import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;

/**
 * Asks whether two copies of a random circuit differ, of which one may have a wrong wire. Its gates
 * and equivalences are what preprocessors look for, and what no family has.
 */
final class MiterFormulas {
  private MiterFormulas() {}

  static Formula draw(RandomSource random, int gates) {
    int inputs = 2 + random.nextInt(Math.min(gates, 8));
    int wrongGate = random.nextBoolean() ? random.nextInt(gates) : -1;
    Formula.Builder formula = Formula.builder(inputs + 2 * gates);
    for (int gate = 0; gate < gates; gate++) {
      int out = inputs + gate + 1;
      int kind = random.nextInt(5);
      // The first wire comes from the gate before, so that the output depends on every gate.
      int[] wires =
          IntStream.range(0, 3)
              .map(i -> FuzzSizes.signed(random, i == 0 ? out - 1 : 1 + random.nextInt(out - 1)))
              .toArray();
      define(formula, kind, out, wires);
      int[] copied =
          IntStream.of(wires)
              .map(wire -> Math.abs(wire) <= inputs ? wire : wire + Integer.signum(wire) * gates)
              .toArray();
      copied[1] *= gate == wrongGate ? -1 : 1;
      define(formula, kind, out + gates, copied);
    }
    int out = inputs + gates;
    return formula.add(out, out + gates).add(-out, -(out + gates)).build();
  }

  /** Defines an equivalence, an exclusive or, an if-then-else, or an and of two or three. */
  private static void define(Formula.Builder formula, int kind, int out, int[] wires) {
    int a = wires[0];
    int b = wires[1];
    int c = wires[2];
    switch (kind) {
      case 0 -> formula.add(-out, a).add(out, -a);
      case 1 -> formula.add(-out, a, b).add(-out, -a, -b).add(out, -a, b).add(out, a, -b);
      case 2 -> formula.add(-out, -a, b).add(-out, a, c).add(out, -a, -b).add(out, a, -c);
      case 3 -> formula.add(-out, a).add(-out, b).add(out, -a, -b);
      default -> formula.add(-out, a).add(-out, b).add(-out, c).add(out, -a, -b, -c);
    }
  }
}
