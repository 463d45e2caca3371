package org.hardsat.cli.solvers;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hardsat.cli.command.Libraries;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.solver.Solver;
import org.hardsat.solver.testkit.Conformance;
import org.hardsat.store.Failures;
import org.hardsat.store.TerminalText;

/**
 * The child of {@link CheckProcess}. It reports to a file, as the solver may print anything: first
 * a line with the names of the checks or a refusal, then each check's fault, or an empty line.
 */
public final class CheckMain {
  static final String CHECKS = "checks:";
  static final String MISUSED = "misused:";
  static final String REFUSED = "refused:";

  private CheckMain() {}

  /**
   * Takes the file, the solver, the factor on rounds, the seed, and the entries of the plugin path.
   */
  public static void main(String[] words) throws IOException {
    Libraries.configure();
    ProcessHandle.current().parent().ifPresent(CheckMain::endWith);
    try (PrintStream report = new PrintStream(words[0], StandardCharsets.UTF_8)) {
      for (Conformance.Check check : announce(words, report)) {
        report.print(TerminalText.oneLine(faultOf(check)) + "\n");
        report.flush();
      }
    }
    System.exit(0);
  }

  /** A parent that is killed cannot end a solver that hangs. */
  private static void endWith(ProcessHandle parent) {
    Thread watcher =
        new Thread(
            () -> {
              parent.onExit().join();
              System.exit(1);
            });
    watcher.setDaemon(true);
    watcher.start();
  }

  private static List<Conformance.Check> announce(String[] words, PrintStream report) {
    List<Conformance.Check> checks = List.of();
    try {
      checks = suite(words).checks();
      report.print(
          CHECKS + String.join("\t", checks.stream().map(Conformance.Check::name).toList()));
    } catch (HardsatException e) {
      report.print(
          (e instanceof UsageException ? MISUSED : REFUSED)
              + TerminalText.oneLine(Failures.describe(e)));
    } catch (RuntimeException | Error e) {
      report.print(REFUSED + TerminalText.oneLine(words[1] + " failed with " + e));
    }
    report.print("\n");
    report.flush();
    return checks;
  }

  private static Conformance suite(String[] words) {
    List<Path> entries = Arrays.stream(words).skip(4).map(Path::of).toList();
    Spec spec = Spec.parse(words[1]);
    Solver solver = Registry.of(entries).get(Solver.class, spec.id());
    Arguments arguments = Arguments.of(solver, spec.values());
    Optional<String> missing = solver.whyUnavailable(arguments);
    if (missing.isPresent()) {
      throw new HardsatException("the solver " + spec.id() + " is unavailable: " + missing.get());
    }
    return Conformance.of(solver, arguments)
        .scaledBy(Double.parseDouble(words[2]))
        .withSeed(Long.parseLong(words[3]));
  }

  private static String faultOf(Conformance.Check check) {
    try {
      check.run();
      return "";
    } catch (Error e) {
      String fault = e instanceof AssertionError ? e.getMessage() : null;
      return fault == null || fault.isBlank() ? "it threw " + e : fault;
    }
  }
}
