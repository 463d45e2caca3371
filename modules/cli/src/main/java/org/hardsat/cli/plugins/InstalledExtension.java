package org.hardsat.cli.plugins;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Theory;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Registry;
import org.hardsat.engine.Runner;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;
import org.hardsat.gen.Generator;
import org.hardsat.gen.StreamingGenerator;
import org.hardsat.gen.Transform;
import org.hardsat.solver.Solver;
import org.hardsat.store.CommandLineWords;
import org.hardsat.store.TerminalText;

/**
 * An extension, and what trying it out on this machine showed.
 *
 * @param kind its kind
 * @param extension the extension
 * @param features what it can do
 * @param unavailable why it cannot run as it is
 */
public record InstalledExtension(
    Kind kind, Extension extension, List<String> features, Optional<String> unavailable) {
  static final List<String> COLUMNS =
      List.of("kind", "id", "origin", "available", "reason", "features", "summary");

  /** The kinds of extension, in the order in which they are listed. */
  public enum Kind {
    FAMILY(Generator.class, "Families"),
    TRANSFORM(Transform.class, "Transforms"),
    MEASURE(Measure.class, "Measures"),
    THEORY(Theory.class, "Closed forms"),
    SOLVER(Solver.class, "Solvers"),
    RUNNER(Runner.class, "Runners");

    private final Class<? extends Extension> type;
    private final String plural;

    Kind(Class<? extends Extension> type, String plural) {
      this.type = type;
      this.plural = plural;
    }

    public Class<? extends Extension> type() {
      return type;
    }

    public String noun() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String plural() {
      return plural;
    }
  }

  static InstalledExtension examine(Kind kind, Extension extension, Registry registry) {
    try {
      registry.get(kind.type(), extension.id());
      Optional<String> unavailable =
          extension instanceof Solver solver ? whyUnavailable(solver) : Optional.empty();
      List<String> features = unavailable.isEmpty() ? features(extension) : List.of();
      return new InstalledExtension(
          kind, extension, features, unavailable.map(CommandLineWords::of));
    } catch (RuntimeException | LinkageError e) {
      String reason = e instanceof HardsatException ? e.getMessage() : e.toString();
      return new InstalledExtension(
          kind, extension, List.of(), Optional.ofNullable(reason).map(CommandLineWords::of));
    }
  }

  private static Optional<String> whyUnavailable(Solver solver) {
    for (Parameter<?> parameter : solver.parameters()) {
      if (parameter.required()) {
        return Optional.of(
            "it needs "
                + solver.id()
                + ":"
                + parameter.name()
                + "=... ("
                + parameter.meaning()
                + ")");
      }
    }
    return solver.whyUnavailable(Arguments.of(solver, ""));
  }

  private static List<String> features(Extension extension) {
    if (extension instanceof Solver solver) {
      return solver.features();
    } else if (extension instanceof Measure measure) {
      return measure.fields().stream().map(Field::name).toList();
    }
    return extension instanceof StreamingGenerator ? List.of("streaming") : List.of();
  }

  /** Returns its module, or its package if it is on the class path. */
  private String origin() {
    Class<?> type = extension.getClass();
    return type.getModule().isNamed() ? type.getModule().getName() : type.getPackageName();
  }

  String status() {
    return TerminalText.oneLine(
        "["
            + origin()
            + "]"
            + (features.isEmpty() ? "" : " " + String.join(", ", features))
            + unavailable.map(reason -> " unavailable: " + reason).orElse(""));
  }

  Fields row() {
    return Fields.of("kind", kind.noun())
        .with("id", extension.id())
        .with("origin", origin())
        .with("available", unavailable.isEmpty())
        .with("reason", unavailable.orElse(null))
        .with("features", String.join(", ", features))
        .with("summary", extension.summary());
  }
}
