package org.hardsat.engine.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.hardsat.cnf.io.internal.Pipes;
import org.hardsat.engine.Listener;
import org.hardsat.engine.recipe.Maker;
import org.hardsat.engine.recipe.Product;
import org.hardsat.extension.Fields;
import org.hardsat.store.WholeFile;

/** Writes one formula to a file or a stream. */
public final class SingleFormula {
  private SingleFormula() {}

  /** Makes and writes the output's first formula, and tells the listener its row. */
  public static void write(Maker maker, long seed, Destination output, Listener listener) {
    listener.progress(0, 1);
    Path file = output.path().orElse(null);
    Fields fields;
    if (file == null) {
      Product product = maker.make(seed, output.first(), false);
      listener.progress(1, 1);
      try {
        fields =
            FormulaWriter.write(product, output, Pipes.leftOpen(output.stream().orElseThrow()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else {
      fields =
          WholeFile.writeAsIs(
              file,
              output.isForced(),
              out -> FormulaWriter.write(maker.make(seed, output.first(), false), output, out),
              row -> true);
      listener.progress(1, 1);
    }
    listener.written(Fields.of("file", file == null ? "-" : file.toString()).withAll(fields));
  }
}
