/** The engine, whose artifact also brings every built-in extension onto the module path. */
module org.hardsat.all {
  requires transitive org.hardsat.engine;
}
