package org.hardsat.engine.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hardsat.engine.plugin.Version;
import org.hardsat.store.FormatFile;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code dataset.json}. Its range is that of the rows when a run last finished,
 * whatever was asked for, so a dataset that was extended has the bytes of one that was made at
 * once.
 *
 * @param seed the seed
 * @param recipe the recipe, with every default spelled out
 * @param compress the compression of formulas
 * @param bare whether formulas have no comments
 * @param certify whether formulas have certificates
 * @param from the first index of the range
 * @param count the size of the range, which is 0 until a run has finished
 * @param others the file as it was read or started, for the keys that a run leaves as they are
 */
public record DatasetDescription(
    long seed,
    Map<?, ?> recipe,
    String compress,
    boolean bare,
    boolean certify,
    long from,
    long count,
    Map<String, @Nullable Object> others) {

  static DatasetDescription of(Map<?, ?> recipe, long seed, Destination output) {
    return new DatasetDescription(
        seed,
        recipe,
        output.compression().name().toLowerCase(Locale.ROOT),
        output.isBare(),
        output.isCertified(),
        output.first(),
        0,
        Collections.singletonMap("version", Version.current()));
  }

  /** Reads a folder's file, unless it is missing or damaged. One of a later format is refused. */
  public static Optional<DatasetDescription> read(Path folder) {
    Map<String, @Nullable Object> json =
        FormatFile.DATASET.read(folder).orElseGet(LinkedHashMap::new);
    return json.get("seed") instanceof Long seed
            && json.get("recipe") instanceof Map<?, ?> recipe
            && json.get("compress") instanceof String compress
            && json.get("bare") instanceof Boolean bare
            && json.get("certify") instanceof Boolean certify
            && json.getOrDefault("from", 0L) instanceof Long from
            && json.getOrDefault("count", 0L) instanceof Long count
            && Math.min(from, count) >= 0
            && count - 1 <= DatasetLayout.MAX_INDEX - from
        ? Optional.of(
            new DatasetDescription(seed, recipe, compress, bare, certify, from, count, json))
        : Optional.empty();
  }

  /**
   * Writes the file.
   *
   * @param synced whether to wait until the disk has it
   */
  public void write(Path folder, boolean synced) throws IOException {
    Map<String, @Nullable Object> json = new LinkedHashMap<>(others);
    json.put("seed", seed);
    json.put("recipe", recipe);
    json.put("compress", compress);
    json.put("bare", bare);
    json.put("certify", certify);
    json.put("from", from);
    json.put("count", count);
    FormatFile.DATASET.write(folder, json, synced);
  }

  DatasetDescription certified() {
    return new DatasetDescription(seed, recipe, compress, bare, true, from, count, others);
  }

  public DatasetDescription finished(long first, long end) {
    return new DatasetDescription(
        seed, recipe, compress, bare, certify, first, end - first, others);
  }

  boolean isFinished(long index) {
    return index >= from && index - from < count;
  }

  /** Says how this differs from what a run wants, in anything that decides formulas or rows. */
  public Optional<String> differenceFrom(DatasetDescription wanted) {
    for (Map.Entry<?, ?> part : recipe.entrySet()) {
      if (!Objects.equals(part.getValue(), wanted.recipe.get(part.getKey()))) {
        return Optional.of(part.getKey() + " " + part.getValue());
      }
    }
    if (!recipe.equals(wanted.recipe)) {
      return Optional.of(recipe.toString());
    } else if (seed != wanted.seed) {
      return Optional.of("Recipe.seed(" + seed + ")");
    } else if (!compress.equals(wanted.compress)) {
      return Optional.of(
          compress.equals("none") ? "no Output.compress()" : "Output.compress(" + compress + ")");
    } else if (bare != wanted.bare) {
      return Optional.of(bare ? "Output.bare()" : "no Output.bare()");
    }
    return Optional.empty();
  }
}
