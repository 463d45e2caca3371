package org.hardsat.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hardsat.cli.Main;

/**
 * Runs each command that writes on a disk that is read-only, or has too few pages or inodes. Their
 * numbers grow until the command succeeds: one by one with {@code hardsat.disks=all}, so that each
 * write fails in turn, and else in leaps.
 */
final class DiskFaults {
  private static final boolean ALL = "all".equals(System.getProperty("hardsat.disks"));
  private static final String ROOMY = "rw,size=64m,nr_inodes=10000";
  private static final String STUDY =
      """
      [[part]]
      name = "made"
      generator = "uniform:vars=9,clauses=30"
      measures = ["sat"]
      count = 3

      [[part]]
      name = "read"
      folder = "inputs"
      measures = ["backbone"]
      """;
  private static final List<String> COMMANDS =
      List.of(
          "gen uniform -n 20 -m 85 --where sat --then bms --seed 1 --count 18 --certify -o @disk/d",
          "gen uniform -n 99 -m 3000 --seed 1 -o @disk/a.cnf.gz",
          "transform shuffle @inputs --seed 1 --certify --measure sat -o @disk/d",
          "solve @unsatisfiable.cnf --proof @disk/proof",
          "solve @unsatisfiable.cnf --proof @disk/proof.lrat",
          "gen uniform -n 180 -m 800 --where sat=false --seed 1 --count 2 --certify -o @disk/d",
          "proofs @certified -o @disk/d",
          "analyze @inputs --measure sat --report @disk/page.html",
          "study run @study.toml -o @disk/d",
          "export @inputs --labels sat -o @disk/d",
          "pack @inputs -o @disk/d");

  private final Path temp;
  private final Path disk;
  private int faults;

  private DiskFaults(Path temp) throws IOException {
    this.temp = temp;
    this.disk = Files.createDirectory(temp.resolve("disk"));
  }

  public static void main(String[] folder) throws Exception {
    new DiskFaults(Path.of(folder[0])).run();
  }

  private void run() throws Exception {
    run("gen uniform -n 20 -m 60 --seed 1 --count 4 -o @inputs").succeeded();
    run("gen uniform -n 150 -m 700 --where sat=false --seed 1 -o @unsatisfiable.cnf").succeeded();
    run("gen uniform -n 60 -m 300 --where sat=false --seed 1 --count 3 --certify -o @certified")
        .succeeded();
    Files.writeString(temp.resolve("study.toml"), STUDY);
    for (String command : COMMANDS) {
      mount(ROOMY);
      int success = run(command).code();
      assertThat(success).as(command).isIn(0, 20);
      Map<Path, String> unbroken = Run.tree(disk);
      unmount();
      assertThat(survives(command, "ro", success, unbroken)).isTrue();
      squeeze(command, pages -> "size=" + 4 * pages + "k", success, unbroken);
      squeeze(command, inodes -> "nr_inodes=" + inodes, success, unbroken);
    }
    fullStandardOutput();
    images();
    for (String options : List.of("noexec", "size=4k", "ro")) {
      nativeSolverLoads(options);
    }
    System.out.println("DiskIT: " + faults + " faults");
  }

  private void squeeze(
      String command, IntFunction<String> room, int success, Map<Path, String> unbroken)
      throws Exception {
    int size = 1;
    while (survives(command, room.apply(size), success, unbroken)) {
      // A page with charts has hundreds of pages, all written by one loop.
      size = ALL && size < 64 ? size + 1 : size * (ALL ? 2 : 6);
    }
    assertThat(size).as("the least disk fails " + command).isGreaterThan(1);
  }

  /** Returns false if the disk has room enough, so that there was no fault. */
  private boolean survives(String command, String options, int success, Map<Path, String> unbroken)
      throws Exception {
    mount(options);
    Run run = run(command);
    boolean failed = run.code() != success;
    if (failed) {
      faults++;
      assertThat(run.failed(1))
          .as(command + " on " + options)
          .contains("cannot write " + disk, options.equals("ro") ? "Read-only" : "make room");
      Map<Path, String> left = Run.tree(disk);
      assertThat(left.keySet()).noneMatch(Leftovers::isHidden);
      Leftovers.assertWhole(left, unbroken);
      if (left.containsKey(Path.of("d/000000.cnf"))) {
        run("verify @disk/d").succeeded();
      }
      mount("remount," + (options.equals("ro") ? "rw" : ROOMY));
      assertThat(run(command).code()).isEqualTo(success);
    }
    assertThat(Run.tree(disk)).as(command + " on " + options).isEqualTo(unbroken);
    unmount();
    return failed;
  }

  private void fullStandardOutput() throws IOException {
    for (String command :
        List.of(
            "gen uniform -n 9 -m 9",
            "gen uniform -n 9 -m 99999",
            "transform shuffle @unsatisfiable.cnf",
            "solve @unsatisfiable.cnf",
            "analyze @inputs",
            "verify @inputs",
            "proofs @certified -o @proofs",
            "study list",
            "export @inputs -o @exported",
            "pack @inputs -o @packed",
            "theory threshold",
            "completion",
            "--help")) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      try (OutputStream full = new FileOutputStream("/dev/full")) {
        int code = Main.run(words(command), InputStream.nullInputStream(), full, err);
        assertThat(new Run(code, "", err.toString(UTF_8)).failed(1))
            .as(command)
            .contains("cannot write to standard output", "make room");
      }
      faults++;
    }
  }

  /** The larger disks fail in jlink and in the programs after it. */
  private void images() throws Exception {
    for (String options :
        ALL ? List.of("ro", "size=1m", "size=20m", "size=45m") : List.of("size=1m")) {
      mount(options);
      Run run = Child.start(Child.hardsat("runtime -o", disk.resolve("image")), temp).finish();
      assertThat(run.failed(1)).containsAnyOf("Read-only", "make room");
      assertThat(disk).isEmptyDirectory();
      unmount();
      faults++;
    }
  }

  private void nativeSolverLoads(String options) throws Exception {
    String command = "solve @unsatisfiable.cnf --solver bitset";
    if (run(command).code() == 20) {
      mount(options);
      if (options.startsWith("size")) {
        Files.write(disk.resolve("ballast"), new byte[1]);
      }
      List<Path> before = Tools.list(disk);
      ProcessBuilder solve = Child.hardsat("", words(command).toArray());
      solve.command().add(1, "-Djava.io.tmpdir=" + disk);
      assertThat(Child.start(solve, temp).finish().out()).isEqualTo("s UNSATISFIABLE\n");
      assertThat(Tools.list(disk)).isEqualTo(before);
      unmount();
      faults++;
    }
  }

  private Run run(String command) {
    return Run.of("", words(command).toArray());
  }

  private List<String> words(String command) {
    return Stream.of(command.split(" ", -1))
        .map(word -> word.startsWith("@") ? temp.resolve(word.substring(1)).toString() : word)
        .toList();
  }

  private void mount(String options) throws Exception {
    Tools.run(temp, "mount", "-t tmpfs none disk -o", options).succeeded();
  }

  private void unmount() throws Exception {
    Tools.run(temp, "umount", "disk").succeeded();
  }
}
