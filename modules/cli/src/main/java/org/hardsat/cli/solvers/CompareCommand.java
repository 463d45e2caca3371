package org.hardsat.cli.solvers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Rows;
import org.hardsat.engine.Listener;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.solver.program.RunLimits;
import org.hardsat.workbench.compare.Comparison;
import org.hardsat.workbench.compare.RunSetup;

/** {@code hardsat compare}. */
public final class CompareCommand extends Command {
  /** A class of their own, as every command is built on every run. */
  private static final class Own {
    static final Option<String> SOLVER =
        Option.repeated(
            "[LABEL=]SOLVER", "A program or an installed id; give one for each solver", "--solver");
    static final Option<Double> TIMEOUT =
        Options.TIMEOUT.meaning("The processor time for each run; required");
    static final Option<Double> WALL =
        Option.of(
                "SECONDS",
                Parameter.realAbove("--wall", 0, 1e10, "The time on the clock for each run"))
            .byDefault("twice the timeout, and a second");
    static final Option<String> MEMORY =
        Option.text("SIZE", "The memory for each run, as in 500M or 4G", "--memory")
            .byDefault("8G");
    static final Option<Integer> SHUFFLES =
        Option.of(
                "N",
                Parameter.integer(
                    "--shuffles", 0, 1000, "Also run this many shuffled copies of each file"))
            .byDefault(0);
    static final Option<Long> SEED = Options.SEED.meaning("Draws other shuffles").byDefault(1);
    static final Option<Double> CHECK =
        Option.of(
                "SECONDS",
                Parameter.real(
                    "--check",
                    0,
                    1e9,
                    "The time for hardsat's own search, where nothing else checks an answer"))
            .byDefault("the timeout");
    static final Option<Integer> JOBS = Options.JOBS.meaning("Runs at once").byDefault("all cores");
    static final Option<String> RUNNER =
        Options.RUNNER.meaning("Where the runs take place").byDefault("local");
    static final Option<String> FORCE = Options.FORCE.meaning("Drop the runs that the folder has");
    static final Option<String> PART =
        Option.text("FROM+COUNT", "For runners: do only these runs of the folder's", "--part");

    private Own() {}
  }

  public CompareCommand() {
    super(
        "compare",
        "PATH...",
        "Runs solvers on formulas, checks their answers and reports; exits with 1 on a wrong answer",
        "hardsat compare formula.cnf --solver picosat --solver old=minisat --timeout 10 -o versus/");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Own.SOLVER,
        Own.TIMEOUT,
        Options.OUTPUT_FOLDER,
        Own.WALL,
        Own.MEMORY,
        Own.SHUFFLES,
        Own.SEED,
        Own.CHECK,
        Own.JOBS,
        Own.RUNNER,
        Own.FORCE,
        Options.LENIENT,
        Options.FORMAT,
        Own.PART,
        Options.PLUGIN_PATH);
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    if (invocation.has(Own.PART)) {
      String range = invocation.get(Own.PART);
      if (!range.matches("\\d{1,15}\\+\\d{1,15}")) {
        throw new UsageException("--part must be FROM+COUNT, not '" + range + "'");
      }
      String[] numbers = range.split("\\+", -1);
      comparison(invocation, 0).runPart(Long.parseLong(numbers[0]), Long.parseLong(numbers[1]));
      return SUCCESS;
    }
    List<Path> paths = invocation.files();
    if (!invocation.has(Own.SOLVER) || !invocation.has(Own.TIMEOUT)) {
      throw new UsageException(
          "compare needs solvers and a time limit, as in --solver minisat --solver ./mine --timeout 60");
    }
    double timeout = invocation.get(Own.TIMEOUT);
    Comparison.Request request =
        new Comparison.Request(
            paths,
            invocation.texts(Own.SOLVER).stream().map(invocation::solver).toList(),
            new RunSetup(
                timeout,
                invocation.value(Own.WALL).orElse(RunLimits.ofCpu(timeout).wall()),
                mebibytes(invocation.get(Own.MEMORY)),
                invocation.get(Own.SHUFFLES),
                invocation.get(Own.SEED)),
            Spec.parse(invocation.get(Own.RUNNER)),
            invocation.has(Own.FORCE));
    invocation.get(Options.FORMAT); // A mistake in it shows before the runs.
    FailureCount listener = new FailureCount(invocation.terminal());
    List<Fields> summary =
        comparison(invocation, invocation.value(Own.CHECK).orElse(timeout)).run(request, listener);
    try (Rows rows = invocation.rows(Comparison.COLUMNS)) {
      summary.forEach(rows);
    }
    return listener.failures == 0 ? SUCCESS : FAILURE;
  }

  private static Comparison comparison(Invocation invocation, double check) {
    return new Comparison(
        invocation.outputFolder(),
        invocation.registry(),
        invocation.jobs(),
        invocation.has(Options.LENIENT),
        Invocation.duration(check));
  }

  /** A bare number is in MiB. */
  private static long mebibytes(String text) {
    Matcher size =
        Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(?:([MG])I?B?)?")
            .matcher(text.toUpperCase(Locale.ROOT));
    long mebibytes =
        size.matches()
            ? Math.round(Double.parseDouble(size.group(1)) * ("G".equals(size.group(2)) ? 1024 : 1))
            : 0;
    if (mebibytes < 1) {
      throw new UsageException("--memory must be a size such as 500M or 4G, not '" + text + "'");
    }
    return mebibytes;
  }

  /** Passes all on, and counts the failures. */
  private static final class FailureCount implements Listener {
    private final Listener terminal;
    private int failures;

    FailureCount(Listener terminal) {
      this.terminal = terminal;
    }

    @Override
    public void warning(String message) {
      terminal.warning(message);
    }

    @Override
    public void failure(String message) {
      failures++;
      terminal.failure(message);
    }

    @Override
    public void progress(long done, long total) {
      terminal.progress(done, total);
    }
  }
}
