package org.hardsat.engine;

import java.nio.file.Path;
import java.util.List;
import org.hardsat.engine.run.DatasetRun;

/** A dataset as a {@link Runner} sees it. */
record DatasetJob(DatasetRun run) implements Job {
  @Override
  public long next() {
    return run.next();
  }

  @Override
  public long end() {
    return run.end();
  }

  @Override
  public void runHere() {
    run.makeHere();
  }

  @Override
  public List<String> command(long from, long count) {
    return run.parts().command(from, count);
  }

  @Override
  public long finished(long from, long count) {
    return Math.max(0, Math.min(count, Math.max(next() - from, run.parts().rows(from, count))));
  }

  @Override
  public void merge() {
    run.merge();
  }

  @Override
  public Path scratch() {
    return run.parts().scratch();
  }

  @Override
  public void progress(long unmerged) {
    run.progress(unmerged);
  }

  @Override
  public void warn(String message) {
    run.warn(message);
  }
}
