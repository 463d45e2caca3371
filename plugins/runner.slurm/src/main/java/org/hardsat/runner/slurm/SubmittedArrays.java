package org.hardsat.runner.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.store.Drafts;
import org.hardsat.store.Failures;

/**
 * What has been submitted, kept beside the dataset for a run that comes back.
 *
 * <p>Each array has a folder with the name of its job. The folder is written before sbatch is
 * called, and tasks are found in the queue by that name. So no moment of a kill leaves a job that
 * the next run does not know.
 */
final class SubmittedArrays {
  private static final String RANGES = "ranges";
  private static final String CLUSTERS = "clusters";
  private static final String PEERS = "peers";
  private static final String REPORTED = "reported";
  private static final Pattern RANGE = Pattern.compile("(\\d{1,18}) (\\d{1,18}) (\\d{1,9})");

  private static final Pattern PREFIX = Pattern.compile("hardsat-\\p{XDigit}{12}-");

  private final Path root;
  private final BatchScript script;
  private final String prefix;
  private int arrays;

  SubmittedArrays(Path scratch, BatchScript script) {
    this.script = script;
    try {
      root = scratch.toRealPath();
      UUID place = UUID.nameUUIDFromBytes(root.toString().getBytes(StandardCharsets.UTF_8));
      prefix = "hardsat-" + place.toString().substring(24) + "-";
    } catch (IOException e) {
      throw failure(scratch, e);
    }
  }

  static Path script(Path array) {
    return array.resolve("script.sh");
  }

  /** Returns the {@link #prefix} in a job's name, or "" if the job is not hardsat's. */
  static String prefixOf(String name) {
    Matcher prefix = PREFIX.matcher(name);
    return prefix.lookingAt() ? prefix.group() : "";
  }

  /** Returns how the name of every job for this dataset's folder starts. */
  String prefix() {
    return prefix;
  }

  /** Returns whether a job is for the dataset that is in the folder now. */
  boolean knows(String name) {
    return Files.exists(root.resolve(name).resolve(RANGES));
  }

  /** Returns the tasks of earlier runs, the oldest first. */
  List<Task> read() {
    List<Task> tasks = new ArrayList<>();
    try {
      for (Path array : arrays()) {
        arrays++;
        List<String> lines = Files.readAllLines(array.resolve(RANGES), StandardCharsets.ISO_8859_1);
        for (int slot = 0; slot < lines.size(); slot++) {
          Matcher line = RANGE.matcher(lines.get(slot));
          if (!line.matches()) {
            throw new HardsatException(array.resolve(RANGES) + " is damaged; remove its folder");
          }
          long from = Long.parseLong(line.group(1));
          long end = Long.parseLong(line.group(2));
          tasks.add(
              new Task(array, slot, new IndexRange(from, end, Integer.parseInt(line.group(3)))));
        }
      }
      return tasks;
    } catch (IOException e) {
      throw failure(root, e);
    }
  }

  /** Returns where the arrays were sent, which the user's variables may no longer say. */
  Set<String> clusters() {
    Set<String> clusters = new TreeSet<>();
    try {
      for (Path array : arrays()) {
        clusters.addAll(linesIfAny(array.resolve(CLUSTERS)));
      }
      return clusters;
    } catch (IOException e) {
      throw failure(root, e);
    }
  }

  /** Returns the prefixes of the datasets that this one last shared its queue with. */
  List<String> peers() {
    try {
      return linesIfAny(root.resolve(PEERS));
    } catch (IOException e) {
      throw failure(root, e);
    }
  }

  void recordPeers(Set<String> prefixes) {
    try {
      replace(root.resolve(PEERS), prefixes);
    } catch (IOException e) {
      throw failure(root, e);
    }
  }

  /** Writes the folder of a new array, and returns its tasks. */
  List<Task> add(List<IndexRange> ranges, String clusters) {
    // The random part tells it from the arrays of a dataset that --force has replaced.
    String unique = UUID.randomUUID().toString().substring(0, 8);
    Path array = root.resolve(String.format(Locale.ROOT, "%s%06d-%s", prefix, arrays++, unique));
    List<Task> tasks = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (IndexRange range : ranges) {
      tasks.add(new Task(array, tasks.size(), range));
      lines.add(range.from() + " " + range.end() + " " + range.losses());
    }
    try {
      Files.createDirectory(array);
      Files.writeString(script(array), script.text(array, ranges));
      Files.write(array.resolve(CLUSTERS), List.of(clusters));
      replace(array.resolve(RANGES), lines);
      return tasks;
    } catch (IOException e) {
      throw failure(array, e);
    }
  }

  /** Notes that the user has been told of a failure, so that the next run tries anew. */
  void markReported(Path array) {
    try {
      Files.write(array.resolve(REPORTED), new byte[0]);
    } catch (IOException e) {
      throw failure(array, e);
    }
  }

  boolean isReported(Task task) {
    return Files.exists(task.array().resolve(REPORTED));
  }

  private List<Path> arrays() throws IOException {
    try (Stream<Path> folders = Files.list(root)) {
      return folders.filter(folder -> Files.exists(folder.resolve(RANGES))).sorted().toList();
    }
  }

  private static void replace(Path file, Collection<String> lines) throws IOException {
    String text = lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    Drafts.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static List<String> linesIfAny(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  private static HardsatException failure(Path path, IOException cause) {
    return Failures.cannot("keep the list of tasks in", path, cause);
  }
}
