package org.hardsat.cli.measure;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Rows;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.internal.Suggestions;
import org.hardsat.study.Studies;
import org.hardsat.study.StudyRequest;
import org.hardsat.study.StudySummary;

/** {@code hardsat study}. */
public final class StudyCommand extends Command {
  /** A class of their own, so that other commands load nothing of the study module. */
  private static final class Own {
    static final Option<StudyRequest.Scale> SCALE =
        Option.of(
                "quick|paper",
                Parameter.choice(
                    "--scale",
                    StudyRequest.Scale.class,
                    "The sizes: small ones, or those that were published"))
            .byDefault("quick");
    static final Option<String> PART =
        Option.repeated("NAME", "Run only this part; may be repeated", "--part");
    static final Option<String> FOLDER =
        Option.text("DIR", "The formulas for parts that read a folder", "--folder");
    static final Option<Long> SEED = Options.SEED.meaning("Instead of the study's seed");
    static final Option<Double> TIMEOUT =
        Options.TIMEOUT.meaning("The time for each formula, instead of the study's");
    static final Option<Long> COUNT =
        Option.of(
            "N",
            Parameter.count(
                "--count",
                1,
                Studies.MOST_ROWS,
                "Instances at each point, instead of the study's"));
    static final Option<String> FORCE =
        Options.FORCE.meaning("Go on in a folder with another study; equal datasets are kept");
  }

  public StudyCommand() {
    super(
        "study",
        "list [STUDY] | show NAME | run STUDY -o DIR | report DIR",
        "Runs experiments over grids of parameters, and reports on them with charts",
        "hardsat study list",
        "hardsat study run spence --part minimal --count 2 -o spence/",
        "hardsat study show hidden > mine.toml");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Options.OUTPUT_FOLDER,
        Own.SCALE,
        Own.PART,
        Own.FOLDER,
        Own.SEED,
        Own.COUNT,
        Own.FORCE,
        Options.MAX_TRIES,
        Options.SOLVER,
        Options.JOBS,
        Own.TIMEOUT,
        Options.LENIENT,
        Options.RUNNER,
        Options.FORMAT,
        Options.PLUGIN_PATH);
  }

  @Override
  public String moreHelp(Registry registry) {
    return """

        A STUDY is a file, or one of %s.
          list    the built-in studies; with a STUDY, checks it and lists its parts
          show    prints the file of a built-in study, to start your own from
          run     runs or resumes a study, and writes results.csv and report.html
          report  writes them again from what is finished, and from DIR/study.toml
        Options are for run, but for --format, which is for list. report takes --jobs too, and all
        but show take --plugin-path.
        """
        .formatted(String.join(", ", Studies.builtIn()));
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    List<String> words = invocation.operands(1, 2);
    switch (words.get(0)) {
      case "list" -> {
        only(invocation, Options.FORMAT, Options.PLUGIN_PATH);
        list(invocation, words);
      }
      case "show" -> {
        only(invocation);
        invocation.terminal().print(Studies.text(invocation.operands(2, 2).get(1)));
      }
      case "report" -> {
        only(invocation, Options.JOBS, Options.PLUGIN_PATH);
        String folder = invocation.operands(2, 2).get(1);
        return say(invocation, studies(invocation).report(Invocation.path(folder)));
      }
      case "run" -> {
        only(
            invocation,
            options().stream().filter(it -> !it.equals(Options.FORMAT)).toArray(Option<?>[]::new));
        StudyRequest request = request(invocation);
        return say(invocation, studies(invocation).run(request));
      }
      default ->
          throw new UsageException(
              Suggestions.unknown(
                  "action", words.get(0), List.of("list", "show", "run", "report")));
    }
    return SUCCESS;
  }

  private void only(Invocation invocation, Option<?>... allowed) {
    for (Option<?> option : options()) {
      if (invocation.has(option) && !List.of(allowed).contains(option)) {
        throw new UsageException(
            option.name()
                + " does not go with study "
                + invocation.operands(1, 2).get(0)
                + (option.equals(Options.OUTPUT_FOLDER)
                    ? "; only study run takes it, and study report takes DIR"
                    : "; leave it out"));
      }
    }
  }

  private static Studies studies(Invocation invocation) {
    return new Studies(
        invocation.registry(),
        invocation::engine,
        invocation.get(Options.RUNNER),
        invocation.jobs(),
        invocation.terminal());
  }

  private static void list(Invocation invocation, List<String> words) throws IOException {
    boolean all = words.size() == 1;
    List<Fields> lines =
        all
            ? Studies.builtIn().stream()
                .map(name -> Fields.of("study", name).with("title", Studies.title(name)))
                .toList()
            : studies(invocation).parts(Invocation.path(words.get(1)).toString());
    List<String> columns =
        all ? List.of("study", "title") : List.of("part", "quick", "paper", "title");
    try (Rows rows = invocation.rows(columns)) {
      lines.forEach(rows);
    }
  }

  private static StudyRequest request(Invocation invocation) {
    String study = invocation.operands(2, 2).get(1);
    return new StudyRequest(
        Invocation.path(study).toString(),
        invocation.outputFolder(),
        invocation.get(Own.SCALE),
        invocation.texts(Own.PART),
        invocation.value(Own.FOLDER).map(Invocation::path),
        invocation.value(Own.SEED),
        invocation.value(Own.COUNT),
        invocation.value(Own.TIMEOUT),
        invocation.has(Own.FORCE));
  }

  private static int say(Invocation invocation, StudySummary outcome) throws IOException {
    StringBuilder line = new StringBuilder(outcome.report() + ": " + outcome.rows() + " rows");
    if (outcome.censored() > 0) {
      line.append(", ").append(outcome.censored()).append(" censored");
    }
    if (!outcome.verdicts().isEmpty()) {
      line.append(
          outcome.verdicts().entrySet().stream()
              .map(verdict -> verdict.getKey() + " " + verdict.getValue())
              .collect(Collectors.joining(", ", "; verdicts: ", "")));
    }
    if (!outcome.incomplete().isEmpty()) {
      line.append("; parts left: ").append(String.join(", ", outcome.incomplete()));
    }
    invocation.terminal().print(line + "\n");
    return outcome.failed() == 0 ? SUCCESS : FAILURE;
  }
}
