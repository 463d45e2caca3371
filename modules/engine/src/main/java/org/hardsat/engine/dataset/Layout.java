package org.hardsat.engine.dataset;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hardsat.cnf.io.Compression;
import org.hardsat.store.Drafts;
import org.hardsat.store.FormatFile;
import org.hardsat.store.Lock;

/**
 * The names in a dataset's folder. Every path comes from an index, never from the manifest, which
 * therefore cannot point outside the folder.
 *
 * @param folder the dataset
 * @param compression how its formulas are compressed
 */
record Layout(Path folder, Compression compression) {
  private static final String PARTS = ".parts";
  private static final String INSTANCE = "\\d{6,}\\.(cnf(\\.xz|\\.gz)?|cert)";
  private static final Pattern INSTANCE_NAME = Pattern.compile(INSTANCE);
  private static final Pattern OWN_NAME =
      Pattern.compile(INSTANCE + "|manifest\\.jsonl|dataset\\.json");

  static boolean isInstance(String name) {
    return INSTANCE_NAME.matcher(name).matches();
  }

  /** Returns whether this is a range that a runner makes for another dataset. */
  boolean isPart() {
    Path parent = folder.getParent();
    return parent != null && parent.endsWith(PARTS);
  }

  Path lock() {
    return folder.resolve(Lock.NAME);
  }

  Path description() {
    return folder.resolve(FormatFile.DATASET.fileName());
  }

  Path manifest() {
    return folder.resolve("manifest.jsonl");
  }

  /** Returns the folder of all that a runner keeps while it works. */
  Path parts() {
    return folder.resolve(PARTS);
  }

  String formulaName(long index) {
    return stem(index) + ".cnf" + compression.suffix();
  }

  Path formula(long index) {
    return folder.resolve(formulaName(index));
  }

  Path certificate(long index) {
    return folder.resolve(stem(index) + ".cert");
  }

  private static String stem(long index) {
    String digits = Long.toString(index);
    return "0".repeat(Math.max(0, 6 - digits.length())) + digits;
  }

  void deleteDrafts() throws IOException {
    Drafts.deleteIn(folder, OWN_NAME.asMatchPredicate());
  }

  void deleteInstances() throws IOException {
    Drafts.delete(folder, Layout::isInstance);
  }
}
