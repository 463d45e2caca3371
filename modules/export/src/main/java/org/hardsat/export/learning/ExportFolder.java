package org.hardsat.export.learning;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.hardsat.cnf.HardsatException;
import org.hardsat.store.Drafts;
import org.hardsat.store.FormatFile;
import org.hardsat.store.Lock;
import org.hardsat.store.PlainFiles;
import org.jspecify.annotations.Nullable;

/**
 * The folder of an export. All its examples are of one set of labels and splits, as one left from
 * other splits would leak between training and test.
 *
 * @param path the folder
 * @param force whether what is in the way may be replaced
 */
record ExportFolder(Path path, boolean force) {

  private static final Pattern EXAMPLE = Pattern.compile("n\\d+-[0-9a-f]{32}\\.npz");

  /** The hash is of the clauses alone, and unused variables change the labels. */
  static String name(String split, int vars, String gbdHash) {
    return split + "/n" + vars + "-" + gbdHash + ".npz";
  }

  Path index() {
    return path.resolve("index.jsonl");
  }

  private Path description() {
    return path.resolve(FormatFile.EXPORT.fileName());
  }

  /** Keeps other runs out of the folder. */
  Lock lock() throws IOException {
    return Lock.ofFolder(
        path,
        () -> {
          Drafts.deleteIn(path, List.of("index.jsonl", FormatFile.EXPORT.fileName())::contains);
          for (String split : Splits.NAMES) {
            Drafts.deleteIn(PlainFiles.checked(path.resolve(split)), EXAMPLE.asMatchPredicate());
          }
        });
  }

  /** Starts an export, or accepts the one that is there if it has the same settings. */
  void claim(List<Label> labels, Splits splits) throws IOException {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("labels", labels.stream().map(Label::id).toList());
    json.put("split", splits.shares().stream().map(Integer::longValue).toList());
    json.put("group", splits.grouping().name().toLowerCase(Locale.ROOT));
    json.put("seed", splits.seed());
    if (PlainFiles.taken(description())) {
      Map<String, @Nullable Object> found = FormatFile.EXPORT.read(path).orElse(null);
      if (found != null && found.entrySet().containsAll(json.entrySet())) {
        return;
      }
      refuse(description() + (found == null ? " is damaged" : " has other labels or splits"));
    } else if (PlainFiles.taken(index())) {
      refuse(index() + " is not from an export");
    }
    deleteExamples();
    Files.deleteIfExists(index());
    FormatFile.EXPORT.write(path, json, false);
  }

  private void deleteExamples() throws IOException {
    for (String split : Splits.NAMES) {
      if (Files.isDirectory(path.resolve(split))) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path.resolve(split))) {
          for (Path file : files) {
            if (EXAMPLE.matcher(String.valueOf(file.getFileName())).matches()) {
              refuse(file + " is of an export with unknown settings");
              Files.delete(file);
            }
          }
        }
      }
    }
  }

  private void refuse(String reason) {
    if (!force) {
      throw new HardsatException(reason + "; choose another folder, or start over with --force");
    }
  }
}
