package org.hardsat.engine.local;

import java.util.List;
import org.hardsat.engine.Job;
import org.hardsat.engine.Runner;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.base.AbstractExtension;

/** Makes a dataset in this process. */
public final class LocalRunner extends AbstractExtension implements Runner {
  public LocalRunner() {
    super("local", "Makes instances on the cores of this machine", List.of());
  }

  @Override
  public void run(Job job, Arguments arguments) {
    job.runHere();
  }
}
