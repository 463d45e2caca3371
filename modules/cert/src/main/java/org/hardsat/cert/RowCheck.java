package org.hardsat.cert;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hardsat.cert.evidence.Claims;
import org.hardsat.cert.evidence.Workers;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.cnf.io.IsoHash;
import org.hardsat.extension.Fields;

/** The check of one row of a manifest against its formula and its certificate. */
final class RowCheck {
  /** Keys that say where a formula is or came from, and those checked on the formula alone. */
  private static final Set<String> PLAIN_KEYS =
      Set.of("file", "index", "source.file", "vars", "clauses", "hash.gbd");

  final List<String> proved = new ArrayList<>();
  final List<String> withoutCertificate = new ArrayList<>();
  final List<String> notCertified = new ArrayList<>();
  final List<Failure> failures = new ArrayList<>();

  private final Folder folder;
  private final String file;
  private final Fields row;
  private final Workers workers;

  private RowCheck(Folder folder, String file, Fields row, Workers workers) {
    this.folder = folder;
    this.file = file;
    this.row = row;
    this.workers = workers;
  }

  /** Checks a row, whose file's name has been found to be that of a formula. */
  static RowCheck of(
      Folder folder, String file, Fields row, boolean needsCertificate, Workers workers) {
    RowCheck check = new RowCheck(folder, file, row, workers);
    check.run(needsCertificate);
    return check;
  }

  private void run(boolean needsCertificate) {
    boolean certified = needsCertificate || folder.has(Folder.certificateOf(file));
    boolean hasIso = row.get("hash.iso").isPresent();
    Formula.Builder builder = Formula.builder(0);
    // Without a certificate the formula only streams through its hash, in constant memory.
    if (!checkFormula(certified || hasIso ? Optional.of(builder) : Optional.empty())) {
      return;
    }
    Formula formula = builder.build();
    if (hasIso) {
      compare("hash.iso", IsoHash.of(formula));
    }
    List<String> claims = Claims.of(row);
    if (certified) {
      checkCertificate(formula, claims);
    } else {
      withoutCertificate.addAll(claims);
    }
    for (String key : row.asMap().keySet()) {
      if (!PLAIN_KEYS.contains(key)
          && !claims.contains(key)
          && !(hasIso && key.equals("hash.iso"))) {
        notCertified.add(key);
      }
    }
  }

  /** Returns whether the formula could be read. What is only a warning elsewhere fails here. */
  private boolean checkFormula(Optional<Formula.Builder> copy) {
    GbdHash hash = new GbdHash();
    DimacsReader.Size size;
    try (InputStream in = folder.open(file)) {
      size = new DimacsReader(false, this::failFormula).read(in, file, new Tee(hash, copy));
    } catch (IOException | HardsatException e) {
      Deadline.none().check();
      failFormula(String.valueOf(e.getMessage()));
      return false;
    }
    compare("vars", (long) size.vars());
    compare("clauses", (long) size.clauses());
    compare("hash.gbd", hash.finish());
    return true;
  }

  private void checkCertificate(Formula formula, List<String> claims) {
    String certificate = Folder.certificateOf(file);
    try (InputStream in = folder.open(certificate)) {
      Map<String, String> unproved = Claims.unproved(formula, row, in, workers);
      unproved.forEach((claim, cause) -> failures.add(new Failure(file, claim, cause)));
      claims.stream().filter(claim -> !unproved.containsKey(claim)).forEach(proved::add);
    } catch (IOException e) {
      String claim = claims.isEmpty() ? Claims.CERTIFICATE : String.join(", ", claims);
      failures.add(new Failure(file, claim, certificate + ": " + e.getMessage()));
    }
  }

  private void compare(String key, Object found) {
    Object claimed = row.get(key).orElse("nothing");
    if (claimed.equals(found)) {
      proved.add(key);
    } else {
      failures.add(new Failure(file, key, "the row has " + claimed + ", the formula " + found));
    }
  }

  private void failFormula(String message) {
    failures.add(new Failure(file, "formula", message.replace(file + ": ", "")));
  }

  private record Tee(GbdHash hash, Optional<Formula.Builder> copy) implements ClauseSink {
    @Override
    public void begin(int vars, int clauses) {
      copy.ifPresent(builder -> builder.begin(vars, clauses));
    }

    @Override
    public void add(int[] buffer, int offset, int width) {
      hash.add(buffer, offset, width);
      if (copy.isPresent()) {
        copy.get().add(buffer, offset, width);
      }
    }
  }
}
