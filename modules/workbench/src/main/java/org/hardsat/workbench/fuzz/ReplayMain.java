package org.hardsat.workbench.fuzz;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.Solver;
import org.hardsat.solver.testkit.calls.CallReplay;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.solver.testkit.calls.CallText;
import org.hardsat.solver.testkit.calls.SolverCall;
import org.hardsat.solver.testkit.calls.SolverFault;
import org.hardsat.solver.testkit.calls.Suspicion;
import org.hardsat.store.Failures;
import org.hardsat.store.TerminalText;

/**
 * The child of {@link ReplayProcess}. For each byte on its standard input it runs the test in one
 * file, writes a line for each suspicion to another, and says so on standard error. Files carry the
 * data, as the solver may print anything.
 */
public final class ReplayMain {
  static final String TEST = "test.cnf";
  static final String REPLY = "reply";
  static final String REPLIED = "hardsat has replied";

  // Replies that are no suspicions.
  static final String MISUSED = "misused";
  static final String REFUSED = "refused";
  static final String UNFIT = "unfit";

  private final Path folder;
  private final OutputStream err = new FileOutputStream(FileDescriptor.err);

  private ReplayMain(Path folder) {
    this.folder = folder;
  }

  /** Takes the folder of the files, the solver, and the entries of the plugin path. */
  public static void main(String[] words) throws IOException {
    Semaphore tests = new Semaphore(0);
    Thread listener = new Thread(() -> listen(tests));
    listener.setDaemon(true);
    listener.start();
    ReplayMain child = new ReplayMain(Path.of(words[0]));
    Solver solver;
    SessionFactory sessions;
    try {
      Registry registry = Registry.of(Arrays.stream(words).skip(2).map(Path::of).toList());
      solver = registry.get(Solver.class, Spec.parse(words[1]).id());
      sessions = registry.solvers().named(words[1]);
    } catch (RuntimeException | Error e) {
      String cause = TerminalText.oneLine(Failures.describe(e));
      child.reply(List.of((e instanceof UsageException ? MISUSED : REFUSED) + "\t" + cause));
      return;
    }
    child.reply(List.of());
    while (true) {
      tests.acquireUninterruptibly();
      CallSequence test = CallFile.read(new DimacsReader(), child.folder.resolve(TEST));
      child.reply(solver.fits(test.formula()) ? lines(test, sessions) : List.of(UNFIT));
    }
  }

  /** The input ends with the parent, which can then no longer end a solver that hangs. */
  private static void listen(Semaphore tests) {
    try (InputStream in = new FileInputStream(FileDescriptor.in)) {
      while (in.read() >= 0) {
        tests.release();
      }
    } catch (IOException parentIsGone) {
      // As at the end of the input.
    }
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(1);
  }

  private static List<String> lines(CallSequence test, SessionFactory sessions) {
    List<Suspicion> suspicions;
    try {
      suspicions = CallReplay.of(test, sessions, Deadline.none());
    } catch (OutOfMemoryError e) {
      suspicions = List.of(Suspicion.certain(SolverFault.Kind.MEMOUT, "filled the Java heap"));
    } catch (RuntimeException | Error e) {
      suspicions = List.of(Suspicion.certain(SolverFault.Kind.CRASH, "threw " + e));
    }
    Thread.interrupted();
    List<String> lines = new ArrayList<>();
    for (Suspicion suspicion : suspicions) {
      lines.add(
          String.join(
              "\t",
              suspicion.fault().kind().name(),
              TerminalText.oneLine(suspicion.fault().detail()),
              suspicion.denied().map(SolverCall.Solve::new).map(CallText::of).orElse("")));
    }
    return lines;
  }

  /** Reads a line of a reply. */
  static Suspicion parse(String line, Formula formula) {
    String[] parts = line.split("\t", -1);
    return new Suspicion(
        new SolverFault(SolverFault.Kind.valueOf(parts[0]), parts[1]),
        parts[2].lines().map(text -> CallText.parse(text, formula).queries().get(0)).findFirst());
  }

  private void reply(List<String> lines) throws IOException {
    Files.write(folder.resolve(REPLY), String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    err.write(("\n" + REPLIED + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
