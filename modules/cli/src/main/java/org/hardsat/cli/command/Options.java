package org.hardsat.cli.command;

import java.util.List;
import org.hardsat.engine.Hardsat;
import org.hardsat.extension.Parameter;
import org.hardsat.store.RowFormat;

/** The options that several commands share. */
public final class Options {
  public static final Option<String> HELP = Option.flag("Show this help", "-h", "--help");
  public static final Option<String> QUIET =
      Option.flag("Show no warnings and no progress", "--quiet");
  public static final Option<String> DEBUG =
      Option.flag("Show the stack trace of an error", "--debug");

  /** The options of every command. */
  public static final List<Option<?>> EVERYWHERE = List.of(QUIET, DEBUG, HELP);

  public static final Option<String> PLUGIN_PATH =
      Option.repeated(
          "PATH",
          "Load plugins from these jars or folders of jars, beside HARDSAT_PLUGIN_PATH",
          "--plugin-path");
  public static final Option<String> SOLVER =
      Option.text("ID", "The solver: an id from hardsat plugins, or a program", "--solver")
          .byDefault("auto");
  public static final Option<String> RUNNER =
      Option.text("ID", "Where a dataset is made", "--runner").byDefault("local");
  public static final Option<Integer> JOBS =
      Option.of("N", Parameter.integer("--jobs", 1, 4096, "Formulas to work on at once"))
          .byDefault("all cores");
  public static final Option<Double> TIMEOUT =
      Option.of("SECONDS", Parameter.realAbove("--timeout", 0, 1e9, "The time for each formula"));
  public static final Option<Long> MAX_TRIES =
      Option.of(
              "N",
              Parameter.count(
                  "--max-tries", 1, Long.MAX_VALUE, "Candidates to draw for an instance"))
          .byDefault(Hardsat.DEFAULT_MAX_TRIES);
  public static final Option<String> LENIENT =
      Option.flag("Read a file with fewer clauses than its header declares", "--lenient");
  public static final Option<Long> SEED =
      Option.of(
              "N",
              Parameter.count("--seed", Long.MIN_VALUE, Long.MAX_VALUE, "Fixes all that is random"))
          .byDefault("one is drawn, and recorded in the output");
  public static final Option<String> MEASURE =
      Option.repeated("ID", "Add a measure's fields to each row; may be repeated", "--measure");
  public static final Option<RowFormat> FORMAT =
      Option.of(
              "table|jsonl|csv",
              Parameter.choice("--format", RowFormat.class, "How rows are printed"))
          .byDefault("table");
  public static final Option<String> OUTPUT_FOLDER =
      Option.text("DIR", "The folder to fill", "-o", "--output");
  public static final Option<String> FORCE = Option.flag("Replace what is in the way", "--force");

  private Options() {}
}
