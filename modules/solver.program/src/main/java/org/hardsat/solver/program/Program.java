package org.hardsat.solver.program;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.DimacsWriter;
import org.hardsat.solver.OneShotSolver;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Statistics;

/**
 * Decides a formula by one run of a program. An answer counts only if the program ended well, with
 * an exit code that agrees with it. Any thread may call it.
 */
public final class Program implements OneShotSolver {
  private static final int GRACE_MILLIS = 100;
  private static final String FROM_OUTSIDE = "was ended by signal (1|2|9|15)\\b.*";
  private static final int MODEL_BYTES_PER_VARIABLE = 16;

  private final SolverCommand command;
  private final Path temp;
  private final Optional<Reaper> reaper;
  private final boolean saysWhenReady;

  /** Each run has its folder in {@code temp}. */
  Program(SolverCommand command, Path temp, Optional<Reaper> reaper, boolean saysWhenReady) {
    this.command = command;
    this.temp = temp;
    this.reaper = reaper;
    this.saysWhenReady = saysWhenReady;
  }

  /** Returns the program of a command. */
  public static Program of(SolverCommand command) {
    return new Program(
        command, Path.of(System.getProperty("java.io.tmpdir")), Reaper.BUNDLED, false);
  }

  /** Returns this for a program whose times count only from its first byte of standard output. */
  public Program netOfStartUp() {
    return new Program(command, temp, reaper, true);
  }

  /** Returns its command. */
  public SolverCommand command() {
    return command;
  }

  /** Returns whether costs are the system's own totals, and not samples. */
  public boolean isMeasuredExactly() {
    return reaper.isPresent();
  }

  @Override
  public Outcome solve(Formula formula, long budget, Deadline deadline) {
    ProgramRun run = run(formula, RunLimits.NONE, deadline);
    return switch (run.status()) {
      case SOLVED, WRONG, UNKNOWN -> run.outcome();
      default ->
          throw new HardsatException(
              command.program()
                  + " "
                  + run.detail()
                  + "; check the command, or try another Builder.solver()");
    };
  }

  /**
   * Runs it, and checks any model. Whatever the program does is a status, and no exception.
   *
   * @throws org.hardsat.cnf.DeadlineException at the deadline, or on an interrupt
   */
  public ProgramRun run(Formula formula, RunLimits limits, Deadline deadline) {
    return run(formula, limits, deadline, Optional.empty());
  }

  /** Does the same, with a file for the place {@code {proof}} of the command. */
  public ProgramRun run(
      Formula formula, RunLimits limits, Deadline deadline, Optional<Path> proof) {
    try (Workspace workspace = Workspace.createIn(temp, reaper)) {
      Path input = workspace.resolve("formula.cnf");
      Path result = workspace.resolve("result");
      write(formula, input, deadline);
      List<String> words = command.with(input, result, proof.orElse(workspace.resolve("proof")));
      CountsParser counts = new CountsParser();
      ChildProcess child = null;
      try {
        Optional<String> fault = command.fault();
        if (fault.isPresent()) {
          throw new RunFailure(RunStatus.MISSING, "cannot be started: " + fault.get());
        }
        child =
            new ChildProcess(workspace, words, withRoomForModel(limits, formula), saysWhenReady);
        Outcome outcome = answer(child, formula.vars(), result, counts, deadline);
        return judged(formula, outcome, child.cost(), counts.finish(), deadline);
      } catch (RunFailure e) {
        if (reaper.isEmpty() || String.valueOf(e.getMessage()).matches(FROM_OUTSIDE)) {
          awaitInterrupt(deadline);
        }
        if (workspace.isClosed()) {
          throw new DeadlineException();
        }
        return new ProgramRun(
            e.status(),
            new Outcome.Unknown(),
            child == null ? RunCost.NONE : child.cost(),
            Optional.empty(),
            String.valueOf(e.getMessage()));
      }
    } catch (IOException | UncheckedIOException e) {
      deadline.check();
      throw new HardsatException(
          "cannot run " + command.program() + " on a file in " + temp + ": " + e.getMessage(), e);
    }
  }

