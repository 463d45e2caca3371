package org.hardsat.engine;

import org.hardsat.engine.recipe.Deadlines;
import org.hardsat.engine.recipe.InputReader;
import org.hardsat.engine.recipe.InstanceWork;
import org.hardsat.engine.recipe.Makers;
import org.hardsat.engine.registry.ChosenSolver;
import org.hardsat.engine.registry.Extensions;
import org.hardsat.engine.run.Analyzer;
import org.hardsat.engine.run.Certificates;
import org.hardsat.engine.run.Datasets;
import org.hardsat.engine.run.PartCommands;
import org.hardsat.engine.run.Solving;
import org.hardsat.engine.setting.Events;
import org.hardsat.engine.setting.Setting;

/** What a builder has been told: the leaves from which the services of an engine are built. */
record Wiring(
    Registry registry,
    Listener listener,
    Setting.SolverSpec solver,
    Setting.RunnerSpec runner,
    Setting.Jobs jobs,
    Setting.Timeout timeout,
    Setting.MaxTries maxTries,
    Setting.Lenient lenient) {
  static Events eventsOf(Listener listener) {
    return new Events(listener::warning, listener::failure, listener::progress, listener::written);
  }

  /**
   * Calls the constructors as {@link EngineModules} has Guice do. Guice takes longer to start than
   * a small job takes to finish, so it is left out while there is no module of the user's.
   */
  Hardsat byHand(boolean loadSolver) {
    Extensions extensions = registry.extensions();
    Events events = eventsOf(listener);
    ChosenSolver sessions = new ChosenSolver(extensions.solvers(), solver);
    if (loadSolver) {
      sessions.load();
    }
    Deadlines deadlines = new Deadlines(timeout, sessions);
    InstanceWork.Factory works = new InstanceWork.Factory(sessions, deadlines, maxTries, events);
    InputReader reader = new InputReader(lenient, events);
    PartCommands commands = new PartCommands(solver, maxTries, timeout, extensions);
    return new Hardsat(
        extensions,
        new Makers(extensions, works, reader),
        new Datasets(new Certificates(sessions, deadlines), commands, jobs, events),
        new Analyzer(works, reader, jobs, events),
        new Solving(sessions, deadlines),
        reader,
        runner,
        jobs,
        events);
  }
}
