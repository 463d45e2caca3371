import org.jspecify.annotations.NullMarked;

/** Registry, recipes and datasets: the API for Java callers. */
@NullMarked
module org.hardsat.engine {
  requires transitive org.hardsat.analysis.spi;
  requires transitive org.hardsat.cert;
  requires transitive org.hardsat.cnf.io;
  requires transitive org.hardsat.gen.spi;
  requires org.hardsat.solver.program;
  requires org.hardsat.solver.proof;
  requires org.hardsat.store;
  requires transitive com.google.guice;

  // Guice is an automatic module, so it cannot ask for these itself.
  requires com.google.common;
  requires jakarta.inject;
  requires java.logging;

  exports org.hardsat.engine;

  // Guice calls the constructors of the services.
  opens org.hardsat.engine to
      com.google.guice;
  opens org.hardsat.engine.recipe to
      com.google.guice;
  opens org.hardsat.engine.registry to
      com.google.guice;
  opens org.hardsat.engine.run to
      com.google.guice;

  uses com.google.inject.Module;
  uses org.hardsat.analysis.Measure;
  uses org.hardsat.analysis.Theory;
  uses org.hardsat.engine.Runner;
  uses org.hardsat.gen.Generator;
  uses org.hardsat.gen.Transform;
  uses org.hardsat.solver.Solver;

  provides org.hardsat.engine.Runner with
      org.hardsat.engine.local.LocalRunner;
}
