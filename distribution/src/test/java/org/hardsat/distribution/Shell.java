package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Where a reader types the manual's commands: a folder and a home, with hardsat and Maven at hand.
 */
final class Shell {
  private final Path temp;
  private final Path folder;
  private final Path bin;
  private final Projects projects;
  private final Process resident;

  Shell(Path temp) throws Exception {
    this.temp = temp;
    folder = Files.createDirectory(temp.resolve("folder"));
    bin = Files.createDirectory(temp.resolve("bin"));
    projects = new Projects(temp);
    Path classes = Run.ROOT.resolve("distribution/target/test-classes");
    script(
        "hardsat",
        Files.readString(classes.resolve("org/hardsat/distribution/hardsat-stand-in.sh")));
    String maven =
        projects.maven().stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    script("mvn", "#!/bin/sh\nexec " + maven + " \"$@\"\n");

    Path calls = Files.createDirectory(temp.resolve("calls"));
    Tools.run(temp, "mkfifo", "calls/requests").succeeded();
    ProcessBuilder java =
        Tools.command(
            Child.JAVA,
            "-XX:+UseSerialGC -Xss8m --enable-native-access=com.sun.jna,com.github.luben.zstd_jni --add-modules=ALL-DEFAULT,org.hardsat.cli"
                + " --add-exports=org.hardsat.cli/org.hardsat.cli=ALL-UNNAMED -p",
            Child.MODULES,
            "-cp",
            classes,
            Resident.class.getName(),
            calls);
    resident =
        inFolder(java)
            .redirectErrorStream(true)
            .redirectOutput(temp.resolve("log").toFile())
            .start();
  }

  private void script(String name, String text) throws IOException {
    assertThat(Files.writeString(bin.resolve(name), text).toFile().setExecutable(true)).isTrue();
  }

  private ProcessBuilder inFolder(ProcessBuilder command) {
    Map<String, String> variables = command.environment();
    variables.keySet().removeIf(name -> name.startsWith("HARDSAT_"));
    variables.put("PATH", bin + File.pathSeparator + System.getenv("PATH"));
    variables.put("HOME", folder.resolve(".home").toString());
    variables.put("JAVA_HOME", Tools.JDK.toString());
    variables.put("MAVEN_OPTS", Projects.JVM_OPTIONS);
    variables.put("MANUAL_FOLDER", folder.toString());
    variables.put("MANUAL_CALLS", temp.resolve("calls").toString());
    variables.put("MANUAL_MODULES", Child.MODULES.toString());
    return command.directory(folder.toFile());
  }

  /** Empties the folder, but for {@code ./hardsat}, and returns it. */
  Path clear() throws Exception {
    Tools.run(temp, "rm", "-rf", Tools.list(folder).toArray()).succeeded();
    Files.createDirectory(folder.resolve(".home"));
    Files.createSymbolicLink(folder.resolve("hardsat"), bin.resolve("hardsat"));
    return folder;
  }

  Run run(String command) throws Exception {
    return run(List.of("bash", "-o", "pipefail", "-c", command));
  }

  Run run(List<String> command) throws Exception {
    assertThat(resident.isAlive()).as(Files.readString(temp.resolve("log"))).isTrue();
    Path out = temp.resolve("out");
    Path err = temp.resolve("err");
    Process process =
        inFolder(new ProcessBuilder(command))
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    process.getOutputStream().close();
    try {
      return new Child(process, out, err).finish();
    } catch (AssertionError hang) {
      // Every later command would wait as long behind this one.
      resident.destroyForcibly();
      throw hang;
    }
  }

  void close() throws Exception {
    resident.destroyForcibly().waitFor();
    projects.unlink();
  }
}
