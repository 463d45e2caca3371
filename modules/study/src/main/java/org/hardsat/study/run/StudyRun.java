package org.hardsat.study.run;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Input;
import org.hardsat.engine.Registry;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.internal.Suggestions;
import org.hardsat.study.file.Part;
import org.hardsat.study.file.RowSource;
import org.hardsat.study.file.Study;

/** Does the work that some parts of a study still lack. */
public final class StudyRun {
  private final Study study;
  private final List<Part> parts;
  private final RunSettings workers;
  private final Map<String, List<Input>> inputs = new HashMap<>();

  /**
   * Checks what can be checked of a run, and writes nothing.
   *
   * @param names the parts to run, or none for all
   * @param named the folder of formulas that the user named
   * @param base what a folder in the study file is relative to
   */
  public StudyRun(
      Study study, List<String> names, Optional<Path> named, Path base, RunSettings workers) {
    this.study = study;
    this.workers = workers;
    List<String> known = study.parts().stream().map(Part::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new UsageException(Suggestions.unknown("part", name, known));
      }
    }
    parts =
        study.parts().stream().filter(it -> names.isEmpty() || names.contains(it.name())).toList();
    if (named.isPresent()
        && parts.stream().noneMatch(it -> it.source() instanceof RowSource.Folder)) {
      throw new UsageException("no part of this run reads a folder; leave out --folder");
    }
    Map<Path, List<Input>> folders = new HashMap<>();
    for (Part part : parts) {
      if (part.source() instanceof RowSource.Folder source) {
        Optional<Path> path = named.or(() -> source.path().map(own -> resolve(base, own)));
        if (path.isPresent()) {
          inputs.put(part.name(), folders.computeIfAbsent(path.get(), this::formulasIn));
        } else if (parts.size() == 1 || names.contains(part.name())) {
          throw new UsageException("the part " + part.name() + " needs --folder DIR");
        } else {
          workers
              .listener()
              .warning("the part " + part.name() + " is left out; it needs --folder DIR");
        }
      }
    }
  }

  private static Path resolve(Path base, String path) {
    try {
      return base.resolve(path);
    } catch (InvalidPathException e) {
      throw new HardsatException("cannot use the folder " + path + ": " + e.getReason(), e);
    }
  }

  private List<Input> formulasIn(Path path) {
    if (!Files.exists(path)) {
      throw new HardsatException("there is no folder " + path + "; name one with --folder");
    }
    return Input.under(path, workers.listener()::warning);
  }

  /** Does the work, and returns how many of the user's files could not be read. */
  public long into(StudyFolder folder, Registry registry, boolean force) {
    Hardsat engine = Hardsat.builder().registry(registry).build();
    List<PointRows> points =
        parts.stream().flatMap(part -> PointRows.of(folder, engine, part)).toList();
    StudyProgress tally = new StudyProgress(workers.listener());
    DatasetMaker batches = new DatasetMaker(folder, workers, tally, force);
    List<PlannedDataset> first = DatasetMaker.distinct(points.stream().flatMap(PointRows::batches));
    first.forEach(batch -> tally.expect(batch.count()));
    inputs.values().forEach(files -> tally.expect(files.size()));
    batches.make(first);
    List<PlannedDataset> picked =
        DatasetMaker.distinct(points.stream().flatMap(PointRows::pickedBatches));
    tally.expect(picked.size());
    batches.make(picked);
    long failed = 0;
    for (Part part : parts) {
      List<Input> files = inputs.get(part.name());
      if (files != null && part.source() instanceof RowSource.Folder source) {
        failed += new FolderRows(folder, part, source, study.seed()).measure(files, workers, tally);
      }
    }
    return failed;
  }
}
