package org.hardsat.runtime;

import java.lang.module.ModuleDescriptor.Provides;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Theory;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Registry;
import org.hardsat.engine.Runner;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.internal.Suggestions;
import org.hardsat.gen.Generator;
import org.hardsat.gen.Transform;
import org.hardsat.solver.Solver;

/**
 * What goes into an image: every built-in extension but the solvers and runners, and of those and
 * the third-party plugins only what is named. A third-party module comes whole.
 */
public final class ImageContents {
  private static final String ALL = "all";
  private static final Set<String> DEFAULTS = Set.of("auto", "local");
  private static final Set<String> BY_NAME = Set.of(Solver.class.getName(), Runner.class.getName());
  private static final List<Class<? extends Extension>> KINDS =
      List.of(
          Solver.class,
          Runner.class,
          Generator.class,
          Transform.class,
          Measure.class,
          Theory.class);

  private final Class<?> main;
  private final List<String> jdkModules;
  private final Set<Module> roots = new LinkedHashSet<>();
  private final Set<String> omitted = new HashSet<>();
  private final SortedSet<String> ids = new TreeSet<>();

  private ImageContents(Class<?> main, List<String> jdkModules) {
    this.main = main;
    this.jdkModules = List.copyOf(jdkModules);
  }

  /**
   * Chooses among what a registry has.
   *
   * @param main the class that the image starts
   * @param with ids of extensions, names of third-party modules, or {@code all}
   * @param jdkModules modules of the JDK to add to those that are needed
   * @throws HardsatException if one is unknown, or cannot run
   */
  public static ImageContents of(
      Registry registry, Class<?> main, List<String> with, List<String> jdkModules) {
    if (!main.getModule().isNamed()) {
      throw new HardsatException(
          "an image is linked from modules; start hardsat on the module path");
    }
    ImageContents contents = new ImageContents(main, jdkModules);
    contents.addBuiltIn();
    Set<String> known = new TreeSet<>(List.of(ALL));
    for (Class<? extends Extension> kind : KINDS) {
      for (Extension extension : registry.list(kind)) {
        known.addAll(contents.consider(registry, kind, extension, with));
      }
    }
    for (String id : with) {
      if (!known.contains(id)) {
        throw unknown(id, known, registry);
      }
    }
    return contents;
  }

  private void addBuiltIn() {
    roots.add(main.getModule());
    for (Module module : main.getModule().getLayer().modules()) {
      if (module.getName().startsWith("org.hardsat.")
          && !module.getDescriptor().provides().stream()
              .map(Provides::service)
              .allMatch(BY_NAME::contains)) {
        roots.add(module);
      }
    }
  }

  /** Takes an extension or leaves it out, and returns the names by which it can be asked for. */
  private List<String> consider(
      Registry registry, Class<? extends Extension> kind, Extension extension, List<String> with) {
    String id = extension.id();
    Module module = extension.getClass().getModule();
    List<String> names = isThirdParty(module) ? List.of(id, module.getName()) : List.of(id);
    boolean named = names.stream().anyMatch(with::contains);
    boolean optional = isThirdParty(module) || BY_NAME.contains(kind.getName());
    if (named && registry.get(kind, id) instanceof Solver solver && with.contains(id)) {
      checkAvailable(solver);
    }
    if (!optional) {
      roots.add(module);
    } else if (named || with.contains(ALL) || DEFAULTS.contains(id)) {
      roots.add(module);
      ids.add(id);
    } else {
      omitted.add(extension.getClass().getName());
    }
    return names;
  }

  private static void checkAvailable(Solver solver) {
    if (solver.parameters().stream().noneMatch(Parameter::required)) {
      solver
          .whyUnavailable(Arguments.of(solver, ""))
          .ifPresent(
              reason -> {
                throw new HardsatException(
                    "the solver " + solver.id() + " is unavailable: " + reason);
              });
    }
  }

  private static HardsatException unknown(String id, Set<String> known, Registry registry) {
    List<String> broken = new ArrayList<>(registry.pluginProblems());
    KINDS.forEach(kind -> broken.addAll(registry.problems(kind)));
    if (id.contains(":") && known.contains(id.substring(0, id.indexOf(':')))) {
      return new UsageException(
          "--with takes ids alone, not '" + id + "'; give the parameters when you run the image");
    }
    String unknown = Suggestions.unknown("plugin", id, known);
    return broken.isEmpty()
        ? new UsageException(unknown)
        : new HardsatException(unknown + " (" + String.join("; ", broken) + ")");
  }

  /** Returns the ids of the chosen solvers, runners and third-party extensions. */
  public List<String> ids() {
    return List.copyOf(ids);
  }

  Class<?> main() {
    return main;
  }

  List<String> jdkModules() {
    return jdkModules;
  }

  /** Returns the modules that are wanted for their own sake. */
  Set<Module> roots() {
    return roots;
  }

  /** Returns the classes of providers that stay hidden, should their module be needed. */
  Set<String> omitted() {
    return omitted;
  }

  boolean isThirdParty(Module module) {
    return !module.getLayer().equals(main.getModule().getLayer());
  }
}
