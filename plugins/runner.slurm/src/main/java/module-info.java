import org.jspecify.annotations.NullMarked;

/** Datasets made by job arrays on a Slurm cluster. */
@NullMarked
module org.hardsat.runner.slurm {
  requires org.hardsat.engine;
  requires org.hardsat.store;

  provides org.hardsat.engine.Runner with
      org.hardsat.runner.slurm.SlurmRunner;
}
