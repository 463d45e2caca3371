import org.jspecify.annotations.NullMarked;

/** Links images of hardsat that need no JDK. */
@NullMarked
module org.hardsat.runtime {
  requires transitive org.hardsat.engine;
  requires org.hardsat.store;
  requires org.objectweb.asm;

  exports org.hardsat.runtime to
      org.hardsat.cli;
}
