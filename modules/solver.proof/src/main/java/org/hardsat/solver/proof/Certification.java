package org.hardsat.solver.proof;

import static org.hardsat.gen.Claim.BACKBONE_LITERALS;
import static org.hardsat.gen.Claim.BACKBONE_SIZE;
import static org.hardsat.gen.Claim.BMS;
import static org.hardsat.gen.Claim.IRREDUNDANT;
import static org.hardsat.gen.Claim.MU;
import static org.hardsat.gen.Claim.SAT;
import static org.hardsat.gen.Claim.SOURCE_CLAUSES;
import static org.hardsat.gen.Claim.SOURCE_EQUIVALENT;
import static org.hardsat.gen.Claim.SOURCE_SAME_BACKBONE;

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
import org.hardsat.gen.Claim;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.internal.Witnesses;

/**
 * The writing of one certificate. {@link #write} goes through the kinds of evidence in the order of
 * the format, and gives each that some claim takes; docs/certificates.md has the table. A claim
 * whose evidence cannot be found is refused.
 */
final class Certification {
  /** Each query holds a mask of all clauses, so this bounds the memory of a batch. */
  private static final int MASK_BITS_PER_BATCH = 1 << 22;

  private static final String KEPT = "redundancy.kept";

  private final SessionFactory solver;
  private final Session session;
  private final Formula formula;
  private final Fields row;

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

