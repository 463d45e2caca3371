package org.hardsat.analysis;

/** The installed measures. An extension that is told a field by its name has this injected. */
@FunctionalInterface
public interface MeasureCatalog {
  /**
   * Returns the measure that gives a field, ready to run.
   *
   * @throws org.hardsat.extension.UsageException suggesting the nearest field, if none gives it
   */
  Measure giving(String field);
}
