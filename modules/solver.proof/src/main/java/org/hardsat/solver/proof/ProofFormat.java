package org.hardsat.solver.proof;

import java.io.OutputStream;
import java.util.function.Predicate;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.solver.Prover;

/** The standard forms of a refutation, both as text. */
public enum ProofFormat {
  /** Lemmas and deletions. */
  DRAT,
  /** The same with hints, which spare a checker all search. */
  LRAT;

  /** Returns the format for a file's name, in lower case and with no suffix of a compression. */
  public static ProofFormat ofName(String plainName) {
    return plainName.endsWith(".lrat") ? LRAT : DRAT;
  }

  /**
   * Writes a refutation, then flushes the stream and leaves it open.
   *
   * @param prove gives the steps up to the empty clause, or returns false as there is a model
   * @return what that returned
   */
  boolean write(
      Formula formula, Predicate<Prover.Steps> prove, Deadline deadline, OutputStream out) {
    ProofText text = new ProofText(out);
    LratWriter lrat = this == LRAT ? new LratWriter(formula, text, deadline) : null;
    boolean refuted = prove.test(lrat == null ? text : lrat);
    if (refuted && lrat != null) {
      lrat.requireRefuted();
    }
    text.flush();
    return refuted;
  }
}