    this.known = known;
    this.deadline = deadline;
    this.text = text;
  }

  void write() {
    // The format has no evidence against these.
    for (Claim claim : List.of(BMS, SOURCE_EQUIVALENT, SOURCE_SAME_BACKBONE)) {
      require(!denies(claim), claim.name());
    }
    text.word("hardsat-certificate").number(2).endLine();
    List<int[]> removed = claimsAny("source.") ? writeSource() : List.of();

    Optional<Assignment> model = modelIfNeeded();
    int[] backbone = model.map(this::writeModels).orElse(new int[0]);

    // A formula with no model has the backbone of its source, which then has none either.
    if (claimsNoModel() || (model.isEmpty() && affirms(SOURCE_SAME_BACKBONE))) {
      writeRefutation();
    } else {
      writeConsequences(backbone, affirms(SOURCE_EQUIVALENT) ? removed : List.of());
    }

    if (affirms(BMS) || affirms(IRREDUNDANT) || affirms(MU)) {
      writeWitnesses(backbone);
    }
    if (denies(IRREDUNDANT) || (denies(MU) && model.isEmpty())) {
      writeRedundantClause();
    }
    if (claimsAny("redundancy.")) {
      writeKept();
    }
  }

  private boolean claimsNoModel() {
    return denies(SAT) || affirms(MU);
  }

  private boolean claimsBackbone() {
    return row.get(BACKBONE_SIZE.name()).isPresent()
        || row.get(BACKBONE_LITERALS.name()).isPresent()
        || affirms(BMS);
  }

  /** Looks for a model if a claim must have one, or would be proved by one. */
  private Optional<Assignment> modelIfNeeded() {
    boolean needed =
        affirms(SAT) || claimsBackbone() || denies(MU) || affirms(SOURCE_SAME_BACKBONE);
    Optional<Assignment> model = needed && !claimsNoModel() ? findModel(session) : Optional.empty();
    require(model.isPresent() || !affirms(SAT), SAT.name());
    require(model.isPresent() || !claimsBackbone(), "backbone");
    return model;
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
    requireValue(SOURCE_CLAUSES.name(), source.clauses());
    return removed;
  }

  /**
   * Writes a model. If the backbone matters, it writes models that vary wherever models can, and
   * returns the literals that are left.
   */
  private int[] writeModels(Assignment model) {
    int[] backbone;
    if (affirms(SOURCE_SAME_BACKBONE)) {
      // Models of the source are models of the formula too, so they serve both claims.
      try (Session source = solver.open(source(), deadline)) {
        Assignment first =
            findModel(source).orElseThrow(() -> refusal(SOURCE_SAME_BACKBONE.name()));
        backbone = writeVaryingModels(source, first);
      }
    } else if (claimsBackbone()) {
      backbone = writeVaryingModels(session, model);
    } else {
      text.word("model").assignment(model);
      return new int[0];
    }
    requireValue(BACKBONE_SIZE.name(), backbone.length);
    requireValue(BACKBONE_LITERALS.name(), backbone);
    return backbone;
  }

  private int[] writeVaryingModels(Session on, Assignment first) {
    // The claimed literals are not asked about, as the proof will test them anyway.
    BitSet claimed = new BitSet();
    if (row.get(BACKBONE_LITERALS.name()).orElse(null) instanceof List<?> literals) {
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

  /** Writes the counting argument if there is one, and else a proof of the empty clause. */
  private void writeRefutation() {
    if (known.cells().isEmpty()) {
      text.word("proof all").endLine();
      writeLemmas(session, List.of(new int[0]), SAT.name());
    } else {
      known.cells().forEach(cell -> text.word("cell").clause(cell));
    }
  }

  /** Proves the literals of the backbone, and the clauses that were removed from the source. */
  private void writeConsequences(int[] backbone, List<int[]> removed) {
    List<int[]> goals = new ArrayList<>();
    IntStream.of(backbone).forEach(literal -> goals.add(new int[] {literal}));
    goals.addAll(removed);
    if (!goals.isEmpty()) {
      text.word("proof all").endLine();
      writeLemmas(session, goals, removed.isEmpty() ? "backbone" : SOURCE_EQUIVALENT.name());
    }
  }

  /** Writes a witness for each clause. Those of a backbone-minimal formula leave the backbone. */
  private void writeWitnesses(int[] backbone) {
    Witnesses witnesses = witnesses(Integer.MAX_VALUE);
    if (affirms(BMS)) {
      witnesses.satisfying(Literals.negated(backbone));
    } else {
      witnesses.repairing(deadline);
    }
    for (int c = 0; c < formula.clauses(); c++) {
      Assignment witness =
          witnesses.next().orElseThrow(() -> refusal((affirms(BMS) ? BMS : IRREDUNDANT).name()));
      text.word("witness").number(c + 1).assignment(witness);
    }
  }

  private Witnesses witnesses(int wantedBatch) {
    int clauses = formula.clauses();
    return new Witnesses(session, ClauseSet.all(clauses), IntStream.range(0, clauses).toArray())
        .inBatchesOf(Math.min(wantedBatch, MASK_BITS_PER_BATCH / (clauses + 1)));
  }

  /** Proves the first clause that follows from the others. */
  private void writeRedundantClause() {
    Witnesses witnesses = witnesses(session.batchSize()).repairing(deadline);
    int clause = 0;
    while (clause < formula.clauses() && witnesses.next().isPresent()) {
      clause++;
    }
    require(clause < formula.clauses(), IRREDUNDANT.name());
    text.word("proof without").number(clause + 1).endLine();
    ClauseSet others = ClauseSet.all(formula.clauses()).without(clause);
    writeLemmas(others, List.of(formula.clause(clause)), IRREDUNDANT.name());
  }

  /**
   * Deletes in order each clause that follows from those still there. Writes the witness that each
   * other clause had at its turn, and proves the deleted ones from these.
   */
  private void writeKept() {
    Witnesses witnesses = witnesses(1).deleting().repairing(deadline);
    BitSet kept = new BitSet();
    List<int[]> deleted = new ArrayList<>();
    for (int c = 0; c < formula.clauses(); c++) {
      Optional<Assignment> witness = witnesses.next();
      if (witness.isPresent()) {
        text.word("kept").number(c + 1).assignment(witness.get());
        kept.set(c);
      } else {
        deleted.add(formula.clause(c));
      }
    }
    requireValue(KEPT, kept.cardinality());
    if (!deleted.isEmpty()) {
      text.word("proof kept").endLine();
      writeLemmas(ClauseSet.copyOf(kept), deleted, KEPT);
    }
  }

  private void writeLemmas(ClauseSet given, List<int[]> goals, String claim) {
    try (Session part = solver.open(formula.select(given), deadline)) {
      writeLemmas(part, goals, claim);
    }
  }

  private void writeLemmas(Session on, List<int[]> goals, String claim) {
    List<int[]> hard = EasyGoals.prove(on.formula(), goals, text, deadline);
    require(Goals.prove(on, hard, text, goal -> new TreeText(goal, text), deadline), claim);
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
    return Claims.of(row).stream().anyMatch(key -> key.startsWith(prefix));
  }

  private boolean affirms(Claim claim) {
    return claim.is(true, row);
  }

  private boolean denies(Claim claim) {
    return claim.is(false, row);
  }

  /** Refuses a field that the row gives another value than the one found. */
  private void requireValue(String field, Object found) {
    require(
        row.get(field).isEmpty() || row.get(field).equals(Fields.of(field, found).get(field)),
        field);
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
            + ": the formula does not bear it out. If you chose a Builder.solver(), it gave a wrong"
            + " answer, which hardsat fuzz can show; if not, report this with the command that made it");
  }
}
