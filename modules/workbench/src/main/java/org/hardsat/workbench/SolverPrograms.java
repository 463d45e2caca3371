package org.hardsat.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.engine.Registry;
import org.hardsat.solver.program.ChildJvm;
import org.hardsat.solver.program.Program;
import org.hardsat.solver.program.SolverCommand;
import org.hardsat.solver.program.SolverName;

/** Gives any solver a process for each run. */
public final class SolverPrograms {
  private SolverPrograms() {}

  /**
   * Returns a program itself, which may be missing. An installed solver gets a JVM, whose start-up
   * is not counted.
   *
   * @throws org.hardsat.cnf.HardsatException if that solver is unknown or unavailable
   */
  public static Program of(SolverName name, Registry registry) {
    if (name.command().isPresent()) {
      return Program.of(name.command().get());
    }
    registry.solvers().named(name.spec().toString());
    List<String> options =
        List.of(
            "-Xlog:disable",
            "-XX:+UseSerialGC",
            "-XX:MaxRAMPercentage=75",
            "-XX:ErrorFile={input}.crash");
    List<String> words = new ArrayList<>(ChildJvm.command(SolverMain.class, options));
    words.addAll(List.of("{input}", name.spec().toString()));
    registry.pluginPath().stream()
        .map(Path::toAbsolutePath)
        .map(Path::toString)
        .forEach(words::add);
    return Program.of(new SolverCommand(words)).netOfStartUp();
  }
}
