package org.hardsat.engine.registry;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hardsat.analysis.MeasureCatalog;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Extension;
import org.hardsat.solver.SolverCatalog;

/**
 * Fills an extension's injected members before its first use. Guice takes longer to start than a
 * small job takes to finish, so it starts with the first extension that has such a member.
 */
public final class Wiring {
  private final Providers providers;
  private final SolverCatalog solvers;
  private final MeasureCatalog measures;
  private final Set<Extension> wired = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Optional<ModuleLayer>, GuiceInjection> injections = new HashMap<>();

  /** Offers these services to extensions, beside what the provided Guice modules bind. */
  public Wiring(Providers providers, SolverCatalog solvers, MeasureCatalog measures) {
    this.providers = providers;
    this.solvers = solvers;
    this.measures = measures;
  }

  /** Returns the extension, with its members injected once. */
  public synchronized <E extends Extension> E wire(E extension) {
    // Marked first, as an injected method may ask the registry for its own extension.
    if (wired.add(extension)) {
      try {
        if (hasInjectedMembers(extension.getClass())) {
          injectionFor(extension.getClass()).inject(extension);
        }
      } catch (RuntimeException | LinkageError e) {
        wired.remove(extension);
        String cause = e instanceof HardsatException ? e.getMessage() : e.toString();
        throw new HardsatException(
            Providers.origin(extension.getClass()) + " could not be wired: " + cause, e);
      }
    }
    return extension;
  }

  /** Each layer has an injector of its own, so one plugin's bindings never meet another's. */
  private GuiceInjection injectionFor(Class<?> type) {
    Optional<ModuleLayer> layer =
        Providers.isPlugin(type) ? Optional.of(type.getModule().getLayer()) : Optional.empty();
    GuiceInjection injection = injections.get(layer);
    if (injection == null) {
      keepGuiceFromUnsafe();
      injection = new GuiceInjection(providers, layer, solvers, measures);
      injections.put(layer, injection);
    }
    return injection;
  }

  /**
   * From JDK 24 on, the JVM warns when Guice defines classes through Unsafe. A class loader of its
   * own spares that and keeps a caller's interceptors working, but cannot reach into modules.
   */
  private static void keepGuiceFromUnsafe() {
    String loading = "guice_custom_class_loading";
    String generation = "guice_bytecode_gen_option";
    if (Runtime.version().feature() < 24
        || System.getProperty(loading) != null
        || System.getProperty(generation) != null) {
      return;
    }
    if (Wiring.class.getModule().isNamed()) {
      System.setProperty(generation, "DISABLED");
    } else {
      System.setProperty(loading, "CHILD");
    }
  }

  private static boolean hasInjectedMembers(Class<?> extension) {
    for (Class<?> type = extension; type != Object.class; type = type.getSuperclass()) {
      if (anyInjected(type.getDeclaredFields()) || anyInjected(type.getDeclaredMethods())) {
        return true;
      }
    }
    return false;
  }

  private static boolean anyInjected(AnnotatedElement[] members) {
    for (AnnotatedElement member : members) {
      for (Annotation annotation : member.getDeclaredAnnotations()) {
        String name = annotation.annotationType().getName();
        if (name.equals("jakarta.inject.Inject") || name.equals("com.google.inject.Inject")) {
          return true;
        }
      }
    }
    return false;
  }
}
