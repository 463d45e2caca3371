package org.hardsat.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hardsat.extension.Fields;
import org.hardsat.store.WholeFile;
import org.hardsat.study.report.FilesReport;

/** Runs an analysis and writes the page of its rows. */
public final class AnalysisReport {
  private AnalysisReport() {}

  /**
   * Writes the page. A file that is in the way is refused before any work.
   *
   * @param columns the keys of a row
   * @param analysis hands over each row, and returns how many inputs failed
   * @return what the analysis returned
   */
  public static long write(
      Path file,
      boolean force,
      String title,
      List<String> columns,
      Function<Consumer<Fields>, Long> analysis) {
    return WholeFile.write(
        file,
        force,
        out -> {
          List<Fields> rows = new ArrayList<>();
          long failed = analysis.apply(rows::add);
          FilesReport.write(title, columns, rows, out);
          return failed;
        },
        failed -> true);
  }
}
