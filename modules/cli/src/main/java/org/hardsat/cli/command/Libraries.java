package org.hardsat.cli.command;

/** Keeps the libraries of a process that is hardsat's own from work that it does not need. */
public final class Libraries {
  private Libraries() {}

  /** Does so, before any of them is loaded. */
  public static void configure() {
    // Generated classes and source lines cost Guice time, and warnings about Unsafe on JDK 24 on.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    // Every option is read as text, so picocli need not load these types to convert to them.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.nio.*");
  }
}
