package org.hardsat.analysis.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;

/** Formulas to measure, and short ways to measure them. */
public final class Samples {
  private Samples() {}

  /** Returns odd, mixed and uniform formulas of at most that many variables, half unsatisfiable. */
  public static List<Formula> upTo(int vars, int count) {
    List<Formula> formulas = new ArrayList<>(SmallFormulas.sample(vars, count, vars));
    formulas.removeIf(formula -> formula.vars() > vars);
    RandomSource random = RandomSource.of(vars);
    for (int i = 0; i < count; i++) {
      int width = 2 + i % 3;
      int clauses = 1 + random.nextInt(vars * (width == 2 ? 4 : width == 3 ? 12 : 30));
      formulas.add(SmallFormulas.uniform(random, vars, clauses, width));
    }
    return formulas;
  }

  public static Path satlib() {
    Path folder = Path.of(System.getProperty("hardsat.shared", "absent"), "satlib");
    assumeTrue(Files.isDirectory(folder));
    return folder;
  }

  public static Fields measure(Measure measure, String arguments, Formula formula) {
    return measure(measure, arguments, formula, BruteForce.solver(), Deadline.none());
  }

  public static Fields measure(
      Measure measure, String arguments, Formula formula, SessionFactory solver, Deadline limit) {
    try (Subject subject = new Subject(formula, solver, limit)) {
      return measure.measure(subject, Arguments.of(measure, arguments), RandomSource.of(0));
    }
  }

  public static int value(Measure measure, String arguments, Formula formula) {
    return number(measure(measure, arguments, formula), measure.id() + ".value");
  }

  public static int number(Fields fields, String name) {
    return ((Long) fields.get(name).orElseThrow()).intValue();
  }

  /** Checks that a large budget finds a value, and that no small one rules it out. */
  public static void check(Measure measure, String arguments, Formula formula, int expected) {
    assertThat(value(measure, arguments + "budget=1e9", formula))
        .as("%s", formula)
        .isEqualTo(expected);
    for (int budget = 1; budget < 100_000; budget *= 5) {
      Fields fields = measure(measure, arguments + "budget=" + budget, formula);
      assertThat(allow(fields, measure.id(), expected)).as("%s of %s", fields, formula).isTrue();
    }
  }

  /** Returns whether the bounds of a measure allow a value. */
  public static boolean allow(Fields fields, String id, int value) {
    return number(fields, id + ".lower") <= value
        && fields.get(id + ".upper").map(upper -> (Long) upper >= value).orElse(true)
        && fields.get(id + ".value").map(exact -> (Long) exact == value).orElse(true);
  }
}
