package org.hardsat.cert;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hardsat.cert.evidence.Claims;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Fields;

/** Checks a dataset with no solver: its list of files, each formula's size and hash, each claim. */
public final class Verifier {
  private static final String DESCRIPTION = "dataset.json";
  private static final Pattern FORMULA_OR_CERTIFICATE =
      Pattern.compile("(?is)[^.].*\\.(cert|cnf(\\.(gz|xz|bz2))?)");

  private final Folder folder;
  private final boolean certified;
  private final ExecutorService threads;
  private final int window;
  private final Consumer<Failure> failures;
  private final Verification verification = new Verification();
  private final Queue<Future<RowCheck>> running = new ArrayDeque<>();
  private final Listing listed = new Listing();
  private long lastIndex = -1;

  private Verifier(Folder folder, boolean certified, int jobs, Consumer<Failure> failures) {
    this.folder = folder;
    this.certified = certified;
    this.threads = Executors.newFixedThreadPool(jobs);
    this.window = 4 * jobs;
    this.failures = failures;
  }

  /**
   * Checks a dataset, going on after each failure.
   *
   * @param jobs how many formulas to check at once
   * @param failures takes each failure, in the manifest's order, on the calling thread
   * @throws HardsatException if the folder is not a dataset of a known format
   */
  public static Verification verify(Path dataset, int jobs, Consumer<Failure> failures) {
    Folder folder = new Folder(dataset);
    boolean certified = describe(folder).get("certify").equals(Optional.of(true));
    Verifier verifier = new Verifier(folder, certified, jobs, failures);
    try {
      verifier.checkRows();
      verifier.checkNothingIsUnlisted();
      return verifier.verification;
    } finally {
      verifier.threads.shutdownNow();
    }
  }

  private static Fields describe(Folder folder) {
    if (!folder.has(DESCRIPTION)) {
      String cause = Files.isDirectory(folder.path()) ? "no " + DESCRIPTION : "not a folder";
      throw new HardsatException(
          folder.path() + ": " + cause + "; name a dataset that gen or transform wrote with -o");
    }
    String name = folder.path().resolve(DESCRIPTION).toString();
    Fields description;
    try (InputStream in = folder.open(DESCRIPTION)) {
      description = Json.object(in.readNBytes(Manifest.MAX_ROW));
    } catch (IOException e) {
      throw new HardsatException(name + ": not a plain file of JSON; restore it from a copy", e);
    }
    if (!description.get("format").equals(Optional.of(1L))) {
      throw new HardsatException(name + ": not format 1; use the release of hardsat that wrote it");
    }
    return description;
  }

  private void checkRows() {
    try (InputStream in = folder.open(Manifest.NAME)) {
      Manifest.read(in, this::startRow, this::failLine);
      if (lastIndex < 0 && verification.passed()) {
        failLine(1, "no rows; run the dataset's command again");
      }
    } catch (IOException e) {
      Deadline.none().check();
      finishRows(0);
      fail(new Failure(Manifest.NAME, "manifest", String.valueOf(e.getMessage())));
    }
    finishRows(0);
  }

  private void startRow(Fields row, long line) {
    if (!(row.get("index").orElse(null) instanceof Long index) || index < 0) {
      failLine(line, "the row has no index");
      return;
    } else if (index <= lastIndex) {
      failLine(line, "index " + index + " is a duplicate or out of order, after " + lastIndex);
      return;
    } else if (lastIndex >= 0 && index > lastIndex + 1) {
      failLine(line, "rows are missing between index " + lastIndex + " and " + index);
    }
    lastIndex = index;
    if (row.get("error").isPresent() && row.get("hash.gbd").isEmpty() && Claims.of(row).isEmpty()) {
      verification.addErrorRow();
    } else if (!(row.get("file").orElse(null) instanceof String file)
        || Folder.indexOf(file) != index) {
      String name = row.get("file").orElse("nothing").toString();
      failLine(line, "file " + name + " is not the name of formula " + index + " in this folder");
    } else {
      listed.add(file);
      running.add(threads.submit(() -> RowCheck.of(folder, file, row, certified)));
      finishRows(window);
    }
  }

  /** Takes the results of the oldest rows, until no more than {@code left} are running. */
  private void finishRows(int left) {
    while (running.size() > left) {
      try {
        RowCheck row = running.remove().get();
        verification.add(row);
        row.failures.forEach(this::fail);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new DeadlineException();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw new IllegalStateException(e.getCause());
      }
    }
  }

  private void checkNothingIsUnlisted() {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.path())) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (!listed.covers(name) && FORMULA_OR_CERTIFICATE.matcher(name).matches()) {
          fail(new Failure(name, "manifest", "unlisted; resume the run, or remove the file"));
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      throw new HardsatException(folder.path() + ": cannot be listed; make it readable", e);
    }
  }

  private void failLine(long line, String cause) {
    finishRows(0);
    fail(new Failure(Manifest.NAME, "line " + line, cause));
  }

  private void fail(Failure failure) {
    verification.addFailure();
    failures.accept(failure);
  }
}
