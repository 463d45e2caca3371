package org.hardsat.cli.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.analysis.Measure;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Help;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Rows;
import org.hardsat.engine.Analysis;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Input;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Fields;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.internal.Censoring;
import org.hardsat.store.CommandLineWords;
import org.hardsat.store.RowFormat;
import org.hardsat.study.AnalysisReport;

/** {@code hardsat analyze}. */
public final class AnalyzeCommand extends Command {
  private static final List<String> DEFAULT_MEASURES = List.of("sat", "backbone", "redundancy");
  private static final int DEFAULT_SECONDS = 20;
  private static final Option<String> REPORT =
      Option.text("FILE.html", "Also write a page with charts, which works offline", "--report");

  public AnalyzeCommand() {
    super(
        "analyze",
        "PATH...",
        "Measures formulas: a row for each file, and for each formula below a folder",
        "hardsat analyze formula.cnf",
        "hardsat analyze --measure backbone --measure redundancy --format jsonl formulas/ a.cnf",
        "hardsat analyze --measure walksat:runs=100 --seed 1 --format csv formulas/");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Options.MEASURE,
        Options.FORMAT,
        REPORT,
        Options.FORCE.meaning("Replace the page of --report"),
        Options.SEED,
        Options.SOLVER,
        Options.JOBS,
        Options.TIMEOUT,
        Options.LENIENT,
        Options.PLUGIN_PATH);
  }

  @Override
  public String moreHelp(Registry registry) {
    return Help.list("Measures (see hardsat plugins ID)", Measure.class, registry)
        + "\nWith no --measure: "
        + String.join(", ", DEFAULT_MEASURES)
        + ", within "
        + DEFAULT_SECONDS
        + " seconds for each formula.\n";
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    List<String> paths = invocation.operands(1, Integer.MAX_VALUE);
    Hardsat.Builder engine = invocation.engine();
    List<String> measures = invocation.texts(Options.MEASURE);
    boolean timed = measures.isEmpty() || invocation.has(Options.TIMEOUT);
    if (measures.isEmpty()) {
      measures = DEFAULT_MEASURES;
      if (!invocation.has(Options.TIMEOUT)) {
        engine.timeout(Duration.ofSeconds(DEFAULT_SECONDS));
      }
    }
    Analysis analysis = engine.build().analysis(measures.toArray(String[]::new));
    analysis = invocation.value(Options.SEED).map(analysis::seed).orElse(analysis);
    List<Input> inputs = invocation.inputs(paths);
    List<String> columns = new ArrayList<>(analysis.columns());
    columns.add("error");
    List<String> marked = new ArrayList<>(columns);
    marked.addAll(timed ? List.of(Censoring.ROW, Censoring.FIELDS) : List.of());
    Path page = invocation.value(REPORT).map(Invocation::path).orElse(null);
    if (page != null && !page.toString().matches("(?is).*\\.html?")) {
      throw new UsageException("--report writes a page; end " + page + " in .html");
    }
    Analysis seeded = analysis;
    // A row that no limit stopped has no mark, and in CSV an empty cell would say "unknown".
    Fields blank =
        invocation.get(Options.FORMAT) == RowFormat.CSV
            ? Fields.of(Censoring.ROW, false)
            : Fields.empty();
    try (Rows rows = invocation.rows(marked)) {
      long failed =
          page == null
              ? seeded.run(inputs, row -> rows.accept(blank.withAll(row)))
              : AnalysisReport.write(
                  page,
                  invocation.has(Options.FORCE),
                  "Analysis of "
                      + paths.get(0)
                      + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : ""),
                  columns,
                  kept ->
                      seeded.run(
                          inputs,
                          row -> {
                            kept.accept(CommandLineWords.of(row));
                            rows.offer(blank.withAll(row));
                          }));
      return failed == 0 ? SUCCESS : FAILURE;
    }
  }
}
