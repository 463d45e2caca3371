package org.hardsat.engine.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.hardsat.cnf.io.internal.Pipes;
import org.hardsat.engine.folder.Destination;
import org.hardsat.engine.recipe.Maker;
import org.hardsat.engine.recipe.PendingFormula;
import org.hardsat.engine.setting.Events;
import org.hardsat.extension.Fields;
import org.hardsat.store.WholeFile;

/** Writes one formula to a file or a stream. */
public final class SingleFormula {
  private SingleFormula() {}

  /** Makes and writes the output's first formula, and tells the listener its row. */
  public static void write(Maker maker, long seed, Destination output, Events events) {
    events.progress().accept(0L, 1L);
    Path file = output.path().orElse(null);
    Fields fields;
    if (file == null) {
      PendingFormula product = maker.make(seed, output.first(), false);
      events.progress().accept(1L, 1L);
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
      events.progress().accept(1L, 1L);
    }
    events
        .written()
        .accept(Fields.of("file", file == null ? "-" : file.toString()).withAll(fields));
  }
}
