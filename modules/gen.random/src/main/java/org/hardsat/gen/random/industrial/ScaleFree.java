package org.hardsat.gen.random.industrial;

import java.util.List;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.gen.internal.AbstractFamily;
import org.hardsat.gen.random.sampling.Size;

/**
 * Random k-SAT in which variable i is drawn with weight i^-beta, so that the number of occurrences
 * follows a power law with exponent 1 + 1/beta, as in industrial formulas.
 *
 * <p>Ansótegui, Bonet and Levy, Towards Industrial-Like Random SAT Instances, IJCAI 2009. A
 * variable that the clause already has is drawn again on its own, so that clauses of any width can
 * be filled.
 */
public final class ScaleFree extends AbstractFamily implements StreamingGenerator {
  private static final Parameter<Double> BETA =
      Parameter.real("beta", 0, 1, "variable i has weight i^-beta; 0 is uniform").withDefault(0.5);

  public ScaleFree() {
    super(
        "scale-free",
        "Random k-SAT whose variables occur by a power law, as in industrial formulas",
        Size.parameters(BETA),
        List.of(),
        "hardsat gen scale-free -n 1000 -r 3.5 --seed 1",
        "hardsat gen scale-free -n 100000 -r 2.5 --beta 0.7");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    return Size.resolve(arguments);
  }

  @Override
  public Guarantees stream(Arguments arguments, Context context, ClauseSink sink) {
    Size size = Size.of(arguments);
    PowerLaw weights = new PowerLaw(size.vars(), arguments.get(BETA), context.deadline());
    RandomSource random = context.random();
    boolean[] inClause = new boolean[size.vars() + 1];
    int[] clause = new int[size.width()];
    Pacer pacer = new Pacer(context.deadline());
    sink.begin(size.vars(), size.clauses());
    for (int c = 0; c < size.clauses(); c++) {
      for (int filled = 0; filled < clause.length; ) {
        pacer.spend(4);
        int variable = weights.variableAt(random.nextDouble());
        if (!inClause[variable]) {
          inClause[variable] = true;
          clause[filled++] = random.nextBoolean() ? variable : -variable;
        }
      }
      for (int literal : clause) {
        inClause[Math.abs(literal)] = false;
      }
      sink.add(clause, 0, clause.length);
    }
    return Guarantees.none();
  }
}
