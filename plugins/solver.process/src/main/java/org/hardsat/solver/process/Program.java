package org.hardsat.solver.process;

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
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.DimacsWriter;
import org.hardsat.solver.OneShotSolver;
import org.hardsat.solver.Outcome;

/**
 * Decides a formula by one run of a program. An answer counts only if the program ended well, with
 * an exit code that agrees with it.
 *
 * @param temp where each run has its folder
 */
record Program(SolverCommand command, Path temp) implements OneShotSolver {
  private static final int GRACE_MILLIS = 100;

  @Override
  public Outcome solve(Formula formula, long budget, Deadline deadline) {
    try (Workspace workspace = Workspace.createIn(temp)) {
      Path input = workspace.resolve("formula.cnf");
      Path result = workspace.resolve("result");
      write(formula, input, deadline);
      AnswerParser parser = new AnswerParser(formula.vars(), command.writesResult());
      ChildProcess child = new ChildProcess(workspace, command.with(input, result));
      int exit = child.await(command.writesResult() ? (bytes, n) -> {} : parser::read, deadline);
      if (exit != 0 && exit != 10 && exit != 20 && exit != 30) {
        throw new NonsenseException(ending(exit) + child.complaint());
      }
      if (command.writesResult() && Files.isRegularFile(result)) {
        read(result, parser, deadline);
      }
      Outcome outcome = agreed(parser.finish(), exit, child);
      if (outcome instanceof Outcome.Unknown) {
        awaitInterrupt(deadline);
      }
      return outcome;
    } catch (NonsenseException e) {
      awaitInterrupt(deadline);
      throw new HardsatException(
          command.program()
              + " "
              + e.getMessage()
              + "; check the command, or try another Builder.solver()",
          e);
    } catch (IOException | UncheckedIOException e) {
      deadline.check();
      throw new HardsatException(
          "cannot run " + command.program() + " on a file in " + temp + ": " + e.getMessage(), e);
    }
  }

  /**
   * A terminal's Ctrl-C reaches the program a moment before this thread hears of it, and is no
   * fault of the program.
   */
  private static void awaitInterrupt(Deadline deadline) {
    try {
      Thread.sleep(GRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    deadline.check();
  }

  private Outcome agreed(Optional<Outcome> answer, int exit, ChildProcess child)
      throws NonsenseException {
    if (answer.isEmpty()) {
      String lack = command.writesResult() ? "wrote no answer to {result}" : "printed no 's' line";
      throw new NonsenseException(lack + child.complaint());
    }
    Outcome outcome = answer.get();
    // 30 is clasp's code for a model with no other beside it.
    boolean agrees =
        outcome instanceof Outcome.Satisfiable
            ? exit != 20
            : exit == 0 || (exit == 20 && outcome instanceof Outcome.Unsatisfiable);
    if (!agrees) {
      throw new NonsenseException("contradicted its answer with exit code " + exit);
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
      DimacsWriter.write(formula, List.of(), out);
    }
  }

  private static void read(Path file, AnswerParser parser, Deadline deadline)
      throws IOException, NonsenseException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      byte[] bytes = new byte[1 << 13];
      for (int length = in.read(bytes); length >= 0; length = in.read(bytes)) {
        deadline.check();
        parser.read(bytes, length);
      }
    }
  }
}
