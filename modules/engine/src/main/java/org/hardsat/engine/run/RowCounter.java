package org.hardsat.engine.run;

import java.util.Optional;
import org.hardsat.engine.setting.Events;
import org.hardsat.extension.Fields;
import org.hardsat.extension.internal.Censoring;

/** Counts the rows that a run adds to a manifest, and tells the listener of each. */
final class RowCounter {
  private final Events events;
  private final boolean passesOverTimeouts;
  private long written;
  private long failed;

  RowCounter(Events events, boolean passesOverTimeouts) {
    this.events = events;
    this.passesOverTimeouts = passesOverTimeouts;
  }

  void add(Fields row) {
    Optional<Object> error = row.get("error");
    if (error.isEmpty()) {
      addMerged(row);
    } else if (passesOverTimeouts && Censoring.any(row.asMap())) {
      written++;
      events.warning().accept(error.get().toString());
    } else {
      failed++;
      events.failure().accept(error.get().toString());
    }
  }

  /** Takes a row whose own process has already given any warning. */
  void addMerged(Fields row) {
    written++;
    events.written().accept(row);
  }

  long written() {
    return written;
  }

  long failed() {
    return failed;
  }
}
