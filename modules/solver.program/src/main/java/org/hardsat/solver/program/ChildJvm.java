package org.hardsat.solver.program;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Words the start of a JVM like this one, in which an installed solver can crash alone. */
public final class ChildJvm {
  private ChildJvm() {}

  /** Returns the command that runs a class, with further options for the JVM. */
  public static List<String> command(Class<?> main, List<String> options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:-UsePerfData", "-Xss8m", "-XX:-CreateCoredumpOnCrash"));
    command.addAll(options);
    for (String property : List.of("hardsat.native.dir", "java.library.path")) {
      Optional.ofNullable(System.getProperty(property))
          .ifPresent(value -> command.add("-D" + property + "=" + value));
    }
    Module module = main.getModule();
    if (module.isNamed()) {
      Optional.ofNullable(System.getProperty("jdk.module.path"))
          .ifPresent(path -> command.addAll(List.of("--module-path", path)));
      module
          .getLayer()
          .findModule("com.sun.jna")
          .ifPresent(jna -> command.add("--enable-native-access=" + jna.getName()));
      command.add("--add-modules=ALL-DEFAULT");
      command.addAll(List.of("--module", module.getName() + "/" + main.getName()));
    } else {
      command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    }
    return command;
  }
}
