package org.hardsat.study.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.store.Drafts;
import org.hardsat.store.Failures;
import org.hardsat.store.FormatFile;
import org.hardsat.store.JsonLines;
import org.hardsat.store.Lock;
import org.hardsat.store.PlainFiles;
import org.hardsat.study.file.Overrides;
import org.hardsat.study.file.StudyReader;
import org.hardsat.study.file.Toml;
import org.jspecify.annotations.Nullable;

/**
 * The folder of a run. It holds the study and the options that it was started with, so that a
 * report needs nothing else, and no run goes on with another study unasked.
 *
 * @param path where it is
 */
public record StudyFolder(Path path) {
  /** The files that a report writes. */
  public static final String RESULTS = "results.csv";

  public static final String SUMMARY = "summary.csv";
  public static final String COMPARISON = "comparison.csv";
  public static final String REPORT = "report.html";

  static final String DATA = "data";

  private static final String STUDY = "study.toml";
  private static final String OPTIONS = FormatFile.STUDY.fileName();
  private static final List<String> REPORTED = List.of(RESULTS, SUMMARY, COMPARISON, REPORT);
  private static final Duration LONGEST_REPORT = Duration.ofHours(1);

  /** Does some work while no other run does. */
  @SuppressWarnings("try") // The lock is held, not called.
  public <T> T locked(Supplier<T> work) {
    try (Lock lock = Lock.ofFolder(path, this::deleteDraftsOfRun)) {
      return work.get();
    } catch (IOException e) {
      throw Failures.cannot("write", path, e);
    }
  }

  private void deleteDraftsOfRun() throws IOException {
    Drafts.deleteIn(path, List.of(STUDY, OPTIONS)::contains);
    Drafts.deleteIn(resolve(DATA), name -> name.matches(".*-\\p{XDigit}{16}\\.jsonl"));
  }

  /**
   * Reads the rows and writes a report. It may be asked for during a run, so reports take turns.
   */
  @SuppressWarnings("try") // The lock is held, not called.
  public <T> T reporting(Supplier<T> work) {
    try (Lock lock =
        Lock.ofFile(
            path.resolve(REPORT),
            LONGEST_REPORT,
            () -> Drafts.deleteIn(path, REPORTED::contains))) {
      return work.get();
    } catch (IOException e) {
      throw Failures.cannot("write", path, e);
    }
  }

  /** Makes this the folder of a study, unless it holds another or files of the user's. */
  public void claim(Toml study, Overrides options, boolean force) {
    Map<String, @Nullable Object> json = FormatFile.STUDY.read(path).orElseGet(LinkedHashMap::new);
    if (!force) {
      obstacle(study, options)
          .ifPresent(
              problem -> {
                throw new HardsatException(
                    problem + "; choose another folder, or go on here with --force");
              });
    }
    json.put("scale", options.scale());
    json.put("seed", options.seed().orElse(null));
    json.put("count", options.count().orElse(null));
    json.put("timeout", options.timeout().orElse(null));
    // The file that is being run may be this very one.
    if (force || !has(STUDY) || !study().text().equals(study.text())) {
      write(STUDY, out -> out.write(study.text().getBytes(StandardCharsets.UTF_8)));
    }
    try {
      FormatFile.STUDY.write(path, json, false);
    } catch (IOException e) {
      throw Failures.cannot("write", path.resolve(OPTIONS), e);
    }
  }

  private Optional<String> obstacle(Toml study, Overrides options) {
    if (has(STUDY) && !study().saysTheSameAs(study)) {
      return Optional.of(path + " holds another study, or an earlier form of this one");
    } else if (has(OPTIONS)) {
      return Optional.of(options())
          .filter(earlier -> !earlier.equals(options))
          .map(earlier -> path + " was started with " + earlier.options());
    }
    return Stream.concat(REPORTED.stream(), Stream.of(FormatFile.DATASET.fileName()))
        .filter(this::has)
        .findFirst()
        .map(name -> path.resolve(name) + " is not from a study");
  }

  private boolean has(String name) {
    return PlainFiles.taken(path.resolve(name));
  }

  /** Returns a path within the folder, and refuses one that a link could lead out of it. */
  Path resolve(String name) {
    Path within = path;
    try {
      for (Path step : path.getFileSystem().getPath(name)) {
        within = PlainFiles.checked(within.resolve(step));
      }
      return within;
    } catch (IOException e) {
      throw Failures.cannot("read", within, e);
    }
  }

  /** Returns the study that was run here. */
  public Toml study() {
    return Toml.read(resolve(STUDY));
  }

  /** Returns the options that it was run with. */
  public Overrides options() {
    if (!has(OPTIONS)) {
      throw new HardsatException(
          path + " has no " + OPTIONS + "; give the folder that study run wrote with -o");
    }
    Map<String, @Nullable Object> json = FormatFile.STUDY.read(path).orElseThrow(this::damaged);
    if (!(json.get("scale") instanceof String scale && Overrides.SCALES.contains(scale))) {
      throw damaged();
    }
    return new Overrides(
        scale,
        option(json.get("seed"), Long.class, seed -> true),
        option(json.get("count"), Long.class, n -> n >= 1 && n <= StudyReader.MOST_ROWS),
        option(json.get("timeout"), Double.class, s -> s >= 0 && Double.isFinite(s)));
  }

  private <T> Optional<T> option(@Nullable Object value, Class<T> type, Predicate<T> valid) {
    if (value != null && !(type.isInstance(value) && valid.test(type.cast(value)))) {
      throw damaged();
    }
    return Optional.ofNullable(value).map(type::cast);
  }

  private HardsatException damaged() {
    return new HardsatException(
        path.resolve(OPTIONS) + " is damaged; run the study again with --force");
  }

  /** Returns the rows of a dataset as {@link #rows} does, unless it has a later format. */
  List<Map<String, @Nullable Object>> rowsOfDataset(String name, long most) {
    FormatFile.DATASET.read(resolve(name));
    return rows(name + "/manifest.jsonl", most);
  }

  /** Returns at most that many rows of a file, up to the first that is not whole. */
  List<Map<String, @Nullable Object>> rows(String name, long most) {
    Path file = resolve(name);
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    try (JsonLines lines = new JsonLines(file)) {
      while (rows.size() < most && lines.advance()) {
        Map<String, @Nullable Object> row = lines.object().orElse(null);
        if (row == null) {
          break;
        }
        rows.add(new LinkedHashMap<>(JsonLines.flat(row).asMap()));
      }
      return rows;
    } catch (IOException e) {
      throw Failures.cannot("read", file, e);
    }
  }

  /**
   * Writes a file of this folder, whole or not at all. The caller holds the lock that covers it.
   */
  public void write(String name, Drafts.Content content) {
    Path file = resolve(name);
    try {
      Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Drafts.write(file, content);
    } catch (IOException | UncheckedIOException e) {
      throw Failures.cannot("write", file, e);
    }
  }

  /** Removes a file that an earlier form of the study wrote. */
  public void delete(String name) {
    try {
      Files.deleteIfExists(path.resolve(name));
    } catch (IOException e) {
      throw Failures.cannot("remove", path.resolve(name), e);
    }
  }
}
