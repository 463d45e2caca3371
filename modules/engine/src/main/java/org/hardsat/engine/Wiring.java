package org.hardsat.engine;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hardsat.engine.registry.ChosenSolver;
import org.hardsat.engine.setting.Events;
import org.hardsat.engine.setting.Setting;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.SolverCatalog;

/** What a builder has been told: the leaves from which the services of an engine are built. */
record Wiring(Registry registry, Listener listener, List<Setting> settings) {
  static Events eventsOf(Listener listener) {
    return new Events(listener::warning, listener::failure, listener::progress, listener::written);
  }

  /**
   * Calls the services' constructors, as {@link EngineModules} has Guice do. Guice takes longer to
   * start than a small job takes to finish, so it is left out while there is no module of the
   * user's.
   */
  Hardsat withoutGuice(boolean loadSolver) {
    Map<Class<?>, Object> built = new HashMap<>();
    for (Object leaf : List.of(registry.extensions(), eventsOf(listener))) {
      built.put(leaf.getClass(), leaf);
    }
    settings.forEach(setting -> built.put(setting.getClass(), setting));
    built.put(SolverCatalog.class, registry.solvers());
    ChosenSolver solver = build(ChosenSolver.class, built);
    if (loadSolver) {
      solver.load();
    }
    built.put(SessionFactory.class, solver);
    return build(Hardsat.class, built);
  }

  /** A service has one constructor, which only stores what it is given. */
  private static <T> T build(Class<T> service, Map<Class<?>, Object> built) {
    if (!built.containsKey(service)) {
      Constructor<?> constructor = service.getDeclaredConstructors()[0];
      Class<?>[] needs = constructor.getParameterTypes();
      Object[] arguments = new Object[needs.length];
      Arrays.setAll(arguments, i -> build(needs[i], built));
      try {
        constructor.setAccessible(true);
        built.put(service, constructor.newInstance(arguments));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot build " + service, e);
      }
    }
    return service.cast(Objects.requireNonNull(built.get(service)));
  }
}
