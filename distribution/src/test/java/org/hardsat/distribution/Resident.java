package org.hardsat.distribution;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hardsat.cli.Main;

/**
 * One JVM on the module path that answers the calls of {@code hardsat-stand-in.sh}, since the
 * manual's 200 commands would otherwise spend most of their time on starting and warming up.
 */
final class Resident {
  private Resident() {}

  /** Takes the folder of calls, and reads the name of each from the pipe in it. */
  public static void main(String[] arguments) throws IOException {
    ProcessHandle test = ProcessHandle.current().parent().orElseThrow();
    new Thread(
            () -> {
              test.onExit().join();
              System.exit(1);
            })
        .start();
    Path calls = Path.of(arguments[0]);
    // Open for writing too, so that the pipe does not end with each caller.
    try (RandomAccessFile requests =
        new RandomAccessFile(calls.resolve("requests").toFile(), "rw")) {
      while (true) {
        Path call = calls.resolve(requests.readLine());
        Files.writeString(call.resolve("code"), answer(call) + "\n");
      }
    }
  }

  private static int answer(Path call) throws IOException {
    List<String> words = List.of(Files.readString(call.resolve("arguments")).split("\0", -1));
    try (InputStream in = Files.newInputStream(call.resolve("in"));
        OutputStream out = Files.newOutputStream(call.resolve("out"));
        OutputStream err = Files.newOutputStream(call.resolve("err"))) {
      return Main.run(words.subList(0, words.size() - 1), in, out, err);
    }
  }
}
