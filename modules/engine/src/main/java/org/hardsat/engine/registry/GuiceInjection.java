package org.hardsat.engine.registry;

import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Message;
import com.google.inject.util.Modules;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hardsat.analysis.MeasureCatalog;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.SolverCatalog;
import org.jspecify.annotations.Nullable;

/** An injector for the extensions of one layer: our services, and every module that is provided. */
public final class GuiceInjection {
  private final List<String> problems = new ArrayList<>();
  private final Injector injector;

  /** Takes the modules that are installed, and those of one plugin layer. */
  GuiceInjection(
      Providers providers,
      Optional<ModuleLayer> plugin,
      SolverCatalog solvers,
      MeasureCatalog measures,
      @Nullable Injector parent) {
    Module services =
        binder -> {
          binder.bind(SolverCatalog.class).toInstance(solvers);
          binder.bind(MeasureCatalog.class).toInstance(measures);
        };
    Function<List<Module>, Injector> create =
        parent == null
            ? modules -> create(Modules.combine(services, Modules.combine(modules)))
            : parent::createChildInjector;
    List<Module> provided =
        providers.load(Module.class, layer -> plugin.equals(Optional.of(layer)), problems::add);
    Injector whole;
    try {
      whole = create.apply(provided);
    } catch (CreationException | LinkageError e) {
      whole = ofSoundModules(create, provided);
    }
    injector = whole;
  }

  /** Starts Guice. */
  public static Injector create(Module module) {
    keepGuiceFromUnsafe();
    return Guice.createInjector(module);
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
    if (GuiceInjection.class.getModule().isNamed()) {
      System.setProperty(generation, "DISABLED");
    } else {
      System.setProperty(loading, "CHILD");
    }
  }

  /** Adds a module at a time, so that a broken one fails only those that need its bindings. */
  private Injector ofSoundModules(Function<List<Module>, Injector> create, List<Module> provided) {
    List<Module> sound = new ArrayList<>();
    Injector largest = create.apply(sound);
    for (Module module : provided) {
      try {
        largest = create.apply(Stream.concat(sound.stream(), Stream.of(module)).toList());
        sound.add(module);
      } catch (CreationException | LinkageError e) {
        String cause =
            e instanceof CreationException refused
                ? refused.getErrorMessages().iterator().next().getMessage()
                : e.toString();
        problems.add(Providers.origin(module.getClass()) + " failed: " + cause);
      }
    }
    return largest;
  }

  void inject(Object extension) {
    try {
      injector.injectMembers(extension);
    } catch (ConfigurationException e) {
      throw failure(e.getErrorMessages(), e);
    } catch (ProvisionException e) {
      throw failure(e.getErrorMessages(), e);
    }
  }

  private HardsatException failure(Collection<Message> messages, RuntimeException cause) {
    return new HardsatException(
        Stream.concat(messages.stream().map(Message::getMessage), problems.stream())
            .collect(Collectors.joining("; ")),
        cause);
  }
}
