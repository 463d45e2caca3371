package org.hardsat.engine.run;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.folder.DatasetDescription;
import org.hardsat.engine.folder.DatasetLayout;
import org.hardsat.engine.folder.FileCheck;
import org.hardsat.engine.folder.ManifestReader;
import org.hardsat.extension.Fields;
import org.hardsat.store.Failures;
import org.hardsat.store.JsonLines;
import org.hardsat.store.Lock;
import org.hardsat.store.PlainFiles;

/** The ranges of a dataset that other processes make, each as a dataset in {@code .parts}. */
public final class Parts {
  /** Takes the row of the next instance, whose files have been moved into the dataset. */
  interface Rows {
    void append(byte[] line, Fields row) throws IOException;
  }

  private record Range(long from, long count) {
    long end() {
      return from + count;
    }
  }

  private static final Pattern NAME = Pattern.compile("(\\d{1,16})\\+(\\d{1,16})");

  private final InstanceFiles instances;
  private final PartCommands commands;
  private final Path root;

  Parts(InstanceFiles instances, PartCommands commands) {
    this.commands = commands;
    this.instances = instances;
    this.root = instances.layout().parts();
  }

  private DatasetLayout layout(Range range) {
    return new DatasetLayout(
        root.resolve(range.from + "+" + range.count), instances.layout().compression());
  }

  /** Returns the arguments of the command that makes a part. */
  public List<String> command(long from, long count) {
    return commands.of(instances, from, count, layout(new Range(from, count)).folder());
  }

  /** Returns how many rows a part has. */
  public long rows(long from, long count) {
    DatasetLayout part = layout(new Range(from, count));
    long rows = 0;
    try (ManifestReader manifest = new ManifestReader(part)) {
      while (manifest.next().isPresent()) {
        rows++;
      }
      return rows;
    } catch (IOException e) {
      throw Failures.cannot("read", part.manifest(), e);
    }
  }

  /** Returns a folder for the runner's own files. */
  public Path scratch() {
    Path scratch = root.resolve("runner");
    try {
      return Files.createDirectories(scratch);
    } catch (IOException e) {
      throw Failures.cannot("write", scratch, e);
    }
  }

  /** Takes every instance that continues the job, from parts that are not being written. */
  @SuppressWarnings("try") // The lock is held, not called.
  void merge(DatasetRun job, Rows rows) throws IOException {
    for (Range range : ranges()) {
      if (range.from > job.next()) {
        break;
      }
      DatasetLayout part = layout(range);
      Optional<Lock> free = Lock.tryTake(part.lock(), () -> {});
      if (free.isPresent()) {
        boolean sound;
        try (Lock lock = free.get()) {
          sound = job.next() >= range.end() || take(part, job, rows);
        }
        if (!sound) {
          job.warn(part.folder() + " is damaged, so the rest of its instances are made again");
        }
        if (!sound || job.next() >= range.end()) {
          PlainFiles.deleteAll(part.folder());
        }
      }
    }
  }

  /** Returns false at an instance that is not whole, as after a node has lost its power. */
  private boolean take(DatasetLayout part, DatasetRun job, Rows rows) throws IOException {
    DatasetDescription description = DatasetDescription.read(part.folder()).orElse(null);
    if (description == null) {
      return !PlainFiles.taken(part.description());
    }
    if (description.differenceFrom(instances.description()).isPresent()
        || description.certify() != instances.description().certify()) {
      throw new HardsatException(part.folder() + " was made with other options; remove it");
    }
    FileCheck files = new FileCheck(part, description);
    try (ManifestReader manifest = new ManifestReader(part)) {
      for (var row = manifest.next(); row.isPresent(); row = manifest.next()) {
        Failures.stopIfInterrupted();
        long index = row.get().index();
        if (index == job.next() && index < job.end()) {
          if (!row.get().censored()) {
            // A merge that was killed has moved some of the files already.
            if (!files.areWhole(row.get(), part, instances.layout())) {
              return false;
            }
            instances.moveIn(index, part.formula(index), part.certificate(index), false);
          }
          rows.append(manifest.bytes(), JsonLines.flat(row.get().fields()));
        }
      }
    }
    return true;
  }

  private List<Range> ranges() throws IOException {
    List<Range> ranges = new ArrayList<>();
    if (Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> folders = Files.newDirectoryStream(root)) {
        for (Path folder : folders) {
          Matcher name = NAME.matcher(folder.getFileName().toString());
          if (name.matches() && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            ranges.add(new Range(Long.parseLong(name.group(1)), Long.parseLong(name.group(2))));
          }
        }
      }
    }
    ranges.sort(Comparator.comparingLong(Range::from));
    return ranges;
  }

  /** Removes the runner's folder, unless it holds work for a larger count. */
  void deleteIfMerged() throws IOException {
    if (ranges().isEmpty()) {
      PlainFiles.deleteAll(root);
    }
  }
}
