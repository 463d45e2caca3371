package org.hardsat.cert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the check of a dataset found. Each map gives, for a key, the number of rows concerned. */
public final class Verification {
  private final Map<String, Long> proved = new LinkedHashMap<>();
  private final Map<String, Long> withoutCertificate = new LinkedHashMap<>();
  private final Map<String, Long> notCertified = new LinkedHashMap<>();
  private long formulas;
  private long errorRows;
  private long failures;
  private Optional<String> unfinished = Optional.empty();

  Verification() {}

  /** Returns whether nothing failed. Claims may still be {@link #withoutCertificate}. */
  public boolean passed() {
    return failures == 0;
  }

  /** Returns the number of formulas that the manifest lists. */
  public long formulas() {
    return formulas;
  }

  /** Returns the number of failures. */
  public long failures() {
    return failures;
  }

  /** Returns the sizes, hashes and claims that were checked and hold. */
  public Map<String, Long> proved() {
    return Collections.unmodifiableMap(proved);
  }

  /** Returns the claims that a certificate could prove, of formulas that have none. */
  public Map<String, Long> withoutCertificate() {
    return Collections.unmodifiableMap(withoutCertificate);
  }

  /** Returns the other fields: measured or unknown values, which no certificate covers. */
  public Map<String, Long> notCertified() {
    return Collections.unmodifiableMap(notCertified);
  }

  /** Returns the verification as a few lines of text, with the verdict last. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    describe(lines, "proved", proved);
    describe(lines, "no certificate", withoutCertificate);
    describe(lines, "not certified", notCertified);
    if (errorRows > 0) {
      lines.add("no formula: " + count(errorRows, "row") + " with an error");
    }
    unfinished.ifPresent(lines::add);
    String checked = count(formulas, "formula");
    lines.add(
        passed() ? "ok: " + checked : "FAILED: " + count(failures, "failure") + ", " + checked);
    return lines;
  }

  void add(RowCheck row) {
    formulas++;
    row.proved.forEach(key -> proved.merge(key, 1L, Long::sum));
    row.withoutCertificate.forEach(key -> withoutCertificate.merge(key, 1L, Long::sum));
    row.notCertified.forEach(key -> notCertified.merge(key, 1L, Long::sum));
  }

  void addErrorRow() {
    errorRows++;
  }

  void setUnfinished(long first, long last) {
    unfinished =
        Optional.of("unfinished: its run stopped early, with the rows " + first + " to " + last);
  }

  void addFailure() {
    failures++;
  }

  private static void describe(List<String> lines, String title, Map<String, Long> counts) {
    if (!counts.isEmpty()) {
      lines.add(
          counts.entrySet().stream()
              .map(
                  entry -> entry.getKey().replaceAll("[^!-~]", "?") + " (" + entry.getValue() + ")")
              .collect(Collectors.joining(", ", title + ": ", "")));
    }
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
