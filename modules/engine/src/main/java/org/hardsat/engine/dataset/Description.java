package org.hardsat.engine.dataset;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.rows.Json;

/**
 * The content of {@code dataset.json}. It holds no count and no first index, so a dataset that was
 * extended has the same bytes as one that was made at once.
 *
 * @param version the release that started the dataset
 * @param seed the seed
 * @param recipe the recipe, with every default spelled out
 * @param compress the compression of formulas
 * @param bare whether formulas have no comments
 * @param certify whether formulas have certificates
 */
record Description(
    String version, long seed, Map<?, ?> recipe, String compress, boolean bare, boolean certify) {
  private static final Long FORMAT = 1L;
  private static final long MAX_BYTES = 1 << 24;

  static Description of(Map<?, ?> recipe, long seed, Destination output) {
    String compress = output.compression().name().toLowerCase(Locale.ROOT);
    return new Description(
        Hardsat.version(), seed, recipe, compress, output.isBare(), output.isCertified());
  }

  /** Reads a file, unless it is damaged, or of a format that this release does not know. */
  static Optional<Description> read(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
      return Optional.empty();
    }
    Map<?, ?> json = Json.object(Files.readAllBytes(file)).orElse(Map.of());
    return FORMAT.equals(json.get("format"))
            && json.get("version") instanceof String version
            && json.get("seed") instanceof Long seed
            && json.get("recipe") instanceof Map<?, ?> recipe
            && json.get("compress") instanceof String compress
            && json.get("bare") instanceof Boolean bare
            && json.get("certify") instanceof Boolean certify
        ? Optional.of(new Description(version, seed, recipe, compress, bare, certify))
        : Optional.empty();
  }

  void write(Path file) throws IOException {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("version", version);
    json.put("seed", seed);
    json.put("recipe", recipe);
    json.put("compress", compress);
    json.put("bare", bare);
    json.put("certify", certify);
    try (OutputStream out = Drafts.create(file)) {
      out.write(Json.document(json));
    }
    Drafts.publish(file);
  }

  Description certified() {
    return new Description(version, seed, recipe, compress, bare, true);
  }

  /** Says how this differs from what a run wants, in anything that decides formulas or rows. */
  Optional<String> differenceFrom(Description wanted) {
    for (Map.Entry<?, ?> part : recipe.entrySet()) {
      if (!Objects.equals(part.getValue(), wanted.recipe.get(part.getKey()))) {
        return Optional.of(part.getKey() + " " + part.getValue());
      }
    }
    if (!recipe.equals(wanted.recipe)) {
      return Optional.of(recipe.toString());
    } else if (seed != wanted.seed) {
      return Optional.of("--seed " + seed);
    } else if (!compress.equals(wanted.compress)) {
      return Optional.of(compress.equals("none") ? "no --compress" : "--compress " + compress);
    } else if (bare != wanted.bare) {
      return Optional.of(bare ? "--bare" : "no --bare");
    }
    return Optional.empty();
  }
}
