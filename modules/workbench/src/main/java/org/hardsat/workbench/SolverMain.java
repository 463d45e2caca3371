package org.hardsat.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
      System.out.print(solve(words));
      System.out.flush();
      System.exit(0);
    } catch (IOException | RuntimeException | Error e) {
      System.err.println(Failures.describe(e));
      System.exit(1);
    }
  }

  private static String solve(String[] words) throws IOException {
    List<Path> plugins = Arrays.stream(words).skip(2).map(Path::of).toList();
    Hardsat engine =
        Hardsat.builder().registry(Registry.of(plugins)).solver(words[1]).jobs(1).build();
    // This loads the classes and native libraries that a run needs.
    Path tiny = Files.writeString(Path.of(words[0] + ".first"), "p cnf 2 2\n1 2 0\n-1 -2 0\n");
    answer(engine.solve(engine.read(tiny)));
    System.out.println("c ready");
    System.out.flush();
    return answer(engine.solve(engine.read(Path.of(words[0]))));
  }

  private static String answer(Outcome outcome) {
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
