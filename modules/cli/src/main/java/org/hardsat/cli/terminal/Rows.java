package org.hardsat.cli.terminal;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.hardsat.extension.Fields;
import org.hardsat.store.CommandLineWords;
import org.hardsat.store.RowFormat;
import org.hardsat.store.RowWriter;
import org.jspecify.annotations.Nullable;

/**
 * Rows on standard output. A timer flushes them, so quick rows share one system call, and a row
 * never waits for a slow formula after it.
 */
public final class Rows implements Consumer<Fields>, Closeable {
  private static final long FLUSH_MILLIS = 500;

  private final RowWriter writer;
  private final Timer timer = new Timer("hardsat-output", true);
  private @Nullable IOException failure;

  public Rows(RowFormat format, List<String> columns, Terminal terminal) throws IOException {
    writer = format.open(columns, terminal.out());
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            flush();
          }
        },
        FLUSH_MILLIS,
        FLUSH_MILLIS);
  }

  private synchronized void flush() {
    try {
      writer.flush();
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public synchronized void accept(Fields row) {
    offer(row);
    if (failure != null) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Takes a row of a job that has other results too. A failed output shows only on closing. */
  public synchronized void offer(Fields row) {
    try {
      if (failure == null) {
        writer.write(CommandLineWords.of(row));
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public synchronized void close() throws IOException {
    timer.cancel();
    if (failure != null) {
      throw failure;
    }
    writer.finish();
  }
}
