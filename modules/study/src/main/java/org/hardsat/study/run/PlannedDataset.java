package org.hardsat.study.run;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Recipe;
import org.hardsat.extension.Spec;
import org.jspecify.annotations.Nullable;

/**
 * The instances of one recipe that a study needs: a dataset, named by all that decides its rows. So
 * points and parts with the same recipe share one, and none is ever taken for another's.
 *
 * @param name its folder, within the study's
 * @param recipe the recipe
 * @param measures its measures
 * @param from the first index
 * @param count how many
 * @param timeout the time for each formula
 */
record PlannedDataset(
    String name,
    Recipe recipe,
    List<String> measures,
    long from,
    long count,
    Optional<Duration> timeout) {
  static PlannedDataset of(
      Hardsat engine, Recipe recipe, long from, long count, Optional<Duration> timeout) {
    Map<String, @Nullable Object> identity = new LinkedHashMap<>(engine.describe(recipe));
    identity.put("from", from);
    identity.put("timeout", timeout.map(Duration::toNanos).orElse(null));
    String family =
        Spec.parse(String.valueOf(identity.get("family"))).id().replaceAll("[^A-Za-z0-9-]", "_");
    String name = StudyFolder.DATA + "/" + family + "-" + Digests.of(identity);
    List<String> measures =
        ((List<?>) Objects.requireNonNull(identity.get("measures")))
            .stream().map(String::valueOf).toList();
    return new PlannedDataset(name, recipe, measures, from, count, timeout);
  }

  /** Returns the keys that its measures give a row. */
  List<String> fields(Hardsat engine) {
    return engine.analysis(measures.toArray(String[]::new)).columns();
  }

  /** Returns the rows that are finished and in their place, by which datasets are joined. */
  List<Map<String, @Nullable Object>> rows(StudyFolder folder) {
    List<Map<String, @Nullable Object>> rows = folder.rowsOfDataset(name, count);
    int placed = 0;
    while (placed < rows.size() && Objects.equals(rows.get(placed).get("index"), from + placed)) {
      placed++;
    }
    return rows.subList(0, placed);
  }
}
