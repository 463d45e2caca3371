package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.MeasureCatalog;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Job;
import org.hardsat.engine.Output;
import org.hardsat.engine.Recipe;
import org.hardsat.engine.Registry;
import org.hardsat.engine.Runner;
import org.hardsat.engine.Transformation;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Fields;
import org.hardsat.gen.Context;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;
import org.hardsat.solver.Session;
import org.hardsat.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the engine promises to extensions that it has never seen. */
class ExtensionPointsTest {
  private static final Recipe RECIPE =
      Recipe.of("uniform:vars=12,clauses=50").where("sat").measure("walksat:runs=3").seed(5);

  @TempDir private Path temp;

  private interface Unexplained extends Extension {
    @Override
    default String summary() {
      return "";
    }
  }

  /** Claims the size of the backbone, which it asks the installed measures for. */
  static final class Labelling implements Transform, Unexplained {
    @Inject MeasureCatalog measures;

    @Override
    public String id() {
      return "label";
    }

    @Override
    public Instance apply(Instance input, Arguments arguments, Context context) {
      try (Subject subject = new Subject(input.formula(), context.solver(), context.deadline())) {
        Measure backbone = measures.giving("backbone.size");
        Fields row = backbone.measure(subject, Arguments.of(backbone, ""), context.random());
        Object size = row.get("backbone.size").orElseThrow();
        return new Instance(input.formula(), input.guarantees().claiming("label", size));
      }
    }
  }

  private record Absent(String id) implements Solver, Unexplained {
    @Override
    public Optional<String> whyUnavailable(Arguments arguments) {
      return Optional.of("install libabsent");
    }

    @Override
    public Session open(Formula formula, Arguments arguments, Deadline deadline) {
      throw new AssertionError("an unavailable solver was opened");
    }
  }

  private record Scripted(Consumer<Job> script) implements Runner, Unexplained {
    @Override
    public String id() {
      return "scripted";
    }

    @Override
    public void run(Job job, Arguments arguments) {
      script.accept(job);
    }
  }

  private static Hardsat.Builder with(Extension extension) {
    return Hardsat.builder().registry(Registry.installed().with(extension));
  }

  @Test
  void aTransformCanRunAnyMeasure() {
    Formula formula = Formula.of(3, new int[] {1}, new int[] {-1, 2});
    Instance labelled =
        with(new Labelling()).build().transform(Transformation.of("label"), formula);
    assertThat(labelled.guarantees().claims().get("label")).contains(2L);
  }

  @Test
  void aDuplicateIdNamesBothProviders() {
    assertThatThrownBy(() -> with(new Absent("sat4j")).solver("sat4j").build())
        .hasMessageContainingAll("'sat4j'", "org.hardsat.solver.sat4j.", Absent.class.getName());
  }

  @Test
  void aMissingSolverSaysHowToGetIt() {
    assertThatThrownBy(() -> with(new Absent("absent")).solver("absent").build())
        .isExactlyInstanceOf(HardsatException.class)
        .hasMessageContaining("install libabsent");
  }

  @Test
  void partsFromOtherRunsMergeToTheBytesOfALocalRun() throws IOException {
    Output output = Output.to(temp.resolve("parts")).from(2).count(9).certify();
    Runner losesATask =
        new Scripted(
            job -> {
              run(job.command(8, 3));
              List<String> cutShort = new ArrayList<>(job.command(2, 6));
              cutShort.set(cutShort.indexOf("--count") + 1, "4");
              run(cutShort);
              assertThat(job.finished(2, 6)).isEqualTo(4);
            });
    assertThatThrownBy(() -> with(losesATask).runner("scripted").build().generate(RECIPE, output))
        .hasMessageContaining("4 of 9");

    Runner comesBack =
        new Scripted(
            job -> {
              assertThat(job.next()).isEqualTo(6);
              assertThat(job.scratch()).isDirectory();
              assertThat(job.finished(8, 3)).isEqualTo(3);
              run(job.command(2, 6));
            });
    with(comesBack).runner("scripted").build().generate(RECIPE, output);

    Hardsat.create().generate(RECIPE, Output.to(temp.resolve("local")).from(2).count(9).certify());
    assertThat(Run.contents(temp.resolve("parts"))).isEqualTo(Run.contents(temp.resolve("local")));
  }

  private static void run(List<String> command) {
    Run.of("", command.toArray()).succeeded();
  }
}
