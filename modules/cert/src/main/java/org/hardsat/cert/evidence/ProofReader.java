package org.hardsat.cert.evidence;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hardsat.cert.evidence.CertificateScanner.SyntaxException;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;

/** Reads the proofs of a certificate for those who convert them. No verdict rests on it. */
public final class ProofReader {
  /**
   * A valid proof.
   *
   * @param name one word for what it shows, which no other proof of the certificate has
   * @param line where it starts
   * @param premises the clauses of the formula that it starts from
   * @param goals the clauses that it derives and that claims rest on, at least one
   */
  public record Proof(String name, long line, ClauseSet premises, List<int[]> goals) {}

  /**
   * What a certificate proves by other means than assignments.
   *
   * @param proofs those that some claim can rest on
   * @param counted whether the counting argument refutes the formula, and no proof does
   */
  public record Contents(List<Proof> proofs, boolean counted) {}

  /** Takes the lines of a proof. */
  public interface Lines {
    /** Takes a lemma that follows by unit propagation. */
    void lemma(int[] clause);

    /** Takes a clause that is no longer needed. */
    void deletion(int[] clause);

    /** Takes a lemma that a tree proves, and returns what takes its nodes in preorder. */
    IntConsumer tree(int[] lemma);
  }

  private ProofReader() {}

  /**
   * Checks a certificate, and returns its proofs.
   *
   * @throws HardsatException if it has a fault
   */
  public static Contents check(Formula formula, InputStream certificate) throws IOException {
    Facts facts = new Facts(formula);
    Optional<String> fault = new Evidence(facts, certificate, Workers.NONE).check();
    if (fault.isPresent()) {
      throw new HardsatException(fault.get());
    }
    List<Proof> proofs = new ArrayList<>();
    facts.proofLines.forEach((scope, line) -> proofs.add(describe(scope, line, facts)));
    proofs.removeIf(proof -> proof.goals.isEmpty());
    return new Contents(proofs, facts.counted);
  }

  private static Proof describe(String scope, long line, Facts facts) {
    Formula formula = facts.formula;
    ClauseSet all = ClauseSet.all(formula.clauses());
    List<int[]> goals = new ArrayList<>();
    if (scope.equals("without")) {
      if (facts.redundant) {
        goals.add(formula.clause(facts.leftOut));
      }
      return new Proof("redundant", line, all.without(facts.leftOut), goals);
    } else if (scope.equals("kept")) {
      all.stream()
          .filter(c -> facts.keptSuffice && !facts.kept.get(c))
          .forEach(c -> goals.add(formula.clause(c)));
      return new Proof("kept", line, ClauseSet.copyOf(facts.kept), goals);
    } else if (facts.unsatisfiable && !facts.counted) {
      return new Proof("unsat", line, all, List.of(new int[0]));
    }
    IntStream.of(facts.units).forEach(literal -> goals.add(new int[] {literal}));
    if (facts.removedFollow) {
      goals.addAll(facts.removed.values());
    }
    return new Proof("implied", line, all, goals);
  }

  /** Hands out the lines of a proof that {@link #check} found in this certificate. */
  public static void read(Proof proof, int vars, InputStream certificate, Lines lines)
      throws IOException {
    CertificateScanner text = new CertificateScanner(certificate);
    text.skipThrough(proof.line);
    try {
      while (text.nextLine()) {
        switch (text.word()) {
          case "end" -> {
            return;
          }
          case "d" -> lines.deletion(text.literals(vars));
          case "tree" -> {
            IntConsumer nodes = lines.tree(text.literals(vars));
            for (long subtreesToCome = 1; subtreesToCome > 0; ) {
              int node = text.node(vars);
              nodes.accept(node);
              subtreesToCome += node == 0 ? -1 : 1;
            }
          }
          default -> lines.lemma(text.literals(vars));
        }
      }
      throw text.error("the proof has no 'end'");
    } catch (SyntaxException e) {
      throw new HardsatException(e.getMessage() + "; it has changed since it was checked", e);
    }
  }
}
