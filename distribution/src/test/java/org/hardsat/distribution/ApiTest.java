package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hardsat.engine.Hardsat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A Java program that was written against any release still compiles and links. */
class ApiTest {
  private static final String MODULE = "module m { exports p; }";

  @TempDir private Path temp;

  @Test
  void noReleaseIsBroken() throws IOException {
    Map<String, Path> artifacts = new HashMap<>();
    for (String module : Stream.concat(Stream.of("."), Projects.modules().stream()).toList()) {
      if (!module.equals("benchmark")) {
        Path folder = Run.ROOT.resolve(module);
        artifacts.put(coordinates(folder.resolve("pom.xml")), folder.resolve("target/classes"));
      }
    }
    Api now = Api.of(artifacts);
    assertThat(PromisesTest.LISTS.resolve("0.1.0.api")).isNotEmptyFile();
    for (Path list : PromisesTest.lists(".api")) {
      assertThat(now.breaks(Api.parse(Files.readAllLines(list))))
          .as("what breaks programs written against " + list.getFileName())
          .isEmpty();
    }
    if (Boolean.getBoolean("hardsat.rewrite")) {
      Files.write(PromisesTest.LISTS.resolve(Hardsat.version() + ".api"), now.lines());
    }
  }

  /** Returns a project's own group, else its parent's, and its own artifact id. */
  private static String coordinates(Path pom) throws IOException {
    return Projects.all("(?m)^  <groupId>(.*)<", pom).stream()
            .findFirst()
            .orElse(Projects.all("<groupId>(.*)<", pom).get(0))
        + ":"
        + Projects.all("(?m)^  <artifactId>(.*)<", pom).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          +class A {} | class A {} | gone or changed: p.O$A is a type
          +class A {} | protected static class A {} | no longer public
          +class A {} | +final class A {} | no longer extensible
          +class A {} | +abstract class A {} | no longer instantiable
          +class A {} | +interface A {} | no longer class
          +class A {} | public class A {} | no longer static
          +class A {} | +class A { public A(int x) {} } | gone or changed: p.O$A new()
          +class A {} | +class A { protected A() {} } | no longer public: p.O$A new()
          +class A implements Cloneable {} | +class A {} | extends java.lang.Cloneable
          +class A extends Error {} | +class A extends Exception {} | no longer unchecked
          +class A<T> {} | +class A<T, U> {} | takes <T1
          +class A<T> {} | +class A<T extends Number> {} | takes <T1
          +interface A extends List<Long> {} | +interface A extends List<Byte> {} | List<java.lang.Long>
          public void f() {} | '' | gone or changed: p.O f()
          public void f() {} | protected void f() {} | no longer public
          protected void f() {} | void f() {} | gone or changed: p.O f()
          protected void f() {} | public void f() {} | no longer protected
          public void f() {} | public final void f() {} | no longer overridable
          public void f() {} | +void f() {} | gone or changed: p.O f()
          +void f() {} | public void f() {} | gone or changed: p.O static f()
          public void f(int x) {} | public void f(long x) {} | f(int)
          public void f() {} | public int f() { return 0; } | gone or changed: p.O f()
          public void f(int... x) {} | public void f(int[] x) {} | no longer varargs
          public void f(List<Long> x) {} | public void f(List<Byte> x) {} | List<java.lang.Long>
          +void f(List<? super Long> x) {} | +void f(List<? extends Long> x) {} | ? super
          +<T> void f(List<T> x) {} | +<T extends Number> void f(List<T> x) {} | f<M1
          +<T, U> void f(Map<T, U> x) {} | +<T, U> void f(Map<U, T> x) {} | Map<M1, M2>
          public void f() {} | public void f() throws Exception {} | gone or changed: p.O f()
          public void f() throws Exception {} | public void f() {} | throws java.lang.Exception
          +int x; | +long x; | x: int
          +int x; | +final int x = 1; | no longer writable
          +final int X = 1; | +final int X = 2; | X = 1
          +final String X = "a"; | +final String X = "a".trim(); | X = "a"
          +interface A {} | +interface A { void f(); } | newly abstract: p.O$A f()
          +interface A {} | +interface A extends Runnable {} | newly abstract: p.O$A run()
          +interface A { default void f() {} } | +interface A { void f(); } | newly abstract
          +interface A { void f(); } | +interface A { default void f() {} } | no longer functional
          +abstract class A {} | +abstract class A { abstract void f(); } | newly abstract
          +@interface A {} | +@interface A { int x(); } | newly abstract
          +interface A {} | +sealed interface A {} record B() implements A {} | no longer extensible
          +sealed interface A {} +record B() implements A {} | +sealed interface A {} +record B() implements A {} record C() implements A {} | permits just
          +enum A { X, Y } | +enum A { X } | constants X, Y
          +enum A { X, Y } | +enum A { Y, X } | constants X, Y
          +enum A { X } | +enum A { X, Y } | constants X
          +record A(int x, int y) {} | +record A(int y, int x) {} | components (x, y)
          +record A(int x) {} | +record A(int x, int y) { public A(int x) { this(x, 0); } } | components (x)
          +interface A extends AutoCloseable { void close(); } | +interface A extends AutoCloseable {} | close()
          static class B { public void f() {} } +class A extends B {} | static class B {} +class A extends B {} | p.O$A f()
          +interface A { Long f(); } | interface B<T> { T f(); } +interface A extends B<Long> {} | gone or changed: p.O$A f()
          """)
  void aBreakIsFound(String before, String after, String expected) throws IOException {
    assertThat(breaks(toy("a", MODULE, before), toy("a", MODULE, after)))
        .anyMatch(line -> line.contains(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | public O() {} public O(int x) {} public void f() {} +int x; +interface A { void f(); }
          private int x; void f() {} class A {} | ''
          +final class A {} | +class A implements Cloneable {}
          +interface A { void f(); } | +interface A { void f(); default void g() {} static void h() {} }
          +abstract class A { public abstract void f(); } | +class A { public void f() {} }
          +abstract class A { A() {} } | +abstract class A { A() {} public abstract void f(); }
          +sealed interface A {} record B() implements A {} | +sealed interface A { int x(); } record C(int x) implements A {}
          +@interface A {} | +@interface A { int x() default 0; }
          public void f(int[] x) {} | public void f(int... y) throws IllegalStateException {}
          +class A<T> { public <U> void f(T t, U u) {} } | +class A<U> { public <T> void f(U u, T t) {} }
          +class A { public void f() {} } | +class B { public void f() {} } +class A extends B {}
          public String toString() { return ""; } | ''
          """)
  void aHarmlessChangePasses(String before, String after) throws IOException {
    assertThat(breaks(toy("a", MODULE, before), toy("a", MODULE, after))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b | module m { exports p; requires transitive java.sql; } | artifact a
          a | module n { exports p; requires transitive java.sql; } | artifact a is module m
          a | module m { requires transitive java.sql; } | module m exports p
          a | module m { exports p to java.sql; requires transitive java.sql; } | module m exports p
          a | module m { exports p; requires java.sql; } | module m requires transitive java.sql
          a | module m { exports p; requires static transitive java.sql; } | module m requires transitive java.sql
          """)
  void aBreakOfAModuleIsFound(String artifact, String module, String expected) throws IOException {
    Api release = toy("a", "module m { exports p; requires transitive java.sql; }", "");
    assertThat(breaks(release, toy(artifact, module, "")))
        .anyMatch(line -> line.endsWith(expected));
  }

  private static List<String> breaks(Api release, Api now) {
    return now.breaks(Api.parse(release.lines()));
  }

  /** Compiles a module with one class of these members, where + stands for public static. */
  private Api toy(String artifact, String module, String members) throws IOException {
    Path jar =
        Tools.jar(
            Files.createTempDirectory(temp, "toy").resolve("toy.jar"),
            temp.resolve("none").toString(),
            List.of("-proc:none"),
            "module-info:" + module,
            "O:package p; import java.util.*; public class O {"
                + members.replace("+", "public static ")
                + "}");
    return Api.of(Map.of(artifact, jar));
  }
}
