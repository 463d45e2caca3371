package org.hardsat.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.cert.evidence.Claims;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.Literals;
import org.hardsat.extension.Fields;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.internal.Witnesses;

/** The writing of one certificate: works out which evidence the claims take, and finds it. */
final class Certification {
  /** Each query holds a mask of all clauses, so this bounds the memory of a batch. */
  private static final int MASK_BITS_PER_BATCH = 1 << 22;

  private final SessionFactory solver;
  private final Session session;
  private final Formula formula;
  private final Fields row;
  private final List<String> claims;
  private final Certifier.Known known;
  private final Deadline deadline;
  private final ProofText text;

  Certification(
      SessionFactory solver,
      Session session,
      Fields row,
      Certifier.Known known,
      Deadline deadline,
      ProofText text) {
    this.solver = solver;
    this.session = session;
    this.formula = session.formula();
    this.row = row;
    this.claims = Claims.of(row);
    this.known = known;
    this.deadline = deadline;
    this.text = text;
  }

  void write() {
    text.word("hardsat-certificate").number(1).endLine();
    for (String key : List.of("bms", "source.equivalent", "source.same-backbone")) {
      require(!says(key, false), key);
    }
    List<int[]> removed = claimsAny("source.") ? writeSource() : List.of();
    boolean hasBackbone =
        row.get("backbone.size").isPresent()
            || row.get("backbone.literals").isPresent()
            || says("bms", true);
    boolean backboneMatters = hasBackbone || says("source.same-backbone", true);
    boolean unsatisfiable = says("sat", false) || says("mu", true);
    Optional<Assignment> model = Optional.empty();
    if (!unsatisfiable && (says("sat", true) || says("mu", false) || backboneMatters)) {
      model = findModel(session);
      unsatisfiable = model.isEmpty() && says("source.same-backbone", true);
    }
    require(model.isPresent() || !says("sat", true), "sat");
    require(model.isPresent() || !hasBackbone, "backbone");

    int[] backbone = {};
    if (model.isPresent() && backboneMatters) {
      backbone = writeBackboneModels(model.get());
    } else {
      model.ifPresent(found -> text.word("model").assignment(found));
    }
    if (unsatisfiable) {
      writeRefutation();
    } else {
      writeConsequences(backbone, says("source.equivalent", true) ? removed : List.of());
    }
    if (says("bms", true) || says("irredundant", true) || says("mu", true)) {
      writeWitnesses(backbone);
    }
    if (says("irredundant", false) || (says("mu", false) && model.isEmpty())) {
      writeRedundantClause();
    }
    if (claimsAny("redundancy.")) {
      writeKept();
    }
  }

  /** Writes and returns the clauses of the source that the formula lacks. */
  private List<int[]> writeSource() {
    Formula source = source();
    List<int[]> removed = new ArrayList<>();
    int own = 0;
    for (int c = 0; c < source.clauses(); c++) {
      int[] clause = source.clause(c);
      if (own < formula.clauses() && Arrays.equals(clause, formula.clause(own))) {
        own++;
      } else {
        text.word("source").number(c + 1).clause(clause);
        removed.add(clause);
      }
    }
    require(own == formula.clauses() && source.vars() == formula.vars(), "source");
    require(allows("source.clauses", source.clauses()), "source.clauses");
    return removed;
  }

  /** Writes models that vary wherever models can, and returns the literals that are left. */
  private int[] writeBackboneModels(Assignment model) {
    int[] backbone;
    if (says("source.same-backbone", true)) {
      // Models of the source are models of the formula too, so they serve both claims.
      try (Session source = solver.open(source(), deadline)) {
        Assignment first = findModel(source).orElseThrow(() -> refusal("source.same-backbone"));
        backbone = writeVaryingModels(source, first);
      }
    } else {
      backbone = writeVaryingModels(session, model);
    }
    require(allows("backbone.size", backbone.length), "backbone.size");
    require(allows("backbone.literals", backbone), "backbone.literals");
    return backbone;
  }

  private int[] writeVaryingModels(Session on, Assignment first) {
    // The claimed literals are not asked about, as the proof will test them anyway.
    BitSet claimed = new BitSet();
    if (row.get("backbone.literals").orElse(null) instanceof List<?> literals) {
      for (Object literal : literals) {
        if (literal instanceof Long number
            && number >= -formula.vars()
            && number <= formula.vars()) {
          claimed.set(Math.abs(number.intValue()));
        }
      }
    }
    return VaryingModels.find(on, first, claimed, deadline, m -> text.word("model").assignment(m));
  }

