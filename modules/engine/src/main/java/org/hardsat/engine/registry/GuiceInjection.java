package org.hardsat.engine.registry;

import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Message;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hardsat.analysis.MeasureCatalog;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.SolverCatalog;

/** The one class that knows Guice: an injector of our services and of every provided module. */
final class GuiceInjection {
  private final List<String> problems = new ArrayList<>();
  private final Injector injector;

  /** Takes the modules that are installed, and those of one plugin layer. */
  GuiceInjection(
      Providers providers,
      Optional<ModuleLayer> plugin,
      SolverCatalog solvers,
      MeasureCatalog measures) {
    Module services =
        binder -> {
          binder.bind(SolverCatalog.class).toInstance(solvers);
          binder.bind(MeasureCatalog.class).toInstance(measures);
        };
    List<Module> provided =
        providers.load(Module.class, layer -> plugin.equals(Optional.of(layer)), problems::add);
    Injector whole;
    try {
      whole = Guice.createInjector(Stream.concat(Stream.of(services), provided.stream()).toList());
    } catch (CreationException | LinkageError e) {
      whole = ofSoundModules(services, provided);
    }
    injector = whole;
  }

  /** Adds a module at a time, so that a broken one fails only those that need its bindings. */
  private Injector ofSoundModules(Module services, List<Module> provided) {
    List<Module> sound = new ArrayList<>(List.of(services));
    Injector largest = Guice.createInjector(sound);
    for (Module module : provided) {
      try {
        largest = Guice.createInjector(Stream.concat(sound.stream(), Stream.of(module)).toList());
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
