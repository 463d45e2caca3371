package org.hardsat.export.competition;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Optional;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.store.Failures;

/**
 * What one file shows with no solver. Each fault names the file.
 *
 * @param source the file
 * @param hash its GBD hash, unless it cannot be read
 * @param layoutFault why it is not strict DIMACS
 * @param clauseFault its first forbidden clause
 */
record Inspection(
    BenchmarkFile source,
    Optional<String> hash,
    Optional<String> layoutFault,
    Optional<String> clauseFault) {
  static Inspection of(BenchmarkFile source) {
    Formula formula;
    try {
      formula = new DimacsReader().read(source.path());
    } catch (HardsatException e) {
      Failures.stopIfInterrupted();
      String fault = Failures.of(source.toString(), e);
      return new Inspection(source, Optional.empty(), Optional.of(fault), Optional.empty());
    }
    return new Inspection(
        source,
        Optional.of(GbdHash.of(formula)),
        layoutFault(source, formula).map(fault -> source + ": " + fault),
        ForbiddenClauses.fault(formula).map(fault -> source + ": " + fault));
  }

  private static Optional<String> layoutFault(BenchmarkFile source, Formula formula) {
    try (BufferedReader text = source.text()) {
      return StrictDimacs.fault(text, formula);
    } catch (IOException e) {
      Failures.stopIfInterrupted();
      return Optional.of("not compressed as its name says (" + Failures.reason(e) + ")");
    }
  }

  Optional<String> nameFault() {
    return hash.filter(own -> !own.equals(source.hashInName().orElse(own)))
        .map(own -> source + ": its hash is " + own);
  }
}
