package org.hardsat.analysis.count;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The counts of components met before, in bounded memory: when the young generation is full, the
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
    ComponentModels counts = young.get(component);
    if (counts == null && !old.isEmpty()) {
      counts = old.get(component);
      if (counts != null) {
        put(component, counts);
      }
    }
    return counts;
  }

  void put(Component component, ComponentModels counts) {
    young.put(component, counts);
    bytes += BYTES_OF_AN_ENTRY + 4L * component.key.length + counts.bytes();
    if (bytes > generationBytes) {
      old = young;
      young = new HashMap<>();
      bytes = 0;
    }
  }
}
