package org.hardsat.solver.bitset;

import com.sun.jna.NativeLibrary;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.UsageException;
import org.hardsat.solver.jna.BundledLibrary;
import org.jspecify.annotations.Nullable;

/** The build of the kernel that suits this CPU, loaded on first use. */
final class Kernel {
  /** The builds, in the order that {@code hardsat_cpu_level} counts them. */
  private static final List<String> LEVELS = List.of("portable", "avx2", "avx512");

  private record Loaded(String level, NativeLibrary library) {}

  private static volatile @Nullable Loaded loaded;

  private Kernel() {}

  static NativeLibrary library() {
    return loaded().library();
  }

  static String level() {
    return loaded().level();
  }

  /** A wrong {@code HARDSAT_CPU} is thrown, not returned: it must not pass for a missing kernel. */
  static Optional<String> whyUnavailable() {
    try {
      loaded();
      return Optional.empty();
    } catch (UsageException e) {
      throw e;
    } catch (HardsatException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private static Loaded loaded() {
    Loaded known = loaded;
    return known != null ? known : load();
  }

  private static synchronized Loaded load() {
    Loaded best = loaded;
    if (best != null) {
      return best;
    }
    int allowed = allowedLevel(Objects.requireNonNullElse(System.getenv("HARDSAT_CPU"), ""));
    best =
        build(0)
            .orElseThrow(
                () ->
                    new HardsatException(
                        "it was built without a C compiler; install gcc or clang and build again,"
                            + " or use Builder.solver(\"bitset-java\")"));
    int supported = best.library().getFunction("hardsat_cpu_level").invokeInt(new Object[0]);
    for (int level = Math.min(allowed, supported); level > 0; level--) {
      Optional<Loaded> faster = build(level);
      if (faster.isPresent()) {
        best = faster.get();
        break;
      }
    }
    loaded = best;
    return best;
  }

  private static Optional<Loaded> build(int level) {
    String name = LEVELS.get(level);
    return BundledLibrary.load(Kernel.class, "hardsat-bitset-" + name)
        .map(library -> new Loaded(name, library));
  }

  static int allowedLevel(String setting) {
    int level =
        setting.isEmpty() ? LEVELS.size() : LEVELS.indexOf(setting.toLowerCase(Locale.ROOT));
    if (level < 0) {
      throw new UsageException(
          "unknown HARDSAT_CPU level '" + setting + "'; choose from " + String.join(", ", LEVELS));
    }
    return level;
  }
}
