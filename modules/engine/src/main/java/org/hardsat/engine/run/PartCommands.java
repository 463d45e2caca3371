package org.hardsat.engine.run;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.engine.folder.DatasetDescription;
import org.hardsat.engine.registry.Extensions;
import org.hardsat.engine.setting.Setting;
import org.hardsat.extension.UsageException;

/** Words the command with which another process makes a range of a dataset, as this one would. */
public final class PartCommands {
  private final Setting.SolverSpec solver;
  private final Setting.MaxTries maxTries;
  private final Setting.Timeout timeout;
  private final Extensions extensions;

  @Inject
  PartCommands(
      Setting.SolverSpec solver,
      Setting.MaxTries maxTries,
      Setting.Timeout timeout,
      Extensions extensions) {
    this.solver = solver;
    this.maxTries = maxTries;
    this.timeout = timeout;
    this.extensions = extensions;
  }

  List<String> of(InstanceFiles dataset, long from, long count, Path folder) {
    DatasetDescription description = dataset.description();
    List<String> words =
        new ArrayList<>(
            dataset
                .maker()
                .command()
                .orElseThrow(() -> new UsageException("only gen can run in other processes")));
    words.addAll(List.of("--seed", Long.toString(description.seed())));
    words.addAll(List.of("--from", Long.toString(from), "--count", Long.toString(count)));
    words.addAll(List.of("--compress", description.compress()));
    words.addAll(description.bare() ? List.of("--bare") : List.of());
    words.addAll(description.certify() ? List.of("--certify") : List.of());
    words.addAll(dataset.output().isCensored() ? List.of("--censor") : List.of());
    words.addAll(List.of("--solver", solver.text()));
    words.addAll(List.of("--max-tries", Long.toString(maxTries.count())));
    timeout
        .limit()
        .map(limit -> BigDecimal.valueOf(limit.toNanos(), 9).toPlainString())
        .ifPresent(seconds -> words.addAll(List.of("--timeout", seconds)));
    for (Path plugin : extensions.origin().pluginPath()) {
      words.addAll(List.of("--plugin-path", plugin.toAbsolutePath().toString()));
    }
    words.addAll(List.of("--quiet", "-o", folder.toAbsolutePath().toString()));
    return words;
  }
}
