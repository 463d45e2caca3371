package org.hardsat.workbench.fuzz.drat;

import java.util.Optional;
import org.hardsat.cnf.Formula;
import org.hardsat.store.Failures;

/**
 * Checks a solver's DRAT refutation forwards, so that every lemma counts, needed or not.
 *
 * <p>Checkers disagree on the deletion of a clause that forces a literal: the definition honours
 * it, and drat-trim ignores it. Solvers rely on either, so a proof fails only if it does both ways.
 * As in drat-trim, the empty clause may be left out, and a deletion of no clause does no harm.
 */
public final class DratChecker {
  private DratChecker() {}

  /** Returns what is wrong with a proof, as in "step 3 is cut off". */
  public static Optional<String> flaw(Formula formula, byte[] proof) {
    try {
      Optional<String> flaw = flaw(formula, proof, false);
      return flaw.isEmpty() || flaw(formula, proof, true).isEmpty() ? Optional.empty() : flaw;
    } catch (DratReader.Malformed e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private static Optional<String> flaw(Formula formula, byte[] proof, boolean deletesReasons)
      throws DratReader.Malformed {
    DratClauses clauses = new DratClauses();
    for (int c = 0; c < formula.clauses(); c++) {
      clauses.add(clauses.encode(formula.clause(c)));
    }
    DratReader steps = new DratReader(proof);
    while (steps.next()) {
      Failures.stopIfInterrupted();
      if (clauses.isRefuted()) {
        continue;
      }
      int[] codes = clauses.encode(steps.clause);
      if (steps.deletes) {
        clauses.delete(codes, deletesReasons);
      } else if (clauses.admits(codes)) {
        clauses.add(codes);
      } else {
        String lemma = codes.length == 0 ? "the empty clause" : "the lemma";
        return Optional.of(lemma + " of step " + steps.step + " does not follow");
      }
    }
    return clauses.isRefuted()
        ? Optional.empty()
        : Optional.of(steps.step == 0 ? "there is no step" : "the steps lead to no conflict");
  }
}
