package org.hardsat.solver.jna;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.hardsat.cnf.HardsatException;

/**
 * Loads a shared library that the build put into a plugin's jar, under {@code META-INF/native}.
 *
 * <p>If the system property {@code hardsat.native.dir} names a folder that holds the library, it is
 * loaded from there, and nothing is unpacked. The same goes for JNA's own {@code jnidispatch}.
 */
public final class BundledLibrary {
  private BundledLibrary() {}

  /**
   * Loads the library, or returns nothing if the build could not make it.
   *
   * @param owner a class of the plugin
   * @param name the library's name without prefix and suffix
   * @throws HardsatException if it is there and cannot be loaded
   */
  public static Optional<NativeLibrary> load(Class<?> owner, String name) {
    String file = System.mapLibraryName(name);
    try {
      Optional<Path> unpacked = Jna.unpacked(file);
      if (unpacked.isPresent()) {
        return Optional.of(Jna.open(unpacked.get()));
      }
      try (InputStream bytes = owner.getResourceAsStream("/META-INF/native/" + file)) {
        if (bytes == null) {
          return Optional.empty();
        }
        try (UnpackedLibrary library = UnpackedLibrary.of(file, bytes)) {
          return Optional.of(Jna.open(library.file()));
        }
      }
    } catch (IOException e) {
      throw new HardsatException("cannot load " + file + ": " + e.getMessage(), e);
    }
  }
}
