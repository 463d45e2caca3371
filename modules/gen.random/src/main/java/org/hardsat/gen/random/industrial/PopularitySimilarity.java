package org.hardsat.gen.random.industrial;

import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.index.Pacer;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.gen.internal.AbstractFamily;
import org.hardsat.gen.random.sampling.Size;

/**
 * Variables and clauses lie at random angles on a circle. Variable i is at distance i^beta
 * j^clause-beta times the angle from clause j, and clauses take near variables: the popular ones,
 * with low numbers, and the similar ones. That gives both a power law and communities.
 *
 * <p>Giráldez-Cru and Levy, Locality in Random SAT Instances, IJCAI 2017. Their program draws each
 * radius uniformly and numbers by it; we use the number itself. The work grows as variables times
 * clauses.
 */
public final class PopularitySimilarity extends AbstractFamily implements StreamingGenerator {
  private static final Parameter<Double> BETA =
      Parameter.real("beta", 0, 1, "how strongly variables with low numbers are preferred")
          .withDefault(0.8);
  private static final Parameter<Double> TEMPERATURE =
      Parameter.real(
              "temperature",
              0,
              1000,
              "0 takes the nearest variables; the higher, the more like uniform")
          .withDefault(1.5);
  private static final Parameter<Double> EXTRA =
      Parameter.real(
              "extra",
              0,
              Formula.MAX_VARS,
              "mean number of literals that a clause has beyond width")
          .withDefault(0.0);
  private static final Parameter<Double> CLAUSE_BETA =
      Parameter.real("clause-beta", 0, 1, "how strongly the extra literals go to the first clauses")
          .withDefault(1.0);

  /** Keeps the logarithm of a distance finite where two angles coincide. */
  private static final double LEAST_ANGLE = 0x1p-54;

  public PopularitySimilarity() {
    super(
        "popularity-similarity",
        "Random formulas with both a power law and locality, as in industrial ones",
        Size.parameters(BETA, TEMPERATURE, EXTRA, CLAUSE_BETA),
        List.of(),
        "hardsat gen popularity-similarity -n 500 -r 4 --seed 1",
        "hardsat gen popularity-similarity -n 40 -r 7 --extra 1.5 --temperature 0.75");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    Arguments resolved = Size.resolve(arguments);
    Size size = Size.of(resolved);
    double extra = resolved.get(EXTRA);
    if (size.width() + extra > size.vars()) {
      throw new UsageException("width and extra together are above vars; lower them or raise vars");
    }
    Size.requireWithinLimits(size.vars(), size.clauses(), size.clauses() * (size.width() + extra));
    return resolved;
  }

  @Override
  public Guarantees stream(Arguments arguments, Context context, ClauseSink sink) {
    Size size = Size.of(arguments);
    RandomSource random = context.random();
    double temperature = arguments.get(TEMPERATURE);
    Circle circle = new Circle(size, arguments, context);
    long[][] fixed = new long[size.clauses()][];
    for (int c = 0; c < size.clauses(); c++) {
      circle.measureFrom(c);
      fixed[c] = NearSample.draw(circle::visitMeasured, size.width(), temperature, random);
    }
    NearSample.Candidates unusedPairs =
        visitor -> {
          for (int c = 0; c < size.clauses(); c++) {
            long[] used = fixed[c];
            circle.measureFrom(c);
            circle.visitMeasured(
                (pair, logDistance) -> {
                  if (Arrays.binarySearch(used, pair) < 0) {
                    visitor.visit(pair, logDistance);
                  }
                });
          }
        };
    int count = (int) Size.scale(arguments.get(EXTRA), size.clauses());
    long[] extra = NearSample.draw(unusedPairs, count, temperature, random);

    int[] clause = new int[size.vars()];
    int next = 0;
    sink.begin(size.vars(), size.clauses());
    for (int c = 0; c < size.clauses(); c++) {
      int width = 0;
      for (long pair : fixed[c]) {
        clause[width++] = (int) (pair % size.vars()) + 1;
      }
      while (next < extra.length && extra[next] / size.vars() == c) {
        clause[width++] = (int) (extra[next++] % size.vars()) + 1;
      }
      for (int i = 0; i < width; i++) {
        clause[i] = random.nextBoolean() ? clause[i] : -clause[i];
      }
      sink.add(clause, 0, width);
    }
    return Guarantees.none();
  }

  /** The places of all variables and clauses. Clause c and variable v+1 make the pair c n + v. */
  private static final class Circle {
    private final double[] variableAngles;
    private final double[] clauseAngles;
    private final double[] logRadii;
    private final double[] logDistances;
    private final double clauseBeta;
    private final Pacer pacer;
    private int measured;

    Circle(Size size, Arguments arguments, Context context) {
      variableAngles = new double[size.vars()];
      clauseAngles = new double[size.clauses()];
      logRadii = new double[size.vars()];
      logDistances = new double[size.vars()];
      clauseBeta = arguments.get(CLAUSE_BETA);
      pacer = new Pacer(context.deadline());
      double beta = arguments.get(BETA);
      for (int v = 0; v < variableAngles.length; v++) {
        pacer.spend(1);
        variableAngles[v] = context.random().nextDouble();
        logRadii[v] = beta * StrictMath.log(v + 1);
      }
      for (int c = 0; c < clauseAngles.length; c++) {
        pacer.spend(1);
        clauseAngles[c] = context.random().nextDouble();
      }
    }

    void measureFrom(int clause) {
      measured = clause;
      double logRadius = clauseBeta * StrictMath.log(clause + 1);
      for (int v = 0; v < logDistances.length; v++) {
        pacer.spend(1);
        double turn = Math.abs(variableAngles[v] - clauseAngles[clause]);
        double angle = Math.max(LEAST_ANGLE, Math.min(turn, 1 - turn));
        logDistances[v] = logRadius + logRadii[v] + StrictMath.log(angle);
      }
    }

    void visitMeasured(NearSample.Visitor visitor) {
      for (int v = 0; v < logDistances.length; v++) {
        pacer.spend(1);
        visitor.visit((long) measured * logDistances.length + v, logDistances[v]);
      }
    }
  }
}