  private static RunLimits withRoomForModel(RunLimits limits, Formula formula) {
    long output = limits.output() + (long) MODEL_BYTES_PER_VARIABLE * formula.vars();
    return new RunLimits(
        limits.cpu(),
        limits.wall(),
        limits.memory(),
        Math.max(output, limits.output()),
        limits.processes());
  }

  private Outcome answer(
      ChildProcess child, int vars, Path result, CountsParser counts, Deadline deadline)
      throws IOException, RunFailure {
    boolean inFile = command.writesResult();
    AnswerParser parser = new AnswerParser(vars, inFile);
    ChildProcess.Reader output =
        (bytes, length) -> {
          counts.read(bytes, length);
          if (!inFile) {
            parser.read(bytes, length);
          }
        };
    int exit = child.await(output, result.toFile(), deadline);
    if (exit != 0 && exit != 10 && exit != 20 && exit != 30) {
      throw new RunFailure(RunStatus.CRASH, ending(exit) + child.complaint());
    }
    if (inFile && Files.isRegularFile(result)) {
      read(result, parser, deadline);
    }
    return agreed(parser.finish(), exit, child);
  }

  private ProgramRun judged(
      Formula formula,
      Outcome outcome,
      RunCost cost,
      Optional<Statistics.Counts> counts,
      Deadline deadline) {
    if (outcome instanceof Outcome.Unknown) {
      awaitInterrupt(deadline);
      return new ProgramRun(RunStatus.UNKNOWN, outcome, cost, counts, "gave up");
    }
    if (outcome instanceof Outcome.Satisfiable found) {
      for (int c = 0; c < formula.clauses(); c++) {
        if (!found.model().satisfies(formula, c)) {
          String fault = "gave a model that makes clause " + (c + 1) + " false";
          return new ProgramRun(RunStatus.WRONG, outcome, cost, counts, fault);
        }
      }
    }
    return new ProgramRun(RunStatus.SOLVED, outcome, cost, counts, "");
  }

  /**
   * Ctrl-C or a cluster's signal may reach the program a moment before this thread hears of it, and
   * is no fault of the program.
   */
  private static void awaitInterrupt(Deadline deadline) {
    try {
      Thread.sleep(GRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    deadline.check();
  }

  private Outcome agreed(Optional<Outcome> answer, int exit, ChildProcess child) throws RunFailure {
    if (answer.isEmpty()) {
      String lack = command.writesResult() ? "wrote no answer to {result}" : "printed no 's' line";
      throw new RunFailure(lack + child.complaint());
    }
    Outcome outcome = answer.get();
    // 30 is clasp's code for a model with no other beside it.
    boolean agrees =
        outcome instanceof Outcome.Satisfiable
            ? exit != 20
            : exit == 0 || (exit == 20 && outcome instanceof Outcome.Unsatisfiable);
    if (!agrees) {
      throw new RunFailure("contradicted its answer with exit code " + exit);
    }
    return outcome;
  }

  private static String ending(int exit) {
    // The JVM reports a signal as a shell does.
    boolean signalled = exit > 128 && exit <= 128 + 64;
    return signalled ? "was ended by signal " + (exit - 128) : "failed with exit code " + exit;
  }

  private static void write(Formula formula, Path file, Deadline deadline) throws IOException {
    try (OutputStream out =
        new FilterOutputStream(new FileOutputStream(file.toFile())) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            deadline.check();
            out.write(bytes, offset, length);
          }
        }) {
      DimacsWriter.write(formula.annotated(Annotations.none()), List.of(), out);
    }
  }

  private static void read(Path file, AnswerParser parser, Deadline deadline)
      throws IOException, RunFailure {
    try (InputStream in = new FileInputStream(file.toFile())) {
      byte[] bytes = new byte[1 << 13];
      for (int length = in.read(bytes); length >= 0; length = in.read(bytes)) {
        deadline.check();
        parser.read(bytes, length);
      }
    }
  }
}
