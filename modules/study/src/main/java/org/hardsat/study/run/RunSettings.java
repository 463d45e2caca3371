package org.hardsat.study.run;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Listener;

/**
 * How the work of a run is done. None of it changes a result.
 *
 * @param settings gives fresh settings of the engine: its solver, runner and limits
 * @param jobs how many formulas this machine works on at once
 * @param local whether the runner is this machine
 * @param listener hears of progress, warnings and files that failed, on any thread
 */
public record RunSettings(
    Supplier<Hardsat.Builder> settings, int jobs, boolean local, Listener listener) {
  Hardsat engine(Optional<Duration> timeout, Listener own) {
    Hardsat.Builder builder = settings.get().jobs(jobs).listener(own);
    timeout.ifPresent(builder::timeout);
    return builder.build();
  }
}
