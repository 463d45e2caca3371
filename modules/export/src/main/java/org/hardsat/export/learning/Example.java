package org.hardsat.export.learning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Fields;
import org.hardsat.store.Drafts;

/**
 * The file of one formula, as far as the index tells of it.
 *
 * @param sat whether it has a model, if that is known
 * @param timeouts the labels for which the time ran out
 */
record Example(Optional<Boolean> sat, List<Label> timeouts) {
  private static final String STATUS = "_status";

  static Example of(Fields row, List<Label> labels) {
    return new Example(
        row.get("sat").map(Boolean.class::cast),
        labels.stream().filter(label -> label.status(row) == LabelStatus.TIMEOUT).toList());
  }

  /** Reads a file, unless it is missing or not one that {@link #write} made with these labels. */
  static Optional<Example> read(Path file, List<Label> labels) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<Label> timeouts = new ArrayList<>();
      for (Label label : labels) {
        if (Npz.readByte(zip, label.id() + STATUS) == LabelStatus.TIMEOUT.code) {
          timeouts.add(label);
        }
      }
      boolean sat = Npz.readByte(zip, Label.SAT.id()) == 1;
      return Optional.of(
          new Example(
              timeouts.contains(Label.SAT) ? Optional.empty() : Optional.of(sat), timeouts));
    } catch (IOException notOurs) {
      return Optional.empty();
    }
  }

  static void write(Path file, Formula formula, Fields row, List<Label> labels) throws IOException {
    Map<String, NumpyArray> arrays = new LinkedHashMap<>();
    arrays.put("vars", NumpyArray.scalar(NumpyArray.Type.INT32, formula.vars()));
    arrays.put("clauses", NumpyArray.scalar(NumpyArray.Type.INT32, formula.clauses()));
    arrays.put("edges", LiteralClauseGraph.edges(formula));
    for (Label label : labels) {
      arrays.put(label.id(), label.array(formula, row));
      arrays.put(
          label.id() + STATUS, NumpyArray.scalar(NumpyArray.Type.INT8, label.status(row).code));
    }
    Files.createDirectories(file.getParent());
    Drafts.write(file, out -> Npz.write(arrays, out));
  }
}