  private void writeRefutation() {
    if (known.cells().isEmpty()) {
      text.word("proof all").endLine();
      writeLemmas(session, List.of(new int[0]), "sat");
    } else {
      known.cells().forEach(cell -> text.word("cell").clause(cell));
    }
  }

  private void writeConsequences(int[] backbone, List<int[]> removed) {
    List<int[]> goals = new ArrayList<>();
    IntStream.of(backbone).forEach(literal -> goals.add(new int[] {literal}));
    goals.addAll(removed);
    if (!goals.isEmpty()) {
      text.word("proof all").endLine();
      writeLemmas(session, goals, removed.isEmpty() ? "backbone" : "source.equivalent");
    }
  }

  private void writeWitnesses(int[] backbone) {
    boolean bms = says("bms", true);

    Witnesses witnesses = witnesses(Integer.MAX_VALUE);
    if (bms) {
      witnesses.satisfying(Literals.negated(backbone));
    }
    for (int c = 0; c < formula.clauses(); c++) {
      Assignment witness = witnesses.next().orElseThrow(() -> refusal(bms ? "bms" : "irredundant"));
      text.word("witness").number(c + 1).assignment(witness);
    }
  }

  private Witnesses witnesses(int wantedBatch) {
    int clauses = formula.clauses();
    return new Witnesses(session, ClauseSet.all(clauses), IntStream.range(0, clauses).toArray())
        .inBatchesOf(Math.min(wantedBatch, MASK_BITS_PER_BATCH / (clauses + 1)));
  }

  private void writeRedundantClause() {
    Witnesses witnesses = witnesses(session.batchSize());
    int clause = 0;
    while (clause < formula.clauses() && witnesses.next().isPresent()) {
      clause++;
    }
    require(clause < formula.clauses(), "irredundant");
    text.word("proof without").number(clause + 1).endLine();
    ClauseSet others = ClauseSet.all(formula.clauses()).without(clause);
    writeLemmas(others, List.of(formula.clause(clause)), "irredundant");
  }

  private void writeKept() {
    ClauseSet kept = ClauseSet.all(formula.clauses());
    List<int[]> deleted = new ArrayList<>();
    for (int c = 0; c < formula.clauses(); c++) {
      Optional<Assignment> witness = session.solve(Witnesses.query(formula, kept, c)).findModel();
      if (witness.isPresent()) {
        text.word("kept").number(c + 1).assignment(witness.get());
      } else {
        kept = kept.without(c);
        deleted.add(formula.clause(c));
      }
    }
    require(allows("redundancy.kept", kept.size()), "redundancy.kept");
    if (!deleted.isEmpty()) {
      text.word("proof kept").endLine();
      writeLemmas(kept, deleted, "redundancy.kept");
    }
  }

  private void writeLemmas(ClauseSet given, List<int[]> goals, String claim) {
    try (Session part = solver.open(formula.select(given), deadline)) {
      writeLemmas(part, goals, claim);
    }
  }

  private void writeLemmas(Session on, List<int[]> goals, String claim) {
    require(Proofs.prover(on, deadline).prove(goals, text), claim);
    text.word("end").endLine();
  }

  private Optional<Assignment> findModel(Session on) {
    return known
        .model()
        .filter(model -> model.vars() == formula.vars() && model.satisfies(on.formula()))
        .or(() -> on.solve(Query.whole()).findModel());
  }

  private Formula source() {
    return known.source().orElseThrow(() -> refusal("source"));
  }

  private boolean claimsAny(String prefix) {
    return claims.stream().anyMatch(key -> key.startsWith(prefix));
  }

  private boolean says(String key, boolean value) {
    return row.get(key).equals(Optional.of(value));
  }

  private boolean allows(String key, Object value) {
    return row.get(key).isEmpty() || row.get(key).equals(Fields.of(key, value).get(key));
  }

  private static void require(boolean holds, String claim) {
    if (!holds) {
      throw refusal(claim);
    }
  }

  private static HardsatException refusal(String claim) {
    return new HardsatException(
        "cannot certify what the row says of "
            + claim
            + ": the formula does not bear it out; report this with the command that made it");
  }
}
