package org.hardsat.analysis.count;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tallies of components met before, in bounded memory: when the young generation is full, the
 * old one is dropped. What it holds changes the time of a count, never the result.
 */
final class ComponentCache {
  private static final int BYTES_OF_AN_ENTRY = 112;

  private final long generationBytes;
  private Map<Component, ComponentModels> young = new HashMap<>();
  private Map<Component, ComponentModels> old = new HashMap<>();
  private long bytes;

  ComponentCache(long capacityBytes) {
    generationBytes = capacityBytes / 2;
  }

  /** Returns a cache that leaves room for another on every processor. */
  static ComponentCache sized() {
    Runtime runtime = Runtime.getRuntime();
    return new ComponentCache(
        Math.min(1L << 30, runtime.maxMemory() / 3 / runtime.availableProcessors()));
  }

  @Nullable ComponentModels get(Component component) {
    ComponentModels tally = young.get(component);
    if (tally == null && !old.isEmpty()) {
      tally = old.get(component);
      if (tally != null) {
        put(component, tally);
      }
    }
    return tally;
  }

  void put(Component component, ComponentModels tally) {
    young.put(component, tally);
    bytes += BYTES_OF_AN_ENTRY + 4L * component.key.length + tally.bytes();
    if (bytes > generationBytes) {
      old = young;
      young = new HashMap<>();
      bytes = 0;
    }
  }
}
