package org.hardsat.solver.process;

import java.util.List;
import java.util.Optional;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.solver.OneShotSession;
import org.hardsat.solver.Session;
import org.hardsat.solver.Solver;
import org.hardsat.solver.program.Program;
import org.hardsat.solver.program.SolverCommand;

/** Any program that reads a DIMACS file and answers as in the SAT Competition, or as MiniSat. */
public final class ProcessSolver implements Solver {
  private static final Parameter<String> COMMAND =
      Parameter.text(
          "command",
          "the program and its arguments, with no shell; {input} is the formula's file (by default"
              + " the last argument) and {result} a file to read the answer from");

  public ProcessSolver() {}

  @Override
  public String id() {
    return "process";
  }

  @Override
  public String summary() {
    return "Any competition-style program, run once for each query";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(COMMAND);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "hardsat solve --solver process:command=picosat formula.cnf",
        "hardsat solve --solver 'process:command=minisat -verb=0 {input} {result}' formula.cnf");
  }

  @Override
  public Arguments resolve(Arguments arguments) {
    SolverCommand.parse(arguments.get(COMMAND));
    return arguments;
  }

  @Override
  public Session open(Formula formula, Arguments arguments, Deadline deadline) {
    SolverCommand command = SolverCommand.parse(arguments.get(COMMAND));
    Optional<String> fault = command.fault();
    if (fault.isPresent()) {
      throw new HardsatException(fault.get());
    }
    return new OneShotSession(command.program(), formula, deadline, Program.of(command));
  }

  @Override
  public Optional<String> whyUnavailable(Arguments arguments) {
    return SolverCommand.parse(arguments.get(COMMAND)).fault();
  }
}
