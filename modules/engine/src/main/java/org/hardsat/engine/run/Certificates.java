package org.hardsat.engine.run;

import jakarta.inject.Inject;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.recipe.Deadlines;
import org.hardsat.extension.Fields;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.Instance;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.proof.Certifier;
import org.hardsat.store.Drafts;
import org.hardsat.store.Failures;

/** Proves the claims of rows. Each certificate has a time limit of its own. */
public final class Certificates {
  private final SessionFactory solver;
  private final Deadlines deadlines;

  @Inject
  Certificates(SessionFactory solver, Deadlines deadlines) {
    this.solver = solver;
    this.deadlines = deadlines;
  }

  /** Writes the draft of a certificate. */
  void draft(Instance instance, Fields row, Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Drafts.create(file))) {
      Guarantees known = instance.guarantees();
      new Certifier(solver)
          .certify(
              instance.formula(),
              row,
              new Certifier.Known(known.model(), known.source(), known.cells()),
              deadlines.start(),
              out);
    } catch (HardsatException e) {
      throw new HardsatException(Failures.of(file.toString(), e), e);
    }
  }
}
