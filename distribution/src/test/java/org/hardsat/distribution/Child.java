package org.hardsat.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process of a test's own, for what cannot be seen from inside: signals, heaps and modules. */
record Child(Process process, Path out, Path err) {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final Path MODULES = Run.ROOT.resolve("distribution/target/lib");

  /** Returns the command that runs the packaged product on the module path, in a small heap. */
  static ProcessBuilder hardsat(String words, Object... more) {
    List<String> command =
        new ArrayList<>(List.of(JAVA, "-Xmx64m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(
        List.of(
            "--enable-native-access=com.sun.jna,com.github.luben.zstd_jni",
            "-p",
            MODULES.toString()));
    command.addAll(List.of("-m", "org.hardsat.cli/org.hardsat.cli.Main"));
    command.addAll(Run.arguments(words, more));
    return new ProcessBuilder(command);
  }

  /** Starts a command in a folder, which also takes its output. */
  static Child start(ProcessBuilder command, Path folder) throws IOException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    command.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    return new Child(command.start(), out, err);
  }

  Run finish() throws IOException, InterruptedException {
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("the process hangs");
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
