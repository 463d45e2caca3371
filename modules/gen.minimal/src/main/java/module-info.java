import org.jspecify.annotations.NullMarked;

/** Irredundant formulas, controlled backbones, and the transforms that delete clauses. */
@NullMarked
module org.hardsat.gen.minimal {
  requires org.hardsat.analysis.backbone;
  requires org.hardsat.analysis.redundancy;
  requires org.hardsat.cnf.index;
  requires org.hardsat.gen.random;
  requires org.hardsat.gen.spi;

  provides org.hardsat.gen.Generator with
      org.hardsat.gen.minimal.IrredundantFamily,
      org.hardsat.gen.minimal.BackboneFamily;
  provides org.hardsat.gen.Transform with
      org.hardsat.gen.minimal.IrredundantTransform,
      org.hardsat.gen.minimal.Mus,
      org.hardsat.gen.minimal.GroupIrredundant,
      org.hardsat.gen.minimal.GroupMus,
      org.hardsat.gen.minimal.Bms,
      org.hardsat.gen.minimal.PreserveBackbone,
      org.hardsat.gen.minimal.ReduceBackbone;
}
