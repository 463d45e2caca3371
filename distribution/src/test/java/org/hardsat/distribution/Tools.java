package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** The outside programs that tests build with. */
final class Tools {
  static final Path JDK = Path.of(System.getProperty("java.home"));

  private Tools() {}

  /** Runs a command in a folder: words split at blanks after the program, then whole ones. */
  static Run run(Path folder, Object program, String words, Object... more) throws Exception {
    return Child.start(command(program, words, more), folder).finish();
  }

  static ProcessBuilder command(Object program, String words, Object... more) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(Run.arguments(words, more));
    return new ProcessBuilder(command);
  }

  /** Writes a shell script that stands for a program. */
  static Path script(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  /** Keeps the choice of compilers and libraries that this build was given from a command. */
  static ProcessBuilder withDefaultCompilers(ProcessBuilder command) {
    command
        .environment()
        .keySet()
        .removeIf(name -> name.matches("CC|CXX|\\w+FLAGS|HARDSAT_CADICAL|CONDA_PREFIX"));
    return command;
  }

  static boolean isOnPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** Compiles a shared library, or skips the test if no compiler has the header. */
  static Path library(Path library, String header, Object... arguments) throws Exception {
    String[] cc = (System.getenv().getOrDefault("CC", "cc") + " ").split(" ", 2);
    Path folder = library.getParent();
    try {
      Run probe = run(folder, cc[0], cc[1] + "-x c -c /dev/null -o probe.o -include", header);
      assumeTrue(probe.code() == 0, "there is no C compiler with " + header);
    } catch (IOException e) {
      throw new TestAbortedException("there is no C compiler", e);
    }
    Object[] all = Stream.concat(Stream.<Object>of(library), Stream.of(arguments)).toArray();
    run(folder, cc[0], cc[1] + "-O2 -shared -fPIC -o", all).succeeded();
    return library;
  }

  /** Compiles the sources, of which each starts with its name and a colon, into a jar. */
  static Path jar(Path jar, String modulePath, List<String> options, String... sources)
      throws IOException {
    Path work = Files.createTempDirectory(Files.createDirectories(jar.getParent()), ".build");
    Path classes = work.resolve("classes");
    List<String> javac = new ArrayList<>(List.of("-p", modulePath, "-d", classes.toString()));
    javac.addAll(options);
    for (String source : sources) {
      String[] parts = source.split(":", 2);
      javac.add(Files.writeString(work.resolve(parts[0] + ".java"), parts[1]).toString());
    }
    tool("javac", javac);
    tool("jar", List.of("cf", jar.toString(), "-C", classes.toString(), "."));
    return jar;
  }

  private static void tool(String name, List<String> arguments) {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log);
    int code =
        ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertThat(code).as(log.toString()).isZero();
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
