package org.hardsat.solver.process;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;

/**
 * A running program whose output is read as it comes. Reads never block, so neither a silent child
 * nor a grandchild that keeps a pipe open can hold the thread past its deadline.
 */
final class ChildProcess {
  private static final int LONGEST_WAIT_MILLIS = 16;
  private static final long NANOS_BETWEEN_NOTES = 100_000_000;
  private static final int LONGEST_COMPLAINT = 160;

  /** Takes a piece of output. */
  interface Reader {
    void read(byte[] bytes, int length) throws NonsenseException;
  }

  private final Workspace workspace;
  private final Process process;
  private final byte[] buffer = new byte[1 << 14];

  /** The start of the last line on standard error. */
  private final StringBuilder lastLine = new StringBuilder();

  private boolean lineEnded;

  ChildProcess(Workspace workspace, List<String> command) throws IOException {
    this.workspace = workspace;
    process = workspace.start(command);
  }

  /** Hands standard output to a reader until the program ends, and returns its exit code. */
  int await(Reader output, Deadline deadline) throws IOException, NonsenseException {
    long noted = System.nanoTime();
    int wait = 1;
    while (true) {
      deadline.check();
      boolean ended = !process.isAlive();
      int read =
          pump(process.getInputStream(), output) + pump(process.getErrorStream(), this::keep);
      if (read > 0) {
        wait = 1;
      } else if (ended) {
        return process.exitValue();
      } else {
        pause(wait);
        wait = Math.min(2 * wait, LONGEST_WAIT_MILLIS);
      }
      if (System.nanoTime() - noted > NANOS_BETWEEN_NOTES) {
        workspace.noteOffspring();
        noted = System.nanoTime();
      }
    }
  }

  /** Returns the last line on standard error, in brackets after a space, or no text. */
  String complaint() {
    return lastLine.isEmpty() ? "" : " (" + lastLine.toString().strip() + ")";
  }

  private int pump(InputStream pipe, Reader reader) throws IOException, NonsenseException {
    int length = Math.max(0, pipe.read(buffer, 0, Math.min(pipe.available(), buffer.length)));
    reader.read(buffer, length);
    return length;
  }

  private void keep(byte[] bytes, int length) {
    for (int i = 0; i < length; i++) {
      if (bytes[i] == '\n' || bytes[i] == '\r') {
        lineEnded = true;
        continue;
      }
      if (lineEnded) {
        lastLine.setLength(0);
        lineEnded = false;
      }
      if (lastLine.length() < LONGEST_COMPLAINT) {
        lastLine.append(bytes[i] >= ' ' && bytes[i] < 0x7f ? (char) bytes[i] : '?');
      }
    }
  }

  private void pause(int millis) {
    try {
      process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DeadlineException();
    }
  }
}
