package org.hardsat.solver.program;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The program of {@code native/reaper/reaper.c}, which starts a solver in our place.
 *
 * <p>It is unpacked once, deleted at once, and run through a descriptor that stays open. So not
 * even a kill leaves it on the disk.
 *
 * @param path by which it is started
 * @param descriptor keeps that path alive
 */
record Reaper(String path, InputStream descriptor) {
  private static final String NAME = "hardsat-reaper";
  private static final int PROBE_EXIT = 125;

  /** The reaper, unless the build had no C compiler or no folder allows execution. */
  static final Optional<Reaper> BUNDLED = unpack();

  /**
   * How a program ended.
   *
   * @param errno why it could not be started, or 0
   * @param exit its exit code, or 128 and its signal
   * @param cost of all its processes
   */
  record Ending(int errno, int exit, RunCost cost) {}

  private static Optional<Reaper> unpack() {
    for (String place : List.of(System.getProperty("java.io.tmpdir"), "/dev/shm", "/var/tmp")) {
      try (InputStream bytes = Reaper.class.getResourceAsStream("/META-INF/native/" + NAME)) {
        return bytes == null ? Optional.empty() : Optional.of(unpack(bytes, new File(place)));
      } catch (IOException unfit) {
        // The next place may do.
      }
    }
    return Optional.empty();
  }

  private static Reaper unpack(InputStream bytes, File place) throws IOException {
    File file = Files.createTempFile(place.toPath(), NAME, "").toRealPath().toFile();
    try {
      try (OutputStream out = new FileOutputStream(file)) {
        bytes.transferTo(out);
      }
      // The probe also fails where the jar was built for another system.
      if (!file.setExecutable(true)
          || new ProcessBuilder(file.getPath()).start().onExit().join().exitValue() != PROBE_EXIT) {
        throw new IOException(file + " does not run");
      }
      InputStream descriptor = new FileInputStream(file);
      File descriptors = new File("/proc/self/fd").getCanonicalFile();
      for (File link : Objects.requireNonNullElse(descriptors.listFiles(), new File[0])) {
        if (link.getCanonicalFile().equals(file)) {
          return new Reaper(link.getPath(), descriptor);
        }
      }
      descriptor.close();
      throw new IOException("/proc lacks " + file);
    } finally {
      Files.delete(file.toPath());
    }
  }

  /** Returns the command that runs another, and reports into a folder. */
  List<String> around(List<String> command, Path folder) {
    List<String> words = new ArrayList<>(List.of(path, folder.toString()));
    words.addAll(command);
    return words;
  }

  /** Returns what a reaper that has ended reported, unless it was killed itself. */
  static Optional<Ending> report(Path folder) {
    try (InputStream in = new FileInputStream(folder.resolve("usage").toFile())) {
      String[] words =
          new String(in.readNBytes(200), StandardCharsets.US_ASCII).strip().split(" ", -1);
      return Optional.of(
          new Ending(
              Integer.parseInt(words[0]),
              Integer.parseInt(words[1]),
              new RunCost(
                  Long.parseLong(words[2]) / 1e6,
                  Long.parseLong(words[3]) / 1e6,
                  OptionalLong.of(Long.parseLong(words[4]) << 10))));
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException none) {
      return Optional.empty();
    }
  }
}
