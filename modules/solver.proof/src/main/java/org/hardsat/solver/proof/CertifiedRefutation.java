package org.hardsat.solver.proof;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hardsat.cert.evidence.ProofReader;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.Literals;
import org.hardsat.solver.Prover;

/**
 * A proof of a certificate as a refutation, which is all that the standard formats can express.
 * Goals follow from premises exactly if "the premises hold and some goal is false" has no model.
 *
 * <p>One goal is denied by a unit clause for each literal. Several are denied by one clause with a
 * literal for each: the negation of a unit goal, or a new variable that makes the goal false.
 */
public final class CertifiedRefutation {
  private final ProofReader.Proof proof;
  private final int ownVars;
  private final Formula refuted;

  /** Takes a proof that was checked against this formula. */
  public CertifiedRefutation(Formula formula, ProofReader.Proof proof) {
    this.proof = proof;
    ownVars = formula.vars();
    Formula.Builder builder = Formula.builder(ownVars);
    formula.select(proof.premises()).writeTo(builder);
    deny(proof.goals(), builder);
    refuted = builder.build();
  }

  private void deny(List<int[]> goals, Formula.Builder builder) {
    if (goals.size() == 1) {
      IntStream.of(goals.get(0)).forEach(literal -> builder.add(-literal));
      return;
    }
    int[] someGoalIsFalse = new int[goals.size()];
    for (int g = 0, variable = ownVars; g < goals.size(); g++) {
      if (goals.get(g).length == 1) {
        someGoalIsFalse[g] = -goals.get(g)[0];
      } else {
        someGoalIsFalse[g] = ++variable;
        for (int literal : Literals.negated(goals.get(g))) {
          builder.add(-variable, literal);
        }
      }
    }
    builder.add(someGoalIsFalse);
  }

  /** Returns the formula that is refuted. */
  public Formula formula() {
    return refuted;
  }

  /**
   * Writes the refutation.
   *
   * @param certificate the one that the proof was found in, from its start
   * @param out is flushed and left open
   * @throws UncheckedIOException if either stream fails
   */
  public void write(ProofFormat format, InputStream certificate, OutputStream out) {
    format.write(refuted, steps -> replay(certificate, new Replay(steps)), Deadline.none(), out);
  }

  private boolean replay(InputStream certificate, Replay replay) {
    try {
      ProofReader.read(proof, ownVars, certificate, replay);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (int variable = ownVars + 1; variable <= refuted.vars(); variable++) {
      replay.lemma(new int[] {-variable});
    }
    replay.lemma(new int[0]);
    return true;
  }

  /** Passes on the lines of a proof, up to the first empty clause. */
  private static final class Replay implements ProofReader.Lines {
    private final Prover.Steps steps;
    private boolean ended;

    Replay(Prover.Steps steps) {
      this.steps = steps;
    }

    @Override
    public void lemma(int[] clause) {
      if (!ended) {
        steps.add(clause, 0, clause.length);
      }
      ended |= clause.length == 0;
    }

    @Override
    public void deletion(int[] clause) {
      if (!ended) {
        steps.delete(clause, 0, clause.length);
      }
    }

    @Override
    public IntConsumer tree(int[] lemma) {
      if (ended) {
        return node -> {};
      }
      ended = lemma.length == 0;
      return new TreeLemmas(IntStream.of(lemma).distinct().toArray(), steps)::add;
    }
  }
}
