package org.hardsat.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.MeasureCatalog;
import org.hardsat.engine.plugin.PluginLoader;
import org.hardsat.engine.registry.Providers;
import org.hardsat.engine.registry.Shelf;
import org.hardsat.engine.registry.Solvers;
import org.hardsat.engine.registry.Wiring;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Field;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.internal.Suggestions;
import org.hardsat.solver.SolverCatalog;

/**
 * Every installed extension, by kind and id. A kind is an interface that extensions provide: {@link
 * org.hardsat.gen.Generator}, {@link org.hardsat.gen.Transform}, {@link Measure}, {@link
 * org.hardsat.analysis.Theory}, {@link org.hardsat.solver.Solver} or {@link Runner}.
 *
 * <p>A kind is loaded when it is first asked for, and an extension is wired when it is first used,
 * so a small job pays for neither Guice nor the solvers. Any thread may call a registry.
 */
public final class Registry {
  private final Providers providers;
  private final List<Path> pluginPath;
  private final List<String> pluginProblems;
  private final List<Extension> added;
  private final Map<Class<?>, Shelf> shelves = new ConcurrentHashMap<>();
  private final SolverCatalog solvers = new Solvers(this);
  private final Wiring wiring;

  private Registry(
      Providers providers,
      List<Path> pluginPath,
      List<String> pluginProblems,
      List<Extension> added) {
    this.providers = providers;
    this.pluginPath = List.copyOf(pluginPath);
    this.pluginProblems = List.copyOf(pluginProblems);
    this.added = added;
    this.wiring = new Wiring(providers, solvers, measures());
  }

  /** Returns the registry of what is on the module path and the class path. */
  public static Registry installed() {
    return of(List.of());
  }

  /**
   * Returns the registry of what is installed, and of third-party plugins. The engine itself must
   * be on the module path.
   *
   * @param pluginPath modular jars, or folders of plugins' jars and their dependencies. Each gets a
   *     module layer of its own. What is broken is left out with a line in {@link #pluginProblems},
   *     and stops nothing else
   */
  public static Registry of(List<Path> pluginPath) {
    List<String> problems = new ArrayList<>();
    List<ModuleLayer> layers =
        pluginPath.isEmpty() ? List.of() : new PluginLoader(problems::add).load(pluginPath);
    return new Registry(new Providers(layers), pluginPath, problems, List.of());
  }

  /** Returns the plugin path that it was made with, which may be empty. */
  public List<Path> pluginPath() {
    return pluginPath;
  }

  /** Returns a line for each file of the plugin path that was left out, with the cause. */
  public List<String> pluginProblems() {
    return pluginProblems;
  }

  /** Returns this registry with one more extension, which needs no {@code provides} line. */
  public Registry with(Extension extension) {
    return new Registry(
        providers,
        pluginPath,
        pluginProblems,
        Stream.concat(added.stream(), Stream.of(extension)).toList());
  }

  /**
   * Returns an extension, ready for use.
   *
   * @throws UsageException suggesting the nearest id, if there is none of that id
   * @throws org.hardsat.cnf.HardsatException if two of the kind share the id, or if there is none
   *     and a plugin is broken
   */
  public <E extends Extension> E get(Class<E> kind, String id) {
    return wiring.wire(kind.cast(shelf(kind).get(id, pluginProblems)));
  }

  /** Returns all of a kind by id, to read their help from; only {@link #get} wires one for use. */
  public <E extends Extension> List<E> list(Class<E> kind) {
    return shelf(kind).all().stream().map(kind::cast).toList();
  }

  /** Returns a line for each provider of a kind that could not be loaded. */
  public List<String> problems(Class<? extends Extension> kind) {
    return shelf(kind).problems();
  }

  /** Returns the solvers. */
  public SolverCatalog solvers() {
    return solvers;
  }

  /** Returns the measures, by the fields that they give. */
  public MeasureCatalog measures() {
    return this::measureGiving;
  }

  private Measure measureGiving(String field) {
    List<String> known = new ArrayList<>();
    for (Measure measure : list(Measure.class)) {
      for (Field given : measure.fields()) {
        if (given.name().equals(field)) {
          return get(Measure.class, measure.id());
        }
        known.add(given.name());
      }
    }
    throw shelf(Measure.class)
        .lacks(Suggestions.unknownAmongMany("field", field, known), pluginProblems);
  }

  private Shelf shelf(Class<? extends Extension> kind) {
    return shelves.computeIfAbsent(kind, unused -> new Shelf(kind, providers, added));
  }
}
