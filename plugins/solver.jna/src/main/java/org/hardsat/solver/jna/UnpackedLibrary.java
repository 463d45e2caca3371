package org.hardsat.solver.jna;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;

/**
 * A library in a private folder that it can be loaded from, and that is gone once it has been.
 *
 * <p>The temp folder may be full, or mounted without the right to execute, so the folder is made in
 * the first of several places that will do.
 *
 * @param file the library
 */
record UnpackedLibrary(Path file) implements AutoCloseable {
  static UnpackedLibrary of(String name, InputStream bytes) throws IOException {
    List<String> places = new ArrayList<>();
    places.add(System.getProperty("java.io.tmpdir"));
    places.add(System.getenv("XDG_RUNTIME_DIR"));
    places.add("/dev/shm");
    places.add("/var/tmp");
    places.add(System.getProperty("user.home") + "/.cache");
    places.add(System.getProperty("user.home"));
    return in(places, name, bytes.readAllBytes());
  }

  /** Writes a library in the first place that will do; a place may be null. */
  static UnpackedLibrary in(List<String> places, String name, byte[] bytes) throws IOException {
    Exception first = null;
    for (String place : places) {
      if (place != null && !place.isEmpty()) {
        try {
          return in(Path.of(place), name, bytes);
        } catch (IOException | InvalidPathException e) {
          first = first == null ? e : first;
        }
      }
    }
    throw new IOException(
        "no temp folder has room and allows execution; name one with"
            + " the JVM option -Djava.io.tmpdir=FOLDER",
        first);
  }

  private static UnpackedLibrary in(Path place, String name, byte[] bytes) throws IOException {
    // Files.createTempDirectory would seed a SecureRandom, which slows every start. The name need
    // not be secret: creation fails if it exists, and nobody else may enter.
    Path folder = place.toAbsolutePath().resolve("hardsat-" + Long.toHexString(System.nanoTime()));
    File file = folder.resolve(name).toFile();
    if (File.separatorChar == '/') {
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectory(folder);
    }
    // For an exit in the meantime, and for systems where a loaded library cannot be deleted.
    folder.toFile().deleteOnExit();
    file.deleteOnExit();
    UnpackedLibrary unpacked = new UnpackedLibrary(file.toPath());
    try {
      // Unlike a channel, this stream is not closed by an interrupt, which would pass for a fault.
      try (OutputStream out = new FileOutputStream(file)) {
        out.write(bytes);
      }
      if (!file.setExecutable(true) || !file.canExecute()) {
        throw new IOException(place + " forbids execution");
      }
      return unpacked;
    } catch (IOException e) {
      unpacked.close();
      throw e;
    }
  }

  @Override
  public void close() {
    file.toFile().delete();
    file.toFile().getParentFile().delete();
  }
}
