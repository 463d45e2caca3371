package org.hardsat.cli.terminal;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.regex.Pattern;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears, and is loaded, only once the work has lasted a while. */
final class Progress {
  private static final long DELAY_MILLIS = 700;
  private static final int PERIOD_MILLIS = 200;

  /** Of the library's line, which its labels bring to 79 columns. */
  private static final int WIDTH = 71;

  private static final Pattern TIMES = Pattern.compile("\\((\\S+) / (\\S+)\\)");

  private static final String ERASE_LINE = "\r\u001b[K";

  private final String task;
  private final PrintStream screen;
  private final Object screenLock;
  private final Timer timer = new Timer("hardsat-progress", true);
  private volatile long done;
  private volatile long total;
  private @Nullable ProgressBar bar;
  private boolean visible;
  private boolean closed;

  /** Starts the clock. Whoever else writes to the screen holds its lock and calls {@link #hide}. */
  Progress(String task, PrintStream screen, Object screenLock) {
    this.task = task;
    this.screen = screen;
    this.screenLock = screenLock;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            update();
          }
        },
        DELAY_MILLIS,
        PERIOD_MILLIS);
  }

  void set(long done, long total) {
    this.total = total;
    this.done = done;
  }

  private void update() {
    if (total == 0) {
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(PERIOD_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  private void show(String line) {
    synchronized (screenLock) {
      if (!closed && done < total) {
        screen.print(ERASE_LINE + TIMES.matcher(line).replaceFirst("$1 spent, $2 left"));
        screen.flush();
        visible = true;
      }
    }
  }

  void hide() {
    synchronized (screenLock) {
      if (visible) {
        screen.print(ERASE_LINE);
        screen.flush();
        visible = false;
      }
    }
  }

  void close() {
    timer.cancel();
    synchronized (screenLock) {
      hide();
      closed = true;
    }
  }
}
