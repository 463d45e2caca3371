package org.hardsat.workbench.compare;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hardsat.extension.Fields;

/**
 * The runs of a comparison, numbered so that the solvers take turns on each formula. A machine that
 * slows down then slows all of them.
 */
record RunGrid(List<ComparedFile> files, List<Contestant> solvers, RunSetup setup) {
  /**
   * One run.
   *
   * @param shuffle 0 for the file itself, or else the number of its shuffled copy
   */
  record Cell(ComparedFile file, int shuffle, Contestant solver, RunSetup setup) {
    /** Returns all that a stored run must agree in to be this one. */
    Fields key() {
      return Fields.of("formula", file.formula())
          .with("copy", file.copy())
          .with("shuffle", (long) shuffle)
          .with("seed", shuffle == 0 ? 0 : setup.seed())
          .withAll(solver.row())
          .with("limit.cpu", setup.timeout())
          .with("limit.wall", setup.wall())
          .with("limit.memory", setup.memory());
    }
  }

  long size() {
    return (long) files.size() * (setup.shuffles() + 1) * solvers.size();
  }

  Cell cell(long index) {
    long copy = index / solvers.size();
    return new Cell(
        files.get((int) (copy / (setup.shuffles() + 1))),
        (int) (copy % (setup.shuffles() + 1)),
        solvers.get((int) (index % solvers.size())),
        setup);
  }

  /** Returns the runs of any solver on these files. */
  Stream<Cell> cells(Contestant solver) {
    return files.stream()
        .flatMap(
            file ->
                IntStream.rangeClosed(0, setup.shuffles())
                    .mapToObj(shuffle -> new Cell(file, shuffle, solver, setup)));
  }

  /** Returns it as rows, for another process. */
  List<Fields> rows() {
    return Stream.of(
            Stream.of(setup.row()),
            solvers.stream().map(Contestant::row),
            files.stream().map(ComparedFile::row))
        .flatMap(rows -> rows)
        .toList();
  }

  static RunGrid from(List<Fields> rows) {
    return new RunGrid(
        rows.stream().filter(row -> row.get("file").isPresent()).map(ComparedFile::from).toList(),
        rows.stream().filter(row -> row.get("label").isPresent()).map(Contestant::from).toList(),
        RunSetup.from(rows.get(0)));
  }
}
