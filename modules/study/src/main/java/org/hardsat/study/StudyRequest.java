package org.hardsat.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What to run.
 *
 * @param study the name of a built-in study, or a file
 * @param output the folder of the run
 * @param scale which sizes
 * @param parts the parts to run, or none for all
 * @param folder the formulas for parts that read a folder
 * @param seed replaces the file's seed
 * @param count replaces the count of every part
 * @param timeout replaces the time limit of every part, in seconds
 * @param force whether the folder may hold another study
 */
public record StudyRequest(
    String study,
    Path output,
    Scale scale,
    List<String> parts,
    Optional<Path> folder,
    Optional<Long> seed,
    Optional<Long> count,
    Optional<Double> timeout,
    boolean force) {
  /** The sizes that a study file gives. */
  public enum Scale {
    QUICK,
    PAPER
  }
}
