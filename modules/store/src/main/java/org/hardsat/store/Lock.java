package org.hardsat.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.HardsatException;

/**
 * The sole right to write something, held through a file that exists only meanwhile. The system
 * frees the lock of a killed process, so a file that was left behind stops nobody.
 *
 * <p>The drafts of what it covers are removed both when it is taken and when it is given up.
 */
public final class Lock implements Closeable {
  /** Removes the drafts of all that a lock covers. */
  public interface Sweep {
    /** Does so. */
    void run() throws IOException;
  }

  public static final String NAME = ".lock";

  private static final long NANOS_BETWEEN_TRIES = 20_000_000;

  /** Closing any channel to a file drops the process's lock on it, so no second one is opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;
  private final Sweep sweep;
  private boolean closed;

  private Lock(Path file, FileChannel channel, Sweep sweep) {
    this.file = file;
    this.channel = channel;
    this.sweep = sweep;
  }

  /** Makes a folder if need be, and takes its lock, or refuses if another run holds that. */
  public static Lock ofFolder(Path folder, Sweep sweep) throws IOException {
    return take(folder.resolve(NAME), folder, Duration.ZERO, sweep);
  }

  /** Takes the lock of one name, and waits that long for another run that holds it. */
  public static Lock ofFile(Path file, Duration patience, Sweep sweep) throws IOException {
    return take(file.resolveSibling("." + file.getFileName() + NAME), file, patience, sweep);
  }

  /** Takes the lock that is held through a file, or refuses in the name of what it covers. */
  public static Lock take(Path file, Path subject, Duration patience, Sweep sweep)
      throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    Deadline deadline = Deadline.after(patience);
    while (true) {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Optional<Lock> lock = tryTake(file, sweep);
      if (lock.isPresent()) {
        return lock.get();
      } else if (deadline.expired()) {
        Failures.stopIfInterrupted();
        throw new HardsatException(
            "another run is writing " + subject + "; wait for it, or choose another name");
      }
      LockSupport.parkNanos(NANOS_BETWEEN_TRIES);
    }
  }

  /** Takes the lock that is held through a file, unless another run holds it. */
  public static Optional<Lock> tryTake(Path name, Sweep sweep) throws IOException {
    Path folder = Objects.requireNonNull(name.toAbsolutePath().getParent()).toRealPath();
    Path file = folder.resolve(name.getFileName());
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    Optional<FileChannel> channel = Optional.empty();
    try {
      channel = tryLock(file);
    } finally {
      if (channel.isEmpty()) {
        HELD.remove(file);
      }
    }
    if (channel.isEmpty()) {
      return Optional.empty();
    }
    Lock lock = new Lock(file, channel.get(), sweep);
    Cleanups.add(lock);
    try {
      sweep.run();
      return Optional.of(lock);
    } catch (IOException | RuntimeException e) {
      lock.release();
      throw e;
    }
  }

  private static Optional<FileChannel> tryLock(Path file) throws IOException {
    Failures.stopIfInterrupted();
    try {
      Files.createFile(file);
    } catch (FileAlreadyExistsException heldOrLeftBehind) {
      // Only trying the lock tells which.
      PlainFiles.checked(file);
    }
    FileChannel channel = null;
    boolean taken = false;
    try {
      Object before = identity(file);
      channel = FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
      // A holder removes the file as it leaves, and a lock on a removed file excludes nobody.
      taken = channel.tryLock() != null && Objects.equals(before, identity(file));
      return taken ? Optional.of(channel) : Optional.empty();
    } catch (NoSuchFileException heldUntilNow) {
      return Optional.empty();
    } finally {
      if (channel != null && !taken) {
        channel.close();
      }
    }
  }

  private static Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
        .fileKey();
  }

  @Override
  public synchronized void close() throws IOException {
    if (!closed) {
      try {
        sweep.run();
      } finally {
        release();
      }
    }
  }

  private synchronized void release() throws IOException {
    closed = true;
    try (channel) {
      Files.deleteIfExists(file);
    } finally {
      HELD.remove(file);
      Cleanups.remove(this);
    }
  }
}
