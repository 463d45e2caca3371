package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the Java blocks of the manual, on the class path. */
class JavaExamplesTest {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final List<String> PACKAGES =
      List.of(
          "java.nio.file",
          "java.time",
          "java.util",
          "org.hardsat.cnf",
          "org.hardsat.cnf.io",
          "org.hardsat.engine",
          "org.hardsat.extension",
          "org.hardsat.gen",
          "org.hardsat.solver");

  @TempDir private Path temp;

  @Test
  void theJavaPageRuns() throws Exception {
    run("docs/java.md");
    assertThat(temp.resolve("out/000099.cnf")).exists();
  }

  @Test
  void theReadmeRuns() throws Exception {
    run("README.md");
  }

  /** These pages' blocks read files of the reader's own. */
  @ParameterizedTest
  @ValueSource(strings = {"docs/dimacs.md", "docs/plugins.md"})
  void aPageCompiles(String page) throws IOException {
    compile(page);
  }

  /**
   * A page's blocks are the statements of one method, so a later one may use an earlier's names.
   */
  private void compile(String page) throws IOException {
    String statements = String.join("", Page.of(page).code("java"));
    assertThat(statements).as("the Java blocks of " + page).isNotEmpty();
    List<String> lines = new ArrayList<>();
    PACKAGES.forEach(name -> lines.add("import " + name + ".*;"));
    IMPORT.matcher(statements).results().forEach(line -> lines.add(line.group()));
    lines.add("public class Example { public static void main(String[] args) throws Exception {");
    lines.add(IMPORT.matcher(statements).replaceAll(""));
    lines.add("} }");
    Path source = Files.write(temp.resolve("Example.java"), lines);

    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int failed =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-proc:none", "-cp", CLASS_PATH, source.toString());
    assertThat(failed).as(errors.toString(StandardCharsets.UTF_8)).isZero();
  }

  private void run(String page) throws IOException, InterruptedException {
    compile(page);
    // A process of its own, since the examples write to the current folder.
    List<String> command =
        List.of(Child.JAVA, "-cp", "." + File.pathSeparator + CLASS_PATH, "Example");
    Child.start(new ProcessBuilder(command), temp).finish().succeeded();
  }
}
