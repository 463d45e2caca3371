package org.hardsat.gen.random.transform;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.cnf.index.UsedVariables;
import org.hardsat.gen.Context;
import org.hardsat.gen.random.sampling.ClauseSampler;

/**
 * A uniformly random renaming of a formula's variables, with fair signs.
 *
 * <p>Only the variables in clauses draw from the transform's stream. So a header that declares
 * millions of others costs little, and annotations change no clause of the result.
 */
final class Renaming {
  private final int vars;
  private final UsedVariables used;
  private final int[] images;

  /** The images of the variables that are in an annotation and in no clause. */
  private final Map<Integer, Integer> others = new HashMap<>();

  private final Annotations annotations;

  Renaming(Formula formula, Context context) {
    vars = formula.vars();
    used = new UsedVariables(formula, context.deadline());
    images = new int[used.count()];
    if (images.length > 0) {
      // Distinct variables with fair signs are just what one wide clause is.
      new ClauseSampler(vars, images.length, context.random(), context.deadline()).draw(images);
    }
    annotations =
        formula.annotations().isEmpty()
            ? Annotations.none()
            : renamed(formula.annotations(), context);
  }

  private Annotations renamed(Annotations given, Context context) {
    RandomSource random = context.random().derive("annotations");
    Pacer pacer = new Pacer(context.deadline());
    BitSet taken = taken();
    return given.renamed(
        variable -> {
          pacer.spend(1);
          if (used.rank(variable) >= 0) {
            return ofUsed(variable);
          }
          while (!others.containsKey(variable)) {
            pacer.spend(1);
            int image = 1 + random.nextInt(vars);
            if (!taken.get(image)) {
              taken.set(image);
              others.put(variable, image);
            }
          }
          return others.getOrDefault(variable, 0);
        });
  }

  /** Returns what a literal becomes, or 0 if its variable is in no clause. */
  int ofUsed(int literal) {
    int rank = used.rank(literal);
    return rank < 0 ? 0 : Integer.signum(literal) * images[rank];
  }

  /** Returns the formula's annotations over the new variables. Their groups have not moved. */
  Annotations annotations() {
    return annotations;
  }

  /** Returns what each variable becomes. Those that nothing speaks of fill the gaps in order. */
  int[] map() {
    BitSet taken = taken();
    int[] map = new int[vars];
    for (int v = 1, free = 0; v <= vars; v++) {
      map[v - 1] = used.rank(v) >= 0 ? ofUsed(v) : others.getOrDefault(v, 0);
      if (map[v - 1] == 0) {
        free = taken.nextClearBit(free + 1);
        map[v - 1] = free;
      }
    }
    return map;
  }

  private BitSet taken() {
    BitSet taken = new BitSet();
    Arrays.stream(images).forEach(image -> taken.set(Math.abs(image)));
    others.values().forEach(taken::set);
    return taken;
  }
}
