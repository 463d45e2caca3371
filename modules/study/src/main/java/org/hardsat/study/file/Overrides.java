package org.hardsat.study.file;

import java.util.List;
import java.util.Optional;

/**
 * What the command line decides about a study.
 *
 * @param scale {@code quick} or {@code paper}
 * @param seed replaces the file's seed
 * @param count replaces the count of every part
 * @param timeout replaces the time limit of every part, in seconds
 */
public record Overrides(
    String scale, Optional<Long> seed, Optional<Long> count, Optional<Double> timeout) {
  /** The scales, the default first. */
  public static final List<String> SCALES = List.of("quick", "paper");

  /** Returns them as options of the command. */
  public String options() {
    return "--scale "
        + scale
        + seed.map(value -> " --seed " + value).orElse("")
        + count.map(value -> " --count " + value).orElse("")
        + timeout.map(value -> " --timeout " + ParameterValues.text(value)).orElse("");
  }
}
