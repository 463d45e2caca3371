package org.hardsat.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.MeasureCatalog;
import org.hardsat.engine.plugin.PluginLoader;
import org.hardsat.engine.registry.Extensions;
import org.hardsat.engine.registry.Providers;
import org.hardsat.extension.Extension;
import org.hardsat.extension.UsageException;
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
  private final Extensions extensions;

  Registry(Extensions extensions) {
    this.extensions = extensions;
  }

  Extensions extensions() {
    return extensions;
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
    return new Registry(
        new Extensions(
            new Extensions.Origin(
                new Providers(layers), List.copyOf(pluginPath), List.copyOf(problems))));
  }

  /** Returns the plugin path that it was made with, which may be empty. */
  public List<Path> pluginPath() {
    return extensions.origin().pluginPath();
  }

  /** Returns a line for each file of the plugin path that was left out, with the cause. */
  public List<String> pluginProblems() {
    return extensions.origin().pluginProblems();
  }

  /** Returns this registry with one more extension, which needs no {@code provides} line. */
  public Registry with(Extension extension) {
    return new Registry(extensions.with(extension));
  }

  /**
   * Returns an extension, ready for use.
   *
   * @throws UsageException suggesting the nearest id, if there is none of that id
   * @throws org.hardsat.cnf.HardsatException if two of the kind share the id, or if there is none
   *     and a plugin is broken
   */
  public <E extends Extension> E get(Class<E> kind, String id) {
    return extensions.get(kind, id);
  }

  /** Returns all of a kind by id, to read their help from; only {@link #get} wires one for use. */
  public <E extends Extension> List<E> list(Class<E> kind) {
    return extensions.list(kind);
  }

  /** Returns a line for each provider of a kind that could not be loaded. */
  public List<String> problems(Class<? extends Extension> kind) {
    return extensions.problems(kind);
  }

  /** Returns the solvers. */
  public SolverCatalog solvers() {
    return extensions.solvers();
  }

  /** Returns the measures, by the fields that they give. */
  public MeasureCatalog measures() {
    return extensions.measures();
  }
}
