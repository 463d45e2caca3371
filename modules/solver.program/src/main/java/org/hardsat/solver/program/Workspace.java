package org.hardsat.solver.program;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The temp folder and the processes of one run. Closing it ends them all and deletes the folder,
 * and so does the end of the JVM, as at Ctrl-C.
 */
final class Workspace implements AutoCloseable {
  /** The workspaces not yet closed. It is also the lock on {@link #exiting}. */
  private static final Set<Workspace> OPEN = new HashSet<>();

  private static boolean hooked;
  private static boolean exiting;

  private static final long REAPER_SECONDS = 5;

  private final Path folder;
  private final Optional<Reaper> reaper;

  /** With no reaper, nothing leads to a process once its parent has ended. So they are noted. */
  private final Set<ProcessHandle> offspring = new LinkedHashSet<>();

  private @Nullable Process child;
  private boolean closed;

  private Workspace(Path folder, Optional<Reaper> reaper) {
    this.folder = folder.toAbsolutePath();
    this.reaper = reaper;
  }

  static Workspace createIn(Path parent, Optional<Reaper> reaper) throws IOException {
    synchronized (OPEN) {
      if (!hooked) {
        hooked = true;
        try {
          Runtime.getRuntime().addShutdownHook(new Thread(Workspace::closeAll));
        } catch (IllegalStateException e) {
          exiting = true;
        }
      }
      if (exiting) {
        throw new IOException("hardsat is exiting");
      }
      Workspace workspace = new Workspace(Files.createTempDirectory(parent, "hardsat-"), reaper);
      OPEN.add(workspace);
      return workspace;
    }
  }

  /** Returns the path of a file in the folder. */
  Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Starts the one child, with nothing on its standard input. */
  synchronized Process start(List<String> command) throws IOException {
    if (closed) {
      throw new IOException("hardsat is exiting");
    }
    child =
        new ProcessBuilder(reaper.map(it -> it.around(command, folder)).orElse(command)).start();
    if (reaper.isEmpty()) {
      child.getOutputStream().close();
    }
    return child;
  }

  /** Returns the living processes of the run, with any reaper, each before its children. */
  synchronized List<ProcessHandle> processes() {
    offspring.removeIf(process -> !process.isAlive());
    if (child != null && child.isAlive()) {
      offspring.add(child.toHandle());
      child.descendants().forEach(offspring::add);
    }
    return List.copyOf(offspring);
  }

  /** Ends every process, and returns the reaper's report if there is one. */
  synchronized Optional<Reaper.Ending> stop() {
    if (child == null) {
      return Optional.empty();
    }
    if (reaper.isPresent() && child.isAlive()) {
      try {
        child.getOutputStream().write(0);
        child.getOutputStream().flush();
      } catch (IOException hasEnded) {
        // That is what was wanted.
      }
      await(child, REAPER_SECONDS);
    }
    kill(child);
    return reaper.flatMap(unused -> Reaper.report(folder));
  }

  /** Returns whether it is closed, as the end of the JVM may do at any time. */
  synchronized boolean isClosed() {
    return closed;
  }

  @Override
  public void close() {
    release();
    synchronized (OPEN) {
      OPEN.remove(this);
    }
  }

  private synchronized void release() {
    if (closed) {
      return;
    }
    closed = true;
    stop();
    if (child != null) {
      child.destroyForcibly(); // It also closes the pipes.
    }
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException e) {
      // Someone has removed the folder, which is all that was wanted.
    }
  }

  /** Kills from the top down, so that no process lives to replace a child that was killed. */
  private void kill(Process child) {
    Deque<ProcessHandle> doomed = new ArrayDeque<>(offspring);
    doomed.addFirst(child.toHandle());
    while (!doomed.isEmpty()) {
      ProcessHandle process = doomed.removeFirst();
      if (process.isAlive()) {
        List<ProcessHandle> children = process.children().toList();
        process.destroyForcibly();
        doomed.addAll(children);
      }
    }
    await(child, 1);
  }

  /** The child must be gone before its files are, even for a thread that was interrupted. */
  private static void await(Process child, long seconds) {
    boolean interrupted = Thread.interrupted();
    try {
      child.waitFor(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static void closeAll() {
    synchronized (OPEN) {
      exiting = true;
      OPEN.forEach(Workspace::release);
    }
  }
}
