package org.hardsat.engine.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hardsat.cnf.io.Compression;
import org.hardsat.store.Drafts;
import org.hardsat.store.FormatFile;
import org.hardsat.store.Lock;
import org.hardsat.store.PlainFiles;

/**
 * The names in a dataset's folder. Every path comes from an index, never from the manifest, which
 * therefore cannot point outside the folder.
 *
 * @param folder the dataset
 * @param compression how its formulas are compressed
 */
public record DatasetLayout(Path folder, Compression compression) {
  /** The highest index of an instance, which every reader of JSON still holds exactly. */
  public static final long MAX_INDEX = 999_999_999_999_999L;

  private static final String PARTS = ".parts";
  private static final String INSTANCE = "\\d{6,}\\.(cnf(\\.xz|\\.gz)?|cert)";
  private static final Pattern INSTANCE_NAME = Pattern.compile(INSTANCE);
  private static final Pattern OWN_NAME =
      Pattern.compile(INSTANCE + "|manifest\\.jsonl|dataset\\.json");

  static boolean isInstance(String name) {
    return INSTANCE_NAME.matcher(name).matches();
  }

  /** Returns whether a file is one that a dataset in that folder would take for its instance. */
  public static boolean owns(Path folder, Path file) {
    return isInstance(String.valueOf(file.getFileName())) && PlainFiles.isIn(folder, file);
  }

  /** Returns whether this is a range that a runner makes for another dataset. */
  public boolean isPart() {
    Path parent = folder.getParent();
    return parent != null && parent.endsWith(PARTS);
  }

  public Path lock() {
    return folder.resolve(Lock.NAME);
  }

  public Path description() {
    return folder.resolve(FormatFile.DATASET.fileName());
  }

  public Path manifest() {
    return folder.resolve("manifest.jsonl");
  }

  /** Returns the folder of all that a runner keeps while it works. */
  public Path parts() {
    return folder.resolve(PARTS);
  }

  public String formulaName(long index) {
    return stem(index) + ".cnf" + compression.suffix();
  }

  public Path formula(long index) {
    return folder.resolve(formulaName(index));
  }

  public Path certificate(long index) {
    return folder.resolve(stem(index) + ".cert");
  }

  private static String stem(long index) {
    String digits = Long.toString(index);
    return "0".repeat(Math.max(0, 6 - digits.length())) + digits;
  }

  public void deleteDrafts() throws IOException {
    Drafts.deleteIn(folder, OWN_NAME.asMatchPredicate());
  }

  void deleteInstances() throws IOException {
    Drafts.delete(folder, DatasetLayout::isInstance);
  }
}
