package org.hardsat.engine.registry;

import com.google.inject.Injector;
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
import org.jspecify.annotations.Nullable;

/**
 * Fills an extension's injected members before its first use. Guice takes longer to start than a
 * small job takes to finish, so it starts with the first extension that has such a member.
 */
final class MemberInjection {
  private final Providers providers;
  private final SolverCatalog solvers;
  private final MeasureCatalog measures;
  private final @Nullable Injector parent;
  private final Set<Extension> wired = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Optional<ModuleLayer>, GuiceInjection> injections = new HashMap<>();

  /**
   * Offers these services to extensions, beside what the provided Guice modules bind.
   *
   * @param parent a user's injector, whose bindings then take the place of the services
   */
  MemberInjection(
      Providers providers,
      SolverCatalog solvers,
      MeasureCatalog measures,
      @Nullable Injector parent) {
    this.parent = parent;
    this.providers = providers;
    this.solvers = solvers;
    this.measures = measures;
  }

  @Nullable Injector parent() {
    return parent;
  }

  /** Returns the extension, with its members injected once. */
  synchronized <E extends Extension> E wire(E extension) {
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
      injection = new GuiceInjection(providers, layer, solvers, measures, parent);
      injections.put(layer, injection);
    }
    return injection;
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
