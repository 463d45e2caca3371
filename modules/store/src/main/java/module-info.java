import org.jspecify.annotations.NullMarked;

/**
 * How results get onto the disk, and back: in order, whole or not at all, and with a failure as one
 * line. None of it is promised to plugins.
 *
 * <p>A job takes a {@code Lock}, works {@code InOrder}, writes {@code Drafts} that get their names
 * once they are whole, and appends a row for each to a {@code Journal}.
 */
@NullMarked
module org.hardsat.store {
  requires static org.jspecify;
  requires transitive org.hardsat.cnf.io;
  requires com.fasterxml.jackson.core;

  exports org.hardsat.store to
      org.hardsat.cli,
      org.hardsat.engine,
      org.hardsat.export,
      org.hardsat.report,
      org.hardsat.runner.slurm,
      org.hardsat.runtime,
      org.hardsat.study,
      org.hardsat.workbench;
}
