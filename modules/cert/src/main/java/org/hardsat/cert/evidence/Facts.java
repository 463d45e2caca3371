package org.hardsat.cert.evidence;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.io.GbdHash;

/**
 * What a certificate has shown about a formula so far. {@link Evidence} sets a field only after
 * checking, and each field's comment is then true of the formula, whatever the row claims.
 */
final class Facts {
  final Formula formula;

  /** The source's clauses that the formula lacks, by their index in the source. */
  final NavigableMap<Integer, int[]> removed = new TreeMap<>();

  /** The values that variables take in models of the formula. */
  final SeenValues inModels = new SeenValues();

  /** The values that variables take in models of the source. */
  final SeenValues inSourceModels = new SeenValues();

  /** The formula has no model. */
  boolean unsatisfiable;

  /** The counting argument shows that, and no proof does. */
  boolean counted;

  /** Literals that follow from the formula, by variable. */
  int[] units = {};

  /** Every removed clause follows from the formula, by a proof. */
  boolean removedFollow;

  /** Some clause follows from the others. */
  boolean redundant;

  /** The clause that a proof was without. */
  int leftOut;

  /** Clauses that do not follow from the others. */
  final BitSet needed = new BitSet();

  /** Clauses without which one of the {@link #units} no longer follows. */
  final BitSet neededForUnits = new BitSet();

  /** Clauses that do not follow from the earlier ones of this set and all later clauses. */
  final BitSet kept = new BitSet();

  /** All other clauses follow from those {@link #kept}, by a proof. */
  boolean keptSuffice;

  /** The line on which each kind of proof starts, in the order of the file. */
  final Map<String, Long> proofLines = new LinkedHashMap<>();

  Facts(Formula formula) {
    this.formula = formula;
  }

  /** Returns whether the units are all of the backbone: models vary on every other variable. */
  boolean unitsAreBackbone(SeenValues seen) {
    // A unit cannot vary, so it is enough to count those that do.
    return seen.any() && seen.varying() == formula.vars() - units.length;
  }

  /** Returns the GBD hash of the formula with the removed clauses back in their places. */
  String sourceHash() {
    GbdHash hash = new GbdHash();
    for (int index = 0, own = 0; index < formula.clauses() + removed.size(); index++) {
      int[] clause = removed.get(index);
      clause = clause != null ? clause : formula.clause(own++);
      hash.add(clause, 0, clause.length);
    }
    return hash.finish();
  }

  /** Which variables differ among some assignments. */
  static final class SeenValues {
    private long[] first = {};
    private long[] differing = {};

    void add(Assignment assignment) {
      long[] words = assignment.words();
      if (!any()) {
        first = words;
        differing = new long[words.length];
      }
      for (int i = 0; i < words.length; i++) {
        differing[i] |= words[i] ^ first[i];
      }
    }

    boolean any() {
      return first.length > 0;
    }

    int varying() {
      return BitSet.valueOf(differing).cardinality();
    }
  }
}
