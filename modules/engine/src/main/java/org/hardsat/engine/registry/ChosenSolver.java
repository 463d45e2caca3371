package org.hardsat.engine.registry;

import jakarta.inject.Inject;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.setting.Setting;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.SolverCatalog;
import org.hardsat.solver.internal.ParallelSearch;
import org.jspecify.annotations.Nullable;

/** The user's solver, loaded when first needed, as many jobs need none. */
public final class ChosenSolver implements SessionFactory {
  private final SolverCatalog catalog;
  private final String spec;
  private final int threads;
  private volatile @Nullable SessionFactory loaded;

  @Inject
  ChosenSolver(SolverCatalog catalog, Setting.SolverSpec spec, Setting.Jobs jobs) {
    this.threads = jobs.count();
    this.catalog = catalog;
    this.spec = spec.text();
  }

  /**
   * Loads the solver.
   *
   * @throws HardsatException if it is unknown or unavailable
   */
  public synchronized SessionFactory load() {
    SessionFactory factory = loaded;
    if (factory == null) {
      factory = catalog.named(spec);
      loaded = factory;
    }
    return factory;
  }

  @Override
  public Session open(Formula formula, Deadline deadline) {
    SessionFactory factory = loaded;
    Session session = (factory == null ? load() : factory).open(formula, deadline);
    if (threads > 1) {
      session
          .capability(ParallelSearch.class)
          .ifPresent(search -> search.configure(threads, share -> {}));
    }
    return session;
  }
}
