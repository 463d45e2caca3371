package org.hardsat.cert.evidence;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hardsat.cert.evidence.AssignmentBatch.Falsified;
import org.hardsat.cert.evidence.CertificateScanner.SyntaxException;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.jspecify.annotations.Nullable;

/** Checks each piece of a certificate against the formula, and records the {@link Facts}. */
final class Evidence {
  /** A line with an assignment, and the clause that it names, if any. */
  private record Assigned(long line, int clause, Assignment values, Falsified falsified) {}

  private final Formula formula;
  private final Facts facts;
  private final CertificateScanner text;
  private final CountingArgument counting = new CountingArgument();
  private final AssignmentBatch assignments;
  private final TreeChecker trees;
  private int version;
  private @Nullable String fault;

  /** The last assignment, if it was spelled out; and else it is the changing one. */
  private @Nullable Assignment spelled;

  private @Nullable ChangingAssignment changing;

  Evidence(Facts facts, InputStream certificate, Workers workers) {
    this.formula = facts.formula;
    this.facts = facts;
    this.assignments = new AssignmentBatch(formula);
    this.text = new CertificateScanner(certificate);
    this.trees = new TreeChecker(new TreeReader(text, formula.vars()), workers);
  }

  /** Reads the certificate and returns its first fault. A piece with a fault shows nothing. */
  Optional<String> check() throws IOException {
    try {
      if (!text.nextLine() || !text.word().equals("hardsat-certificate")) {
        throw text.error("expected 'hardsat-certificate' and a version");
      }
      version = text.number(0, Integer.MAX_VALUE);
      if (version != 1 && version != 2) {
        throw text.error("a version other than 1 or 2; use the release of hardsat that wrote it");
      }
      text.endLine();
      for (String kind = readSource(); !kind.isEmpty(); kind = nextKind()) {
        readPiece(kind);
        text.endLine();
      }
      assignments.finish();
      facts.counted = !facts.unsatisfiable && counting.refutes(formula);
      facts.unsatisfiable |= facts.counted;
    } catch (SyntaxException e) {
      assignments.finish();
      fault = fault != null ? fault : e.getMessage();
    }
    return Optional.ofNullable(fault);
  }

  private String nextKind() throws IOException, SyntaxException {
    if (!text.nextLine()) {
      return "";
    }
    String kind = text.word();
    if (kind.isEmpty()) {
      throw text.error("expected a word");
    }
    return kind;
  }

  /** The source comes first, as all else is checked against it. Returns the next line's kind. */
  private String readSource() throws IOException, SyntaxException {
    String kind = nextKind();
    for (int previous = 0; kind.equals("source"); kind = nextKind()) {
      // Ascending, with no more gaps than the formula has clauses to fill them.
      previous = text.number(previous + 1, formula.clauses() + facts.removed.size() + 1);
      facts.removed.put(previous - 1, text.literals(formula.vars()));
      text.endLine();
    }
    return kind;
  }

  private void readPiece(String kind) throws IOException, SyntaxException {
    switch (kind) {
      case "model" -> readAssignment(-1, this::checkModel);
      case "witness" -> readAssignment(text.clauseOf(formula), this::checkWitness);
      case "kept" -> readAssignment(text.clauseOf(formula), this::checkKept);
      case "cell" -> counting.addCell(text.literals(formula.vars()));
      case "proof" -> checkProof();
      default -> throw text.error("no '" + kind + "' line can stand here");
    }
  }

  private void readAssignment(int clause, Consumer<Assigned> check)
      throws IOException, SyntaxException {
    long line = text.line();
    String word = text.word();
    if (word.isEmpty()) {
      Assignment values = text.assignment(formula.vars());
      spelled = values;
      assignments.add(
          values, falsified -> check.accept(new Assigned(line, clause, values, falsified)));
    } else if (word.equals("with") && version > 1) {
      ChangingAssignment changed = readChanges();
      check.accept(new Assigned(line, clause, changed.values(), changed));
    } else {
      throw text.error("expected a 0 or 1 for each of " + formula.vars() + " variables");
    }
  }

  /** Returns the last assignment, with the literals of this line made true. */
  private ChangingAssignment readChanges() throws IOException, SyntaxException {
    assignments.finish();
    if (spelled != null) {
      changing = changing != null ? changing : new ChangingAssignment(formula);
      changing.moveTo(spelled);
      spelled = null;
    }
    if (changing == null) {
      throw text.error("'with' needs an assignment before it");
    }
    for (int literal : text.literals(formula.vars())) {
      Deadline.none().check();
      changing.makeTrue(literal);
    }
    return changing;
  }

