package org.hardsat.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The programs that the user has built, in the folder that {@code PEERS} names. */
final class Peers {
  private Peers() {}

  /** Returns a program if it is there, and else says that its rows are left out. */
  static Optional<Path> named(String name) {
    Optional<Path> program =
        Optional.ofNullable(System.getenv("PEERS"))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable);
    if (program.isEmpty()) {
      System.err.println("benchmark: PEERS has no " + name + ", so its rows are left out");
    }
    return program;
  }
}
