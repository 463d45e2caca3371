package org.hardsat.workbench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Registry;
import org.hardsat.solver.Outcome;
import org.hardsat.store.Failures;

/** An installed solver as a program, on one thread. Its first line says that it has started up. */
public final class SolverMain {
  private SolverMain() {}

  /** Takes the file, the solver, and the entries of the plugin path. */
  public static void main(String[] words) {
    try {
      System.out.print(answer(words));
      System.out.flush();
      System.exit(0);
    } catch (RuntimeException | Error e) {
      System.err.println(Failures.describe(e));
      System.exit(1);
    }
  }

  private static String answer(String[] words) {
    List<Path> plugins = Arrays.stream(words).skip(2).map(Path::of).toList();
    Hardsat engine =
        Hardsat.builder().registry(Registry.of(plugins)).solver(words[1]).jobs(1).build();
    // This loads its classes and native libraries.
    engine.solve(Formula.of(2, new int[] {1, 2}, new int[] {-1, 2}));
    System.out.println("c ready");
    System.out.flush();
    Outcome outcome = engine.solve(engine.read(Path.of(words[0])));
    if (!(outcome instanceof Outcome.Satisfiable found)) {
      return outcome instanceof Outcome.Unknown ? "\ns UNKNOWN\n" : "\ns UNSATISFIABLE\n";
    }
    StringBuilder text = new StringBuilder("\ns SATISFIABLE\nv");
    for (int literal : found.model().literals()) {
      text.append(' ').append(literal);
    }
    return text.append(" 0\n").toString();
  }
}
