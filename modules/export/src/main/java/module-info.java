import org.jspecify.annotations.NullMarked;

/** Formulas packaged for others: labelled graphs for learning, and competition benchmarks. */
@NullMarked
module org.hardsat.export {
  requires transitive org.hardsat.engine;
  requires org.hardsat.cnf.index;
  requires org.hardsat.store;

  exports org.hardsat.export.competition to
      org.hardsat.cli;
  exports org.hardsat.export.learning to
      org.hardsat.cli;
}
