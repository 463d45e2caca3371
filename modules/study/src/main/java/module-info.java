import org.jspecify.annotations.NullMarked;

/** Datasets over grids of parameters, with statistics and reports. */
@NullMarked
module org.hardsat.study {
  requires static org.jspecify;
  requires transitive org.hardsat.engine;
  requires org.hardsat.report;
  requires org.hardsat.store;
  requires com.fasterxml.jackson.core;
  requires org.tomlj;
  requires hipparchus.core;
  requires hipparchus.stat;

  exports org.hardsat.study to
      org.hardsat.cli;
}
