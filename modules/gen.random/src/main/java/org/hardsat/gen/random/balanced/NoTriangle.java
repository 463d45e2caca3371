package org.hardsat.gen.random.balanced;

import java.util.List;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.extension.Arguments;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.gen.internal.AbstractFamily;
import org.hardsat.gen.random.sampling.Size;

/**
 * As {@link Balanced}, with ties broken toward the fewest triangles in the graph of variables.
 *
 * <p>Escamocher, O'Sullivan and Prestwich, Generating Difficult SAT Instances by Preventing
 * Triangles, 2019. Where a pair must be repeated, we also count the triangles that it already lies
 * on.
 */
public final class NoTriangle extends AbstractFamily implements StreamingGenerator {
  public NoTriangle() {
    super(
        "no-triangle",
        "Balanced k-SAT that also avoids triangles among its variables",
        Size.parameters(),
        List.of(),
        "hardsat gen no-triangle -n 150 -r 4.6 --seed 1");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    return GreedyClauses.resolve(arguments);
  }

  @Override
  public Guarantees stream(Arguments arguments, Context context, ClauseSink sink) {
    return new GreedyClauses(Size.of(arguments), true, context).writeTo(sink);
  }
}
