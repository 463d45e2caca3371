package org.hardsat.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged product in processes of its own, on the module path. */
class ProcessIT {
  @TempDir private Path temp;

  @Test
  void aSecondProcessIsRefusedWhileTheFirstWrites() throws Exception {
    Path folder = temp.resolve("busy");
    String job = "gen uniform -n 20 -m 85 --seed 1 --count 1e9 -o";
    Child first = Child.start(Child.hardsat(job, folder), temp);
    try {
      Signals.await(first, () -> Files.exists(folder.resolve("000000.cnf")));
      Path formula = folder.resolve("000000.cnf");
      for (Run second :
          List.of(
              Run.of(job, folder, "--force"),
              Run.of(
                  "transform shuffle --force",
                  Files.copy(formula, temp.resolve("a.cnf")),
                  "-o",
                  folder),
              Run.of("study run spence -o", folder),
              Run.of("export", formula, "-o", folder),
              Run.of("pack", formula, "-o", folder))) {
        assertThat(second.failed(1)).contains("another run is writing " + folder);
      }
    } finally {
      first.process().destroy();
    }
    assertThat(first.finish().err()).isEqualTo("hardsat: interrupted\n");
    assertThat(Run.of("verify", folder).succeeded()).contains("unfinished");
  }

  @Test
  void aThreadThatCannotStartIsNamed() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "others do not limit addresses");
    String job = "gen uniform -n 9 -m 9 --seed 1 --count 500 -o";
    ProcessBuilder command = Child.hardsat(job, "crowded", "--jobs", 500);
    command.command().addAll(1, List.of("-Xss256m", "-Xlog:disable"));
    command.command().addAll(0, List.of("sh", "-c", "ulimit -v 16000000 && exec \"$@\"", "sh"));
    assertThat(Child.start(command, temp).finish().failed(1)).contains("thread", "lower --jobs");
    Run.of(job, temp.resolve("crowded")).succeeded();
    Run.of(job, temp.resolve("unbroken")).succeeded();
    assertThat(Run.tree(temp.resolve("crowded"))).isEqualTo(Run.tree(temp.resolve("unbroken")));
  }

  @Test
  void aStreamingFamilyNeedsNoRoomForItsFormula() throws Exception {
    String large = "gen uniform -n 9 -m 6e6 --seed 1 -o";
    Child.start(Child.hardsat(large, "streamed"), temp).finish().succeeded();
    assertThat(temp.resolve("streamed/manifest.jsonl")).content().contains("\"clauses\":6000000");

    Run held = Child.start(Child.hardsat(large, "held.cnf", "--then", "shuffle"), temp).finish();
    assertThat(held.failed(1)).contains("out of memory", "-Xmx");
    assertThat(temp).isDirectoryNotContaining("glob:**held*");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Process process = Child.hardsat("gen uniform -n 9 -m 1e8").start();
    try (InputStream out = process.getInputStream()) {
      assertThat(out.read()).isEqualTo('c');
    }
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(process.waitFor()).isEqualTo(141);
  }

  @Test
  void aPluginIsWiredByItsOwnModuleAndABrokenOneStopsNoOther() throws Exception {
    Path info =
        Files.writeString(
            temp.resolve("module-info.java"),
            """
            module toy {
              requires org.hardsat.analysis.spi;
              requires com.google.guice;
              requires jakarta.inject;
              opens toy to com.google.guice;
              provides org.hardsat.analysis.Theory with toy.Toy, toy.Toy.Broken;
              provides com.google.inject.Module with toy.Toy.Bindings;
            }
            """);
    Path toy =
        Files.writeString(
            temp.resolve("Toy.java"),
            """
            package toy;
            import org.hardsat.extension.*;
            public class Toy implements org.hardsat.analysis.Theory {
              @jakarta.inject.Inject Long answer;
              public String id() { return "toy"; }
              public String summary() { return ""; }
              public java.util.List<Fields> evaluate(Arguments arguments) {
                return java.util.List.of(Fields.of("answer", answer));
              }
              public static class Broken extends Toy {
                public Broken() { throw new IllegalStateException("no licence"); }
              }
              public static class Bindings implements com.google.inject.Module {
                public void configure(com.google.inject.Binder binder) {
                  binder.bind(Long.class).toInstance(42L);
                }
              }
            }
            """);
    Path plugin = temp.resolve("plugin");
    String[] javac = {"-p", "" + Child.MODULES, "-d", "" + plugin, "" + info, "" + toy};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();
    Files.writeString(temp.resolve("junk.jar"), "no jar");

    ProcessBuilder command = Child.hardsat("theory toy --format jsonl --plugin-path", plugin);
    command.environment().put("HARDSAT_PLUGIN_PATH", "junk.jar");
    Run run = Child.start(command, temp).finish();
    assertThat(run.succeeded()).isEqualTo("{\"answer\":42}\n");
    assertThat(run.err()).contains("junk.jar").hasLineCount(1);

    Run broken = Child.start(Child.hardsat("theory broken --plugin-path", plugin), temp).finish();
    assertThat(broken.failed(1)).contains("toy.Toy$Broken", "no licence");
  }
}
