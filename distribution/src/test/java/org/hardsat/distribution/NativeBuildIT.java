package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scripts under {@code native}, with compilers and copies of CaDiCaL of the test's own. */
class NativeBuildIT {
  private static final Path HEADER = Path.of("/usr/include/cadical.hpp");

  /** Writes its command line where it is to write its output. */
  private static final String ECHOING_COMPILER =
      """
      for word; do
        [ "$previous" != -o ] || echo "$*" >"$word"
        previous=$word
      done
      echo "$*" >>calls
      """;

  @TempDir private Path temp;

  @Test
  void theKernelIsBuiltAgainForOtherFlagsAndOnlyThen() throws Exception {
    String cc = Tools.script(temp.resolve("cc"), ECHOING_COMPILER).toString();
    for (String flags : new String[] {"-DONE", "-DTWO"}) {
      build("bitset", "out work", Map.of("CC", cc, "CFLAGS", flags)).succeeded();
      assertThat(Run.contents(temp.resolve("out")).values())
          .hasSize(3)
          .allMatch(library -> library.contains(flags));
    }
    Files.delete(temp.resolve("calls"));
    build("bitset", "out work", Map.of("CC", cc, "CFLAGS", "-DTWO")).succeeded();
    assertThat(temp.resolve("calls")).hasContent("--version");
  }

  @Test
  void theVariableComesBeforeTheFlagsAndTheyBeforeConda() throws Exception {
    assumeLinux();
    String cxx = Tools.script(temp.resolve("cxx"), ECHOING_COMPILER).toString();
    Path conda = install("conda", "lib/libcadical.so", "include/cadical.hpp");
    Path flagged = install("flagged", "lib64/libcadical.so", "include/cadical.hpp");
    Path tree = install("a tree", "build/libcadical.a", "src/cadical.hpp");
    String flags = "-L" + flagged.resolve("lib64");

    link(Map.of("CXX", cxx, "CC", cxx, "CONDA_PREFIX", conda.toString())).succeeded();
    assertLinked(conda, "lib/libcadical.so");
    link(Map.of("CC", cxx, "CONDA_PREFIX", conda.toString(), "LDFLAGS", flags)).succeeded();
    assertLinked(flagged, "lib64/libcadical.so");
    link(Map.of("CC", cxx, "LDFLAGS", flags, "HARDSAT_CADICAL", tree.toString())).succeeded();
    assertLinked(tree, "build/libcadical.a");
  }

  @Test
  void aWrongFolderFailsTheBuildAndIsNamed() throws Exception {
    assumeLinux();
    String cxx = Tools.script(temp.resolve("cxx"), ECHOING_COMPILER).toString();
    Map<String, String> causes =
        Map.of(
            "relative",
            "absolute path",
            install("empty").toString(),
            "no libcadical.a or libcadical.so",
            install("headless", "lib/libcadical.a").toString(),
            "no cadical.hpp");
    for (Map.Entry<String, String> wrong : causes.entrySet()) {
      Run run = link(Map.of("CC", cxx, "HARDSAT_CADICAL", wrong.getKey()));
      assertThat(run.code()).isEqualTo(1);
      assertThat(run.out()).contains("HARDSAT_CADICAL=" + wrong.getKey(), wrong.getValue());
    }
  }

  @Test
  void aSharedCadicalCountsProvesAndIgnoresItsVariables() throws Exception {
    assumeTrue(Files.exists(HEADER) && Tools.isOnPath("c++"), "needs g++ and libcadical-dev");
    Path conda = install("conda", "lib/libcadical.so", "include/cadical.hpp");
    Files.write(conda.resolve("include/cadical.hpp"), Files.readAllBytes(HEADER));
    Path shared = conda.resolve("lib/libcadical.so");
    String whole = "-shared -Wl,-z,now,--whole-archive -l:libcadical.a -Wl,--no-whole-archive -o";
    Tools.run(temp, "c++", whole, shared).succeeded();
    assertThat(link(Map.of("CONDA_PREFIX", conda.toString(), "CXXFLAGS", "-O0")).succeeded())
        .contains(shared.toString());

    Run.of("gen pigeonhole --holes 5 -o", temp.resolve("f.cnf")).succeeded();
    assertThat(onThatLibrary("analyze f.cnf --measure effort:solver=cadical --format jsonl").out())
        .containsPattern("\"effort.conflicts\":[1-9]");
    assertThat(onThatLibrary("solve f.cnf --solver cadical --proof f.drat").code()).isEqualTo(20);
    assertThat(temp.resolve("f.drat")).isNotEmptyFile();

    Files.delete(shared);
    assertThat(onThatLibrary("solve f.cnf --solver cadical").err())
        .contains("libcadical.so", "build again");
  }

  private static void assumeLinux() {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "cadical is built on Linux alone");
  }

  /** Makes a folder of files that each hold its name. */
  private Path install(String name, String... files) throws Exception {
    Path prefix = Files.createDirectory(temp.resolve(name));
    for (String file : files) {
      Files.createDirectories(prefix.resolve(file).getParent());
      Files.writeString(prefix.resolve(file), name);
    }
    return prefix;
  }

  private void assertLinked(Path prefix, String library) {
    assertThat(temp.resolve("out/libhardsat-cadical.so"))
        .content()
        .contains(prefix.resolve(library).toString());
    assertThat(temp.resolve("work/include/cadical.hpp"))
        .hasContent(prefix.getFileName().toString());
  }

  private Run link(Map<String, String> environment) throws Exception {
    return build("cadical", "out/libhardsat-cadical.so work", environment);
  }

  private Run build(String name, String words, Map<String, String> environment) throws Exception {
    ProcessBuilder command =
        Tools.withDefaultCompilers(
            Tools.command(Run.ROOT.resolve("native/" + name + "/build"), words));
    command.environment().putAll(environment);
    return Child.start(command, temp).finish();
  }

  private Run onThatLibrary(String words) throws Exception {
    ProcessBuilder command = Child.hardsat(words);
    command.command().add(1, "-Dhardsat.native.dir=" + temp.resolve("out"));
    // A solver that read this would abort.
    command.environment().put("CADICAL_API_TRACE", temp.resolve("no/such/file").toString());
    return Child.start(command, temp).finish();
  }
}
