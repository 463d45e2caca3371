package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The family that CONTRIBUTING.md adds. Its Java blocks are the class, its provides line, its test.
 */
final class NewFamily {
  static final String PAGE = "CONTRIBUTING.md";

  private NewFamily() {}

  /** Builds the class and its provides line into a module of their own. */
  static Path asPlugin(Path temp) throws IOException {
    List<String> code = Page.of(PAGE).code("java");
    String provides =
        code.get(1).replaceAll("(?m)^\\s*(//|org.hardsat.gen.crafted.\\w+,).*\\n", "");
    return Tools.jar(
        temp.resolve("family/family.jar"),
        Child.MODULES.toString(),
        List.of("-Xlint:all,-path", "-Werror"),
        "module-info: module family { requires org.hardsat.gen.spi; " + provides + " }",
        "NotAllEqual:" + code.get(0));
  }

  static void runItsTests(Path temp) throws Exception {
    List<String> code = Page.of(PAGE).code("java");
    Path jar =
        Tools.jar(
            temp.resolve("tested/tested.jar"),
            temp.resolve("none").toString(),
            List.of("-proc:none", "-cp", System.getProperty("java.class.path")),
            "NotAllEqual:" + code.get(0),
            "NotAllEqualTest:" + code.get(2));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
      Class<?> type = loader.loadClass("org.hardsat.gen.crafted.NotAllEqualTest");
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      List<Method> tests =
          Stream.of(type.getDeclaredMethods())
              .filter(it -> it.isAnnotationPresent(Test.class))
              .toList();
      assertThat(tests).isNotEmpty();
      for (Method test : tests) {
        test.setAccessible(true);
        test.invoke(constructor.newInstance());
      }
    }
  }
}
