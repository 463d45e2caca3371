package org.hardsat.workbench.fuzz.draw;

import org.hardsat.solver.testkit.calls.CallSequence;

/**
 * One test of a fuzzing run.
 *
 * @param sequence its formula and calls
 * @param origin the family or shape that it came from
 * @param refuted whether the whole formula is known to have no model
 */
public record DrawnTest(CallSequence sequence, String origin, boolean refuted) {}
