package org.hardsat.export.competition;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Listener;
import org.hardsat.export.competition.Finding.Verdict;
import org.hardsat.store.InOrder;

/**
 * Checks formulas against a call for benchmarks.
 *
 * @param rules its numbers
 * @param hardness runs the solvers
 * @param jobs how many files are read at once
 */
public record RulesCheck(Rules rules, HardnessRule hardness, int jobs) {
  /** Hands over a finding for each rule, the slow ones last, and returns whether all passed. */
  public boolean run(List<Path> paths, Listener listener, Consumer<Finding> findings) {
    List<BenchmarkFile> sources = BenchmarkFile.under(paths, listener::warning);
    for (Path path : paths) {
      if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
        throw new HardsatException(
            path
                + ": no regular file, and the rules read each formula more than once; save it first");
      }
    }
    List<Inspection> files = new ArrayList<>();
    InOrder.run(
        sources.size(),
        jobs,
        position -> Inspection.of(sources.get((int) position)),
        (file, position) -> files.add(file));
    Map<String, BenchmarkFile> distinct = new LinkedHashMap<>();
    files.forEach(file -> file.hash().ifPresent(hash -> distinct.putIfAbsent(hash, file.source())));
    int unreadable = unreadable(files);

    List<Finding> all = new ArrayList<>();
    all.add(
        new Finding(
            "count",
            Finding.atLeast(rules.instances(), distinct.size(), unreadable),
            String.format(
                "%s distinct instances in %s files; %s are asked for",
                distinct.size(), files.size(), rules.instances())));
    all.add(
        everyFile(
            "layout",
            files,
            Inspection::layoutFault,
            "comments, an exact header, a clause a line"));
    all.add(
        everyFile("clauses", files, Inspection::clauseFault, "no tautology or repeated literal"));
    List<Inspection> named =
        files.stream().filter(file -> file.source().hashInName().isPresent()).toList();
    if (!named.isEmpty()) {
      all.add(everyFile("names", named, Inspection::nameFault, "the hash in the name is right"));
    }
    all.forEach(findings);
    List<Finding> slow =
        hardness.check(rules, List.copyOf(distinct.values()), unreadable, listener);
    slow.forEach(findings);
    all.addAll(slow);
    return all.stream().allMatch(finding -> finding.verdict() == Verdict.PASSED);
  }

  private static Finding everyFile(
      String rule,
      List<Inspection> files,
      Function<Inspection, Optional<String>> fault,
      String whenMet) {
    List<String> faults = files.stream().flatMap(file -> fault.apply(file).stream()).toList();
    String of = " of " + files.size() + " files";
    if (!faults.isEmpty()) {
      return new Finding(rule, Verdict.FAILED, faults.size() + of + ", first " + faults.get(0));
    }
    return unreadable(files) > 0
        ? new Finding(rule, Verdict.UNCHECKED, unreadable(files) + of + " cannot be read")
        : new Finding(rule, Verdict.PASSED, files.size() + of + ": " + whenMet);
  }

  private static int unreadable(List<Inspection> files) {
    return (int) files.stream().filter(file -> file.hash().isEmpty()).count();
  }
}
