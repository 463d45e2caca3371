package org.hardsat.cert.evidence;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Fields;

/**
 * The fields of a row that a certificate can prove, and the check that it does.
 *
 * <p>The certificate is read without a look at the row, and yields a value for some fields. A claim
 * is proved if it equals that value.
 */
public final class Claims {
  /** The name under which a fault of the certificate is reported if no claim suffers from it. */
  public static final String CERTIFICATE = "certificate";

  /** Stands for null, and equals no value that a row can hold. */
  private static final Object NO_BACKBONE =
      new Object() {
        @Override
        public String toString() {
          return "that there is no model, so null,";
        }
      };

  /** Each field that can be proved, with the evidence that it takes. */
  private static final Map<String, String> EVIDENCE =
      Map.ofEntries(
          Map.entry("sat", "a model, or a refutation"),
          Map.entry("irredundant", "a witness per clause, or a proof of one from the others"),
          Map.entry("mu", "a refutation and a witness per clause, or what rules one of them out"),
          Map.entry("backbone.size", "a proof of the backbone and models that vary elsewhere"),
          Map.entry("backbone.literals", "a proof of the backbone and models that vary elsewhere"),
          Map.entry("bms", "a model, and a witness per clause that falsifies a proved literal"),
          Map.entry("redundancy.kept", "a witness per kept clause and a proof of the others"),
          Map.entry("redundancy.level", "a witness per kept clause and a proof of the others"),
          Map.entry("source.clauses", "the removed clauses"),
          Map.entry("source.hash", "the removed clauses"),
          Map.entry("source.equivalent", "a proof of every removed clause"),
          Map.entry("source.same-backbone", "a proof of the backbone and models of the source"));

  private Claims() {}

  /**
   * Returns the keys of a row that its certificate must prove, in the row's order. A null is an
   * unknown value and claims nothing, except for the backbone of an unsatisfiable formula.
   */
  public static List<String> of(Fields row) {
    return row.asMap().keySet().stream().filter(key -> isClaim(row, key)).toList();
  }

  private static boolean isClaim(Fields row, String key) {
    if (key.equals("source.hash") && row.get("source.clauses").isEmpty()) {
      // Only a sub-bag of its source comes with the clauses that it lacks.
      return false;
    }
    boolean noBackbone = key.startsWith("backbone.") && row.get("sat").equals(Optional.of(false));
    return EVIDENCE.containsKey(key) && (row.get(key).isPresent() || noBackbone);
  }

  /**
   * Checks a certificate, and returns each claim of the row that it does not prove, with the cause.
   * A certificate with any fault gives at least one entry, if need be under {@code certificate}.
   */
  public static Map<String, String> unproved(Formula formula, Fields row, InputStream certificate)
      throws IOException {
    return unproved(formula, row, certificate, Workers.NONE);
  }

  /** Does the same with help on large trees, which changes nothing in the result. */
  public static Map<String, String> unproved(
      Formula formula, Fields row, InputStream certificate, Workers workers) throws IOException {
    Facts facts = new Facts(formula);
    Optional<String> fault = new Evidence(facts, certificate, workers).check();
    Map<String, String> causes = new LinkedHashMap<>();
    for (String key : of(row)) {
      Object claimed = row.get(key).orElse(NO_BACKBONE);
      Optional<?> shown = value(key, facts);
      if (shown.isEmpty()) {
        causes.put(key, fault.orElse("not proved: it takes " + EVIDENCE.get(key)));
      } else if (!agree(key, claimed, shown.get())) {
        causes.put(key, fault.orElse("the certificate shows " + shown.get() + " instead"));
      }
    }
    if (causes.isEmpty()) {
      fault.ifPresent(cause -> causes.put(CERTIFICATE, cause));
    }
    return causes;
  }

  /** Returns the value that the facts force on a field, in the types of {@link Fields}. */
  private static Optional<?> value(String key, Facts facts) {
    int clauses = facts.formula.clauses();
    boolean sat = facts.inModels.any();
    boolean unsat = facts.unsatisfiable;
    boolean irredundant = isAll(facts.needed, clauses);
    boolean keptKnown = facts.keptSuffice || isAll(facts.kept, clauses);
    int kept = facts.kept.cardinality();
    return switch (key) {
      case "sat" -> truth(sat, unsat);
      case "irredundant" -> truth(irredundant, facts.redundant);
      case "mu" -> truth(unsat && irredundant, sat || facts.redundant);
      case "backbone.size" -> backbone(facts, (long) facts.units.length);
      case "backbone.literals" ->
          backbone(facts, IntStream.of(facts.units).asLongStream().boxed().toList());
      case "bms" -> truth(sat && isAll(facts.neededForUnits, clauses), false);
      case "redundancy.kept" -> when(keptKnown, (long) kept);
      case "redundancy.level" -> when(keptKnown && clauses > 0, 1 - (double) kept / clauses);
      case "source.clauses" -> Optional.of((long) clauses + facts.removed.size());
      case "source.hash" -> Optional.of(facts.sourceHash());
      case "source.equivalent" ->
          truth(unsat || facts.removedFollow || facts.removed.isEmpty(), false);
      case "source.same-backbone" ->
          truth(unsat || facts.unitsAreBackbone(facts.inSourceModels), false);
      default -> throw new IllegalArgumentException(key);
    };
  }

  private static boolean agree(String key, Object claimed, Object shown) {
    if (key.equals("redundancy.level")) {
      // Ways to compute the quotient differ in the last bit; two levels differ by far more.
      return claimed instanceof Number level
          && Math.abs(level.doubleValue() - ((Number) shown).doubleValue()) < 1e-12;
    }
    return claimed.equals(shown);
  }

  private static Optional<Object> backbone(Facts facts, Object value) {
    return facts.unsatisfiable
        ? Optional.of(NO_BACKBONE)
        : when(facts.unitsAreBackbone(facts.inModels), value);
  }

  private static Optional<Object> truth(boolean shownTrue, boolean shownFalse) {
    return when(shownTrue || shownFalse, shownTrue);
  }

  private static Optional<Object> when(boolean known, Object value) {
    return known ? Optional.of(value) : Optional.empty();
  }

  private static boolean isAll(BitSet clauses, int count) {
    return clauses.cardinality() == count;
  }
}
