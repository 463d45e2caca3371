import org.jspecify.annotations.NullMarked;

/** Satisfiability, backbones and their fragility: Singer, Gent and Smaill, JAIR 2000. */
@NullMarked
module org.hardsat.analysis.backbone {
  requires transitive org.hardsat.analysis.spi;
  requires org.hardsat.cnf.index;

  exports org.hardsat.analysis.backbone to
      org.hardsat.analysis.search,
      org.hardsat.gen.harden,
      org.hardsat.gen.minimal;

  provides org.hardsat.analysis.Measure with
      org.hardsat.analysis.backbone.SatMeasure,
      org.hardsat.analysis.backbone.ModelMeasure,
      org.hardsat.analysis.backbone.BackboneMeasure,
      org.hardsat.analysis.backbone.ShownBackboneMeasure,
      org.hardsat.analysis.backbone.NamedBackboneMeasure,
      org.hardsat.analysis.backbone.RobustnessMeasure,
      org.hardsat.analysis.backbone.ContributionMeasure;
}
