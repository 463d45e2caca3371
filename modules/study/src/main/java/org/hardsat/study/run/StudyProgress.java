package org.hardsat.study.run;

import org.hardsat.engine.Listener;

/** The progress of a whole run, in formulas. */
final class StudyProgress {
  private final Listener listener;
  private long done;
  private long total;

  StudyProgress(Listener listener) {
    this.listener = listener;
  }

  synchronized void expect(long formulas) {
    total += formulas;
  }

  synchronized void advance(long formulas) {
    done += formulas;
    listener.progress(done, total);
  }
}
