package org.hardsat.engine.run;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.io.DimacsWriter;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.engine.folder.Destination;
import org.hardsat.engine.recipe.PendingFormula;
import org.hardsat.extension.Fields;
import org.hardsat.store.Failures;
import org.jspecify.annotations.Nullable;

/** Writes a formula as its clauses arrive, and notes its size and hash on the way. */
final class FormulaWriter implements ClauseSink {
  private static final int CLAUSES_BETWEEN_CHECKS = 256;

  private final DimacsWriter text;
  private final @Nullable GbdHash hash;
  private Fields size = Fields.empty();
  private int added;

  private FormulaWriter(DimacsWriter text, @Nullable GbdHash hash) {
    this.text = text;
    this.hash = hash;
  }

  /**
   * Writes a product and closes the stream.
   *
   * @return its size, in a dataset its hash, then its guarantees and measures
   */
  static Fields write(PendingFormula product, Destination output, OutputStream file)
      throws IOException {
    try (file;
        OutputStream out = output.compression().compress(file)) {
      DimacsWriter text = new DimacsWriter(out, output.isBare() ? List.of() : product.comments());
      GbdHash hash = output.isDataset() ? new GbdHash() : null;
      FormulaWriter writer = new FormulaWriter(text, hash);
      Fields known = product.content().apply(writer);
      text.finish();
      Fields own = hash == null ? writer.size : writer.size.with("hash.gbd", hash.finish());
      // Again at the end, since the measure of the same name is null when time runs out.
      return own.withAll(known).withAll(own);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public void begin(int vars, int clauses) {
    size = Fields.of("vars", vars).with("clauses", clauses);
    text.begin(vars, clauses);
  }

  @Override
  public void add(int[] buffer, int offset, int width) {
    if (added++ % CLAUSES_BETWEEN_CHECKS == 0) {
      Failures.stopIfInterrupted();
    }
    text.add(buffer, offset, width);
    if (hash != null) {
      hash.add(buffer, offset, width);
    }
  }
}
