package org.hardsat.solver.jna;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Starts JNA and opens libraries with it.
 *
 * <p>Left alone, JNA unpacks itself into a cache folder that may forbid execution, runs {@code
 * ldconfig}, and opens libraries so that their symbols mix.
 */
final class Jna {
  /** The system property that names a folder of unpacked libraries. */
  static final String FOLDER = "hardsat.native.dir";

  private static final String BOOT_PATH = "jna.boot.library.path";
  private static final String NO_UNPACK = "jna.nounpack";
  private static final String SEARCH_PATH = "jna.platform.library.path";

  private static boolean started;

  private Jna() {}

  /** Returns the file of that name in the folder of unpacked libraries, if there is one. */
  static Optional<Path> unpacked(String file) {
    String folder = System.getProperty(FOLDER, "");
    if (folder.isEmpty()) {
      return Optional.empty();
    }
    Path library = Path.of(folder, file).toAbsolutePath();
    return Files.isRegularFile(library) ? Optional.of(library) : Optional.empty();
  }

  /**
   * Opens the library at an absolute path.
   *
   * @throws IOException whose message is the cause, in one line
   */
  static synchronized NativeLibrary open(Path file) throws IOException {
    ElfFile.checkWhole(file);
    try {
      if (!started) {
        start();
        started = true;
      }
      return NativeLibrary.getInstance(file.toString(), Map.of(Library.OPTION_OPEN_FLAGS, flags()));
    } catch (LinkageError e) {
      // JNA tries other names after the one given; its first failure is the one that matters.
      Throwable first = e.getSuppressed().length > 0 ? e.getSuppressed()[0] : e;
      String cause = String.valueOf(first.getMessage()).lines().findFirst().orElse("");
      throw new IOException(cause.replace(file + ": ", ""), e);
    }
  }

  /**
   * Returns RTLD_NOW | RTLD_LOCAL. A missing symbol is then an error here, not an abort at its
   * first use, and two solvers that define the same symbol each keep their own.
   */
  private static int flags() {
    if (Platform.isWindows()) {
      return -1;
    }
    return Platform.isMac() ? 2 | 4 : 2;
  }

  private static void start() throws IOException {
    if (Platform.isLinux() && System.getProperty(SEARCH_PATH) == null) {
      // We give whole paths. These are for others in this JVM, in place of what ldconfig lists.
      String multiarch = "/usr/lib/" + Platform.ARCH.replace('-', '_') + "-linux-gnu";
      System.setProperty(SEARCH_PATH, multiarch + ":/usr/lib64:/usr/lib:/lib:/usr/local/lib");
    }
    if (System.getProperty(BOOT_PATH) != null || System.getProperty(NO_UNPACK) != null) {
      return;
    }
    String file = System.mapLibraryName("jnidispatch").replace(".dylib", ".jnilib");
    Optional<Path> unpacked = unpacked(file);
    if (unpacked.isPresent()) {
      boot(unpacked.get());
      return;
    }
    String resource = "/com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + file;
    try (InputStream bytes = Platform.class.getResourceAsStream(resource)) {
      if (bytes != null) {
        try (UnpackedLibrary library = UnpackedLibrary.of(file, bytes)) {
          boot(library.file());
        }
      }
    }
  }

  private static void boot(Path dispatch) {
    System.setProperty(BOOT_PATH, String.valueOf(dispatch.getParent()));
    System.setProperty(NO_UNPACK, "true");
    try {
      Native.setLastError(0); // Any call makes JNA load its library.
    } finally {
      System.clearProperty(BOOT_PATH);
      System.clearProperty(NO_UNPACK);
    }
  }
}
