package org.hardsat.engine.plugin;

import java.lang.module.ModuleDescriptor;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a plugin and hardsat must agree on. */
final class PluginContract {
  private static final String OURS = "org.hardsat.";
  private static final Pattern VERSION = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})");

  /** Their types cross between hardsat and a plugin, or they hold native code. */
  private static final Set<String> SHARED =
      Set.of("com.google.guice", "jakarta.inject", "aopalliance", "org.jspecify", "com.sun.jna");

  private PluginContract() {}

  /** Returns whether a plugin must use hardsat's copy of a module, even if it brings its own. */
  static boolean isShared(String module) {
    return module.startsWith(OURS) || SHARED.contains(module);
  }

  /** Compares our version with the one that the compiler recorded in each {@code requires}. */
  static Optional<String> mismatch(ModuleDescriptor plugin, String ours) {
    return plugin.requires().stream()
        .filter(required -> required.name().startsWith(OURS))
        .flatMap(required -> required.rawCompiledVersion().stream())
        .filter(theirs -> !compatible(theirs, ours))
        .findFirst()
        .map(
            theirs ->
                "it was built for version "
                    + theirs
                    + " of hardsat's contract, and this is "
                    + ours
                    + "; build it against "
                    + ours);
  }

  /** Releases only add to the contract, and a patch release adds nothing. */
  static boolean compatible(String builtFor, String running) {
    Matcher theirs = VERSION.matcher(builtFor);
    Matcher ours = VERSION.matcher(running);
    return theirs.lookingAt()
        && ours.lookingAt()
        && Arrays.compare(numbers(theirs), numbers(ours)) <= 0;
  }

  private static int[] numbers(Matcher version) {
    return new int[] {Integer.parseInt(version.group(1)), Integer.parseInt(version.group(2))};
  }
}
