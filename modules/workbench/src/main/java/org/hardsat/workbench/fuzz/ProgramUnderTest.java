package org.hardsat.workbench.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Query;
import org.hardsat.solver.program.Program;
import org.hardsat.solver.program.ProgramRun;
import org.hardsat.solver.program.RunLimits;
import org.hardsat.solver.program.RunStatus;
import org.hardsat.solver.program.SolverCommand;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.solver.testkit.calls.SolverFault.Kind;
import org.hardsat.solver.testkit.calls.Suspicion;
import org.hardsat.store.Failures;
import org.hardsat.store.TempFolder;
import org.hardsat.workbench.fuzz.drat.DratChecker;

/**
 * A program, run once for each formula. If its command has a place for a proof, that is checked.
 */
final class ProgramUnderTest implements SolverUnderTest {
  private static final long LARGEST_PROOF = 256L << 20;

  private final Program program;
  private final long memory;

  ProgramUnderTest(SolverCommand command, long memory) {
    if (command.fault().isPresent()) {
      throw new HardsatException(command.fault().get());
    }
    program = Program.of(command);
    this.memory = memory;
  }

  @Override
  public boolean takesCalls() {
    return false;
  }

  @Override
  public Report run(CallSequence test, double seconds) {
    if (!program.command().writesProof()) {
      return run(test.formula(), seconds, Optional.empty());
    }
    try (TempFolder scratch = TempFolder.create()) {
      return run(test.formula(), seconds, Optional.of(scratch.folder().resolve("proof")));
    }
  }

  private Report run(Formula formula, double seconds, Optional<Path> proof) {
    RunLimits limits =
        RunLimits.ofCpu(Double.POSITIVE_INFINITY).withWall(seconds).withMemory(memory);
    ProgramRun run = program.run(formula, limits, Deadline.none(), proof);
    if (run.status() == RunStatus.TIMEOUT) {
      return Report.ofHang(seconds);
    }
    List<Suspicion> suspicions = new ArrayList<>();
    if (run.status() != RunStatus.SOLVED) {
      // The names of temporary files differ from run to run.
      String detail = run.detail().replaceAll("[^\\s'\"(]*/hardsat-\\d+(/|(?=\\)))", "");
      suspicions.add(Suspicion.certain(kindOf(run), detail));
    } else if (run.outcome() instanceof Outcome.Unsatisfiable) {
      suspicions.addAll(Suspicion.of(formula, Query.whole(), run.outcome()));
      proof.flatMap(file -> judge(formula, file)).ifPresent(suspicions::add);
    }
    boolean costly =
        List.of(RunStatus.MEMOUT, RunStatus.FLOOD, RunStatus.FORKS).contains(run.status());
    return new Report(suspicions, run.cost().wall(), true, costly);
  }

  private Kind kindOf(ProgramRun run) {
    return switch (run.status()) {
      case WRONG -> Kind.FALSE_MODEL;
      case UNKNOWN -> Kind.GAVE_UP;
      case MEMOUT -> Kind.MEMOUT;
      case CRASH -> Kind.CRASH;
      case RUBBISH -> Kind.RUBBISH;
      case FLOOD -> Kind.FLOOD;
      case FORKS -> Kind.FORKS;
      case SOLVED, TIMEOUT, MISSING ->
          throw new HardsatException(program.command().program() + " " + run.detail());
    };
  }

  private static Optional<Suspicion> judge(Formula formula, Path file) {
    try {
      boolean written = Files.isRegularFile(file);
      if (written && Files.size(file) > LARGEST_PROOF) {
        String detail = "wrote a proof of over " + (LARGEST_PROOF >> 20) + " MiB";
        return Optional.of(Suspicion.certain(Kind.FLOOD, detail));
      }
      return DratChecker.flaw(formula, written ? Files.readAllBytes(file) : new byte[0])
          .map(flaw -> written ? "wrote a proof in which " + flaw : "wrote no proof")
          .map(detail -> Suspicion.certain(Kind.BAD_PROOF, detail));
    } catch (IOException e) {
      throw Failures.cannot("read", file, e);
    }
  }
}
