package org.hardsat.solver.program;

import java.util.Optional;
import org.hardsat.solver.Outcome;
import org.hardsat.solver.Statistics;

/**
 * One run of a solver on one formula.
 *
 * @param status how it ended
 * @param outcome what it answered; unknown unless the status is solved or wrong
 * @param cost what it used
 * @param counts its conflicts and decisions, if it printed them
 * @param detail unless it is solved, one line that goes on from the solver's name: "was ended by
 *     signal 11"
 */
public record ProgramRun(
    RunStatus status,
    Outcome outcome,
    RunCost cost,
    Optional<Statistics.Counts> counts,
    String detail) {}
