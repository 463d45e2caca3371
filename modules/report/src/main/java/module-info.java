import org.jspecify.annotations.NullMarked;

/** Pages with tables and charts that need no other file. None of it is promised to plugins. */
@NullMarked
module org.hardsat.report {
  requires static org.jspecify;
  requires org.hardsat.store;

  exports org.hardsat.report to
      org.hardsat.study,
      org.hardsat.workbench;
}
