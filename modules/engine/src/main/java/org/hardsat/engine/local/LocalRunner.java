package org.hardsat.engine.local;

import org.hardsat.engine.Job;
import org.hardsat.engine.Runner;
import org.hardsat.extension.Arguments;

/** Makes a dataset in this process. */
public final class LocalRunner implements Runner {
  @Override
  public String id() {
    return "local";
  }

  @Override
  public String summary() {
    return "Makes instances on the cores of this machine";
  }

  @Override
  public void run(Job job, Arguments arguments) {
    job.runHere();
  }
}