  private void checkModel(Assigned line) {
    Assignment model = line.values;
    if (satisfies(line, c -> true, "the model")) {
      facts.inModels.add(model);
      if (facts.removed.values().stream().allMatch(c -> IntStream.of(c).anyMatch(model::isTrue))) {
        facts.inSourceModels.add(model);
      }
    }
  }

  private void checkWitness(Assigned witness) {
    int clause = witness.clause;
    if (falsifiesItsClause(witness) && satisfies(witness, c -> c != clause, "the witness")) {
      facts.needed.set(clause);
      if (!IntStream.of(facts.units).allMatch(witness.values::isTrue)) {
        facts.neededForUnits.set(clause);
      }
    }
  }

  private void checkKept(Assigned witness) {
    int clause = witness.clause;
    if (clause < facts.kept.length()) {
      reject(witness.line, "kept clauses must ascend");
    } else if (falsifiesItsClause(witness)
        && satisfies(witness, c -> c > clause || facts.kept.get(c), "the witness")) {
      facts.kept.set(clause);
    }
  }

  private void checkProof() throws IOException, SyntaxException {
    // A proof may rest on the kept clauses, and it changes what later witnesses show.
    assignments.finish();
    String scope = text.word();
    if (facts.proofLines.put(scope, text.line()) != null) {
      throw text.error("a second proof of this kind");
    }
    switch (scope) {
      case "all" -> readLemmas(c -> true).ifPresent(this::concludeFromAll);
      case "without" -> {
        int left = text.clauseOf(formula);
        facts.leftOut = left;
        facts.redundant = readLemmas(c -> c != left).filter(p -> implies(p, left)).isPresent();
      }
      case "kept" ->
          facts.keptSuffice =
              readLemmas(facts.kept::get).filter(this::impliesAllNotKept).isPresent();
      default -> throw text.error("a proof is from 'all', 'without CLAUSE' or 'kept'");
    }
  }

  private void concludeFromAll(RupChecker proof) {
    facts.unsatisfiable = proof.refuted();
    facts.units = proof.units();
    facts.removedFollow = facts.removed.values().stream().allMatch(proof::implies);
  }

  private boolean impliesAllNotKept(RupChecker proof) {
    return IntStream.range(0, formula.clauses())
        .allMatch(c -> facts.kept.get(c) || implies(proof, c));
  }

  private boolean implies(RupChecker proof, int clause) {
    return proof.implies(formula.clause(clause));
  }

  /** Each proof starts afresh from its own clauses, so no lemma reaches another proof. */
  private Optional<RupChecker> readLemmas(IntPredicate given) throws IOException, SyntaxException {
    RupChecker proof = RupChecker.of(formula, given);
    boolean valid = true;
    for (text.endLine(); text.nextLine(); text.endLine()) {
      String word = text.word();
      if (word.equals("end")) {
        return valid ? Optional.of(proof) : Optional.empty();
      } else if (word.equals("tree") && version == 1) {
        throw text.error("version 1 has no 'tree'");
      } else if (!word.isEmpty() && !word.equals("d") && !word.equals("tree")) {
        throw text.error("expected a lemma, " + (version == 1 ? "" : "'tree', ") + "'d' or 'end'");
      }
      int[] lemma = text.literals(formula.vars());
      if (word.equals("d")) {
        proof.delete(lemma);
      } else if (word.equals("tree")) {
        valid = readTree(proof, lemma, valid);
      } else if (valid && !proof.derive(lemma)) {
        reject(text.line(), "the lemma does not follow by unit propagation");
        valid = false;
      }
    }
    throw text.error("the proof has no 'end'");
  }

  /** Adds the lemma if its tree proves it. In a proof that has failed, a tree is only read. */
  private boolean readTree(RupChecker proof, int[] lemma, boolean valid)
      throws IOException, SyntaxException {
    text.endLine();
    if (!valid) {
      trees.skip();
    } else if (trees.proves(proof, lemma, (cause, line) -> reject(line, cause))) {
      proof.assume(lemma);
      return true;
    }
    return false;
  }

  private boolean falsifiesItsClause(Assigned witness) {
    if (witness.values.satisfies(formula, witness.clause)) {
      reject(witness.line, "the witness satisfies its own clause, " + (witness.clause + 1));
      return false;
    }
    return true;
  }

  private boolean satisfies(Assigned assigned, IntPredicate required, String name) {
    int clause = assigned.falsified.first(required);
    if (clause >= 0) {
      reject(assigned.line, name + " falsifies clause " + (clause + 1));
    }
    return clause < 0;
  }

  private void reject(long line, String cause) {
    fault = fault != null ? fault : CertificateScanner.onLine(line, cause);
  }
}
