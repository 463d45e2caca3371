package org.hardsat.engine.registry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hardsat.analysis.Measure;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Extension;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.internal.Suggestions;
import org.hardsat.gen.Generator;
import org.hardsat.gen.Transform;
import org.hardsat.solver.Solver;

/** The extensions of one kind, by id, and the providers of that kind that failed. */
final class ExtensionTable {
  private final String noun;
  private final Map<String, Extension> byId = new TreeMap<>();
  private final Map<String, String> clashes = new TreeMap<>();
  private final List<String> problems = new ArrayList<>();

  /** Builds every provider of a kind. */
  ExtensionTable(Class<? extends Extension> kind, Providers providers, List<Extension> added) {
    noun = kind == Generator.class ? "family" : kind.getSimpleName().toLowerCase(Locale.ROOT);
    providers.load(kind, problems::add).forEach(this::add);
    added.stream().filter(kind::isInstance).forEach(this::add);
  }

  private void add(Extension extension) {
    Extension other;
    try {
      if (Providers.isPlugin(extension.getClass())) {
        readDescription(extension);
      }
      other = byId.putIfAbsent(extension.id(), extension);
    } catch (RuntimeException | Error e) {
      problems.add(Providers.origin(extension.getClass()) + " cannot describe itself: " + e);
      return;
    }
    if (other != null) {
      clashes.put(
          extension.id(),
          String.format(
              "the %s '%s' is provided by both %s and %s; remove one, or change its id",
              noun,
              extension.id(),
              Providers.origin(other.getClass()),
              Providers.origin(extension.getClass())));
    }
  }

  /** Makes the calls that lists and searches make on every extension, asked for or not. */
  private static void readDescription(Extension extension) {
    List<Object> answers = new ArrayList<>(List.of(extension.id(), extension.summary()));
    answers.addAll(extension.parameters());
    answers.addAll(extension.examples());
    if (extension instanceof Measure measure) {
      answers.addAll(measure.fields());
    }
    if (extension instanceof Generator family) {
      answers.addAll(family.claims());
    }
    if (extension instanceof Transform transform) {
      answers.addAll(transform.claims(List.of()));
    }
    if (extension instanceof Solver solver) {
      answers.addAll(List.of(solver.style(), solver.rank()));
    }
    answers.forEach(Objects::requireNonNull);
  }

  /** Returns the extension of an id, given the problems of the plugin path. */
  Extension get(String id, List<String> brokenFiles) {
    Extension extension = byId.get(id);
    if (extension == null) {
      throw lacks(Suggestions.unknown(noun, id, byId.keySet()), brokenFiles);
    } else if (clashes.containsKey(id)) {
      throw new HardsatException(clashes.get(id));
    }
    return extension;
  }

  /** Returns the error for what is not here: a wrong name, unless it may be among the broken. */
  HardsatException lacks(String unknown, List<String> brokenFiles) {
    List<String> causes = new ArrayList<>(brokenFiles);
    causes.addAll(problems);
    return causes.isEmpty()
        ? new UsageException(unknown)
        : new HardsatException(unknown + " (" + String.join("; ", causes) + ")");
  }

  /** Returns the extensions in the order of their ids. */
  Collection<Extension> all() {
    return byId.values();
  }

  /** Returns a line for each provider that failed. */
  List<String> problems() {
    return List.copyOf(problems);
  }
}
