package org.hardsat.cli.solvers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Terminal;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Formula;
import org.hardsat.engine.Hardsat;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.UsageException;
import org.hardsat.solver.Outcome;

/** {@code hardsat solve}, with the output and the exit codes of the SAT Competition. */
public final class SolveCommand extends Command {
  private static final int SATISFIABLE = 10;
  private static final int UNSATISFIABLE = 20;
  private static final int LINE = 78;

  private static final Option<String> ASSUME =
      Option.repeated("LITERALS", "Literals to make true, as in 1,-7; may be repeated", "--assume");
  private static final Option<String> PROOF =
      Option.text(
          "FILE",
          "Write a proof to this file or pipe if there is no model: LRAT for .lrat, else DRAT; .xz, .gz and .bz2 compress it",
          "--proof");

  public SolveCommand() {
    super(
        "solve",
        "FILE",
        "Solves a formula; exits with 10 if it has a model, 20 if not, and 0 if time ran out",
        "hardsat solve unsatisfiable.cnf --proof proof.drat",
        "hardsat gen uniform -n 50 -r 4 | hardsat solve - --assume 1,-7");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        ASSUME,
        PROOF,
        Options.FORCE.meaning("Replace the file of --proof"),
        Options.SOLVER,
        Options.JOBS.meaning("Threads that share the search").byDefault("all cores"),
        Options.TIMEOUT,
        Options.LENIENT,
        Options.PLUGIN_PATH);
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    String file = invocation.operands(1, 1).get(0);
    int[] assumptions = literals(invocation.texts(ASSUME));
    String proof = invocation.value(PROOF).orElse(null);
    if ("-".equals(proof)) {
      throw new UsageException(
          "standard output holds the answer; give --proof a file, or /dev/stdout to have both there");
    }
    Hardsat engine = invocation.engine().build();
    Formula formula = engine.read(invocation.input(file));
    Terminal terminal = invocation.terminal();
    terminal.progress(0, 1);
    Outcome outcome =
        proof == null
            ? engine.solve(formula, assumptions)
            : engine.prove(
                formula, assumptions, Invocation.path(proof), invocation.has(Options.FORCE));
    terminal.progress(1, 1);
    if (outcome instanceof Outcome.Satisfiable found) {
      terminal.print("s SATISFIABLE\n");
      print(found.model(), terminal);
      return SATISFIABLE;
    }
    boolean refuted = outcome instanceof Outcome.Unsatisfiable;
    terminal.print(refuted ? "s UNSATISFIABLE\n" : "s UNKNOWN\n");
    return refuted ? UNSATISFIABLE : SUCCESS;
  }

  private static int[] literals(List<String> lists) {
    Parameter<Integer> literal =
        Parameter.integer("each literal of --assume", -Formula.MAX_VARS, Formula.MAX_VARS, "");
    List<Integer> literals = new ArrayList<>();
    for (String list : lists) {
      for (String word : list.split("[,\\s]", -1)) {
        if (!word.isEmpty()) {
          literals.add(literal.parse(word));
        }
      }
    }
    if (literals.contains(0)) {
      throw new UsageException("0 is not a literal; leave it out of --assume");
    }
    return literals.stream().mapToInt(Integer::intValue).toArray();
  }

  private static void print(Assignment model, Terminal terminal) throws IOException {
    StringBuilder line = new StringBuilder("v");
    for (int v = 1; v <= model.vars() + 1; v++) {
      String word = Integer.toString(v > model.vars() ? 0 : model.isTrue(v) ? v : -v);
      if (line.length() + 1 + word.length() > LINE) {
        terminal.print(line + "\n");
        line.setLength(1);
      }
      line.append(' ').append(word);
    }
    terminal.print(line + "\n");
  }
}
