import org.jspecify.annotations.NullMarked;

/** Packaged for others: labelled graphs for learning, competition benchmarks, standard proofs. */
@NullMarked
module org.hardsat.export {
  requires transitive org.hardsat.engine;
  requires org.hardsat.cnf.index;
  requires org.hardsat.solver.proof;
  requires org.hardsat.store;

  exports org.hardsat.export.competition to
      org.hardsat.cli;
  exports org.hardsat.export.learning to
      org.hardsat.cli;
  exports org.hardsat.export.proof to
      org.hardsat.cli;
}
