import org.jspecify.annotations.NullMarked;

/** Redundant clauses and minimal unsatisfiability: Boufkhad and Roussel, AAAI 2000. */
@NullMarked
module org.hardsat.analysis.redundancy {
  requires transitive org.hardsat.analysis.spi;
  requires org.hardsat.cnf.index;

  exports org.hardsat.analysis.redundancy to
      org.hardsat.gen.harden,
      org.hardsat.gen.minimal;
  exports org.hardsat.analysis.redundancy.group to
      org.hardsat.gen.minimal;

  provides org.hardsat.analysis.Measure with
      org.hardsat.analysis.redundancy.RedundancyMeasure,
      org.hardsat.analysis.redundancy.IrredundantMeasure,
      org.hardsat.analysis.redundancy.MuMeasure,
      org.hardsat.analysis.redundancy.MusMeasure,
      org.hardsat.analysis.redundancy.RedundantMeasure,
      org.hardsat.analysis.redundancy.NamedMusMeasure,
      org.hardsat.analysis.redundancy.NamedRedundantMeasure,
      org.hardsat.analysis.redundancy.group.GroupMusMeasure,
      org.hardsat.analysis.redundancy.group.GroupRedundancyMeasure,
      org.hardsat.analysis.redundancy.group.GroupRedundantMeasure,
      org.hardsat.analysis.redundancy.FragilityMeasure;
}
