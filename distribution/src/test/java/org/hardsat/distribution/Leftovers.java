package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;

/** What a run that was cut off may leave, beside the files of an unbroken one. */
final class Leftovers {
  private Leftovers() {}

  static boolean isHidden(Path file) {
    return file.getFileName().toString().startsWith(".");
  }

  /**
   * Asserts that every file under a final name is whole. A file of rows may have fewer, and a
   * dataset may count fewer as finished.
   */
  static void assertWhole(Map<Path, String> left, Map<Path, String> unbroken) {
    left.forEach(
        (file, text) -> {
          if (isHidden(file)) {
            return;
          }
          assertThat(unbroken).containsKey(file);
          String whole = unbroken.getOrDefault(file, "");
          if (file.endsWith("dataset.json")) {
            assertThat(uncounted(text)).as("%s", file).isEqualTo(uncounted(whole));
          } else if (file.toString().endsWith(".jsonl") && !file.endsWith("index.jsonl")) {
            assertThat(whole).as("%s", file).startsWith(text);
            assertThat(text.isEmpty() || text.endsWith("\n")).as("%s is torn", file).isTrue();
          } else {
            assertThat(text).as("%s", file).isEqualTo(whole);
          }
        });
  }

  private static String uncounted(String description) {
    return description.replaceFirst("\"count\": \\d+", "");
  }
}
