package org.hardsat.workbench.compare;

import java.util.Locale;
import java.util.Optional;
import org.hardsat.extension.Fields;
import org.hardsat.solver.program.RunStatus;

/**
 * A run, with its answer held against what is known of its formula.
 *
 * @param cell which run it is
 * @param stored its row in the journal
 * @param truth of its formula
 */
record JudgedRun(RunGrid.Cell cell, Fields stored, Optional<Truths.Truth> truth) {
  private boolean isRefuted() {
    return says(false) && truth.filter(Truths.Truth::sat).isPresent();
  }

  RunStatus status() {
    return isRefuted()
        ? RunStatus.WRONG
        : RunStatus.valueOf(stored.getText("status").orElseThrow().toUpperCase(Locale.ROOT));
  }

  String detail() {
    return isRefuted()
        ? "said unsatisfiable, against " + truth.orElseThrow().basis()
        : stored.getText("detail").orElse("");
  }

  boolean says(boolean sat) {
    return stored.getBoolean("sat").equals(Optional.of(sat));
  }

  boolean solved() {
    return status() == RunStatus.SOLVED;
  }

  /** Returns whether it counts as solved on the solver's word alone. */
  boolean unchecked() {
    return solved() && truth.isEmpty();
  }

  double cpu() {
    return stored.getDouble("cpu").orElseThrow();
  }

  /** Returns its processor time, or twice the limit if it is not solved. */
  double penalised() {
    return solved() ? cpu() : 2 * cell.setup().timeout();
  }

  /** Returns which file and copy it ran on, in words. */
  String subject() {
    return cell.file().file() + (cell.shuffle() == 0 ? "" : ", shuffle " + cell.shuffle());
  }

  Fields row() {
    return Fields.of("file", cell.file().file().toString())
        .with("solver", cell.solver().label())
        .with("status", status().word())
        .with("answer", says(true) ? "sat" : says(false) ? "unsat" : null)
        .with("cpu", cpu())
        .with("wall", stored.getDouble("wall").orElseThrow())
        .with("memory", stored.getDouble("memory").orElse(null))
        .with("shuffle", cell.shuffle());
  }
}
