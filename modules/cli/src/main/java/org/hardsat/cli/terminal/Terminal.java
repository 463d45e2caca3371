package org.hardsat.cli.terminal;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hardsat.engine.Listener;
import org.hardsat.store.CommandLineWords;
import org.hardsat.store.TerminalText;
import org.jspecify.annotations.Nullable;

/** The standard streams: results on the output; warnings, errors and progress on the other. */
public final class Terminal implements Listener, Closeable {
  private static final byte[] OUT_OF_MEMORY =
      "hardsat: out of memory; raise the heap, as in HARDSAT_JAVA_OPTS=-Xmx8g\n"
          .getBytes(StandardCharsets.UTF_8);

  private final InputStream in;
  private final Results results;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean standard;
  private boolean quiet;
  private boolean interrupted;
  private @Nullable Progress progress;

  /**
   * Wraps three streams.
   *
   * @param standard whether they are the process's own, and so may be a terminal
   */
  public Terminal(InputStream in, OutputStream out, OutputStream err, boolean standard) {
    this.in = in;
    this.results = new Results(out);
    this.out = new BufferedOutputStream(results, 1 << 16);
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.standard = standard;
  }

  public InputStream in() {
    return in;
  }

  public OutputStream out() {
    return out;
  }

  /** Starts a command. Unless it is quiet, long work shows its progress on a terminal. */
  public synchronized void begin(String command, boolean quiet) {
    this.quiet = quiet;
    if (!quiet && standard && errIsTerminal()) {
      progress = new Progress(command, err, this);
    }
  }

  public void print(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Tells the user something that is no result, unless the command is quiet. */
  public void note(String message) {
    if (!quiet) {
      say("hardsat: " + message);
    }
  }

  /** Tells a person at a terminal what a script would learn from the exit code and the files. */
  public void aside(String message) {
    if (progress != null) {
      note(message);
    }
  }

  public void error(String message) {
    say("hardsat: " + message);
  }

  /** Says that a signal has ended the command, once for however many threads notice. */
  public synchronized void interrupted() {
    if (!interrupted) {
      error("interrupted");
      interrupted = true;
    }
  }

  /** Says that the heap is full, for when it is too full to word a line. */
  public void outOfMemory() {
    err.write(OUT_OF_MEMORY, 0, OUT_OF_MEMORY.length);
  }

  public synchronized void say(String line) {
    // What fails after that, such as a child process that was ended, is no news.
    if (!interrupted) {
      hideProgress();
      err.print(TerminalText.oneLine(CommandLineWords.of(line)) + "\n");
    }
  }

  public void stackTrace(Throwable thrown) {
    thrown.printStackTrace(err);
  }

  @Override
  public void warning(String message) {
    note("warning: " + message);
  }

  @Override
  public void failure(String message) {
    error(message);
  }

  @Override
  public void progress(long done, long total) {
    if (progress != null) {
      progress.set(done, total);
    }
  }

  /** Returns why the output could not be written, if it could not. */
  public @Nullable IOException outputFailure() {
    return results.failure;
  }

  private void hideProgress() {
    if (progress != null) {
      progress.hide();
    }
  }

  /** Java cannot tell. Linux can, and elsewhere the launcher does. */
  private static boolean errIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return (device.startsWith("/dev/pts/") || device.startsWith("/dev/tty"))
          && !"dumb".equals(System.getenv("TERM"));
    } catch (IOException | UnsupportedOperationException notLinux) {
      return Boolean.getBoolean("hardsat.terminal");
    }
  }

  @Override
  public void close() throws IOException {
    if (progress != null) {
      progress.close();
    }
    out.flush();
  }

  /** The output below its buffer, which moves the progress bar aside and remembers a failure. */
  private final class Results extends OutputStream {
    private final OutputStream target;
    private volatile @Nullable IOException failure;

    Results(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      synchronized (Terminal.this) {
        hideProgress();
        try {
          target.write(bytes, offset, length);
        } catch (IOException e) {
          failure = e;
          throw e;
        }
      }
    }

    @Override
    public void flush() throws IOException {
      try {
        target.flush();
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
  }
}
