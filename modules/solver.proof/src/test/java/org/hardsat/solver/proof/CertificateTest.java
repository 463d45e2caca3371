package org.hardsat.solver.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hardsat.cert.evidence.Claims;
import org.hardsat.cert.evidence.ProofReader;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Fields;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

/** The certifier and the checker against brute force: true claims pass, and false ones never. */
class CertificateTest {
  /** The variables of each part of a large formula. */
  private static final int PART = 6;

  private record Case(Formula formula, Formula source, Fields row) {}

  private static List<Case> cases(long seed, int count) {
    List<Case> cases = new ArrayList<>();
    for (Formula source : SmallFormulas.sample(seed, count, 6)) {
      for (Formula formula :
          List.of(source, Truth.irredundantSubset(source), Truth.backboneMinimalSubset(source))) {
        Map<String, Object> row = new TreeMap<>(Truth.of(formula, source).asMap());
        for (String onlyIfTrue : List.of("bms", "source.equivalent", "source.same-backbone")) {
          row.remove(onlyIfTrue, false);
        }
        cases.add(new Case(formula, source, Fields.copyOf(row)));
      }
    }
    return cases;
  }

  private static String certify(Case given, Fields row, SessionFactory solver) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    var known = new Certifier.Known(Optional.empty(), Optional.of(given.source), List.of());
    new Certifier(solver).certify(given.formula, row, known, Deadline.none(), out);
    return out.toString(UTF_8);
  }

  private static Map<String, String> unproved(Formula formula, Fields row, String certificate)
      throws IOException {
    return Claims.unproved(formula, row, new ByteArrayInputStream(certificate.getBytes(UTF_8)));
  }

  @Test
  void trueClaimsAreProvedTogetherAndInAnyChoice() throws IOException {
    RandomSource random = RandomSource.of(1);
    for (Case given : cases(1, 150)) {
      for (int round = 0; round < 6; round++) {
        Map<String, Object> chosen = new TreeMap<>(given.row.asMap());
        for (int halvings = 0; halvings < Math.min(round, 1 + round % 3); halvings++) {
          chosen.keySet().removeIf(key -> random.nextBoolean());
        }
        Fields row = Fields.copyOf(chosen);
        String certificate = certify(given, row, TreeSession.allKinds(round).get(round / 2));
        assertThat(unproved(given.formula, row, certificate)).as("%s %s", given, row).isEmpty();
      }
    }
  }

  @Test
  void everyKindOfProofTakesTreesButNoneOfOneLeaf() throws IOException {
    Set<String> withTrees = new HashSet<>();
    for (Case given : cases(4, 150)) {
      String certificate = certify(given, given.row, TreeSession.solver(4, true));
      assertThat(unproved(given.formula, given.row, certificate)).as("%s", given).isEmpty();
      assertThat(certificate).doesNotContainPattern("\ntree .*\n0\n");
      for (String proof : certificate.split("proof ", -1)) {
        if (proof.contains("\ntree ")) {
          withTrees.add(proof.split("\\s", -1)[0]);
        }
      }
    }
    assertThat(withTrees).containsOnly("all", "without", "kept");
  }

  @Test
  void everyProofBecomesAStandardRefutation() throws IOException {
    RandomSource random = RandomSource.of(5);
    Set<String> names = new HashSet<>();
    for (Case given : cases(5, 150)) {
      SessionFactory solver = TreeSession.allKinds(5).get(random.nextInt(3));
      byte[] certificate = certify(given, given.row, solver).getBytes(UTF_8);
      names.addAll(assertRefutations(given.formula, certificate, ProofFormat.values()));
    }
    assertThat(names).containsOnly("unsat", "implied", "redundant", "kept");
  }

  /** Converts each proof to these formats, and returns their names. */
  private static Set<String> assertRefutations(
      Formula formula, byte[] certificate, ProofFormat... formats) throws IOException {
    Set<String> names = new HashSet<>();
    for (ProofReader.Proof proof :
        ProofReader.check(formula, new ByteArrayInputStream(certificate)).proofs()) {
      names.add(proof.name());
      CertifiedRefutation refutation = new CertifiedRefutation(formula, proof);
      for (ProofFormat format : formats) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        refutation.write(format, new ByteArrayInputStream(certificate), out);
        NaiveProofs.assertRefutes(format, out.toString(UTF_8), refutation.formula());
      }
    }
    return names;
  }

  /** A refutation would be worthless if its formula had no model whatever the goals. */
  @Test
  void theFormulaOfARefutationHasAModelExactlyIfAGoalDoesNotFollow() {
    RandomSource random = RandomSource.of(6);
    for (Formula formula : SmallFormulas.sample(6, 500, 6)) {
      ClauseSet premises = ClauseSet.all(formula.clauses());
      List<int[]> goals = new ArrayList<>();
      while (formula.clauses() > 0 && goals.size() <= random.nextInt(4)) {
        int clause = random.nextInt(formula.clauses());
        premises = premises.without(clause);
        goals.add(formula.clause(clause));
      }
      var proof = new ProofReader.Proof("kept", 1, premises, goals);
      assertThat(BruteForce.isSatisfiable(new CertifiedRefutation(formula, proof).formula()))
          .as("%s", formula)
          .isEqualTo(
              BruteForce.models(formula.select(premises)).size()
                  > BruteForce.models(formula).size());
    }
  }

  /** Returns small formulas side by side, so that the truth about each is that about the whole. */
  private static Formula sideBySide(List<Formula> parts) {
    Formula.Builder whole = Formula.builder(PART * parts.size());
    for (int p = 0; p < parts.size(); p++) {
      int offset = PART * p;
      for (int c = 0; c < parts.get(p).clauses(); c++) {
        whole.add(
            IntStream.of(parts.get(p).clause(c))
                .map(l -> l + Integer.signum(l) * offset)
                .toArray());
      }
    }
    return whole.build();
  }

  @Test
  void aLargeFormulaGetsAssignmentsByTheirChanges() throws IOException {
    RandomSource random = RandomSource.of(7);
    List<Formula> parts =
        Stream.generate(() -> SmallFormulas.uniform(random, PART, 14, 2 + random.nextInt(2)))
            .filter(BruteForce::isSatisfiable)
            .limit(75)
            .toList();
    Formula source = sideBySide(parts);
    Formula lean = sideBySide(parts.stream().map(Truth::irredundantSubset).toList());
    long backbone =
        parts.stream()
            .mapToLong(it -> (Long) Truth.of(it, it).get("backbone.size").orElseThrow())
            .sum();
    Fields common = Fields.of("backbone.size", backbone).with("redundancy.kept", lean.clauses());
    for (Case given :
        List.of(
            new Case(source, source, common.with("irredundant", false)),
            new Case(
                lean, source, common.with("irredundant", true).with("source.equivalent", true)))) {
      String certificate = certify(given, given.row, BruteForce.solver());
      assertThat(unproved(given.formula, given.row, certificate)).isEmpty();
      assertThat(certificate.length()).isLessThan(lean.clauses() * lean.vars() / 4);
      assertThat(unproved(given.formula, given.row, certificate.replace(" with -", " with ")))
          .containsKey("redundancy.kept");
      // The naive checker of DRAT would take seconds.
      assertRefutations(given.formula, certificate.getBytes(UTF_8), ProofFormat.LRAT);
    }
  }

  @Test
  void cellsStandInForARefutation() throws IOException {
    List<int[]> cells = List.of(new int[] {1, 2, 3}, new int[] {-1, -2, -3});
    int[][] pairs = {{1, 2}, {1, 3}, {2, 3}, {-1, -2}, {-1, -3}, {-2, -3}};
    Formula formula = Formula.of(3, pairs);
    Fields row = Fields.of("sat", false).with("mu", true).with("backbone.size", null);
    var known = new Certifier.Known(Optional.empty(), Optional.empty(), cells);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Certifier(BruteForce.solver()).certify(formula, row, known, Deadline.none(), out);
    assertThat(out.toString(UTF_8)).contains("cell 1 2 3 0\n").doesNotContain("proof");
    assertThat(unproved(formula, row, out.toString(UTF_8))).isEmpty();
  }

  @Test
  void theCertifierRefusesFalseClaims() {
    for (Case given : cases(2, 40)) {
      Fields truth = Truth.of(given.formula, given.source);
      for (String key : List.of("sat", "irredundant", "mu", "bms")) {
        Fields lie = Fields.of(key, !(Boolean) truth.get(key).orElseThrow());
        for (SessionFactory solver : TreeSession.allKinds(2)) {
          assertThatThrownBy(() -> certify(given, lie, solver), "%s %s", given, lie)
              .isInstanceOf(HardsatException.class);
        }
      }
    }
  }

  @Test
  void noMutationGetsAFalseClaimAccepted() throws IOException {
    RandomSource random = RandomSource.of(3);
    Set<String> refusedOnceFalse = new HashSet<>();
    for (Case given : cases(3, 150)) {
      SessionFactory solver = TreeSession.allKinds(3).get(random.nextInt(3));
      List<String> lines = byChanges(certify(given, given.row, solver), random);
      assertThat(unproved(given.formula, given.row, String.join("\n", lines))).isEmpty();
      for (int round = 0; round < 12; round++) {
        Formula formula = round % 3 == 0 ? given.formula : mutate(given.formula, random);
        List<String> changed = new ArrayList<>(lines);
        for (int edits = round % 4; edits > 0; edits--) {
          mutate(changed, formula, random);
        }
        String certificate = String.join("\n", changed);
        Fields truth = Truth.of(formula, sourceIn(changed, formula));
        for (Fields row : List.of(given.row, falsify(given.row, random), falsify(truth, random))) {
          Map<String, String> unproved = unproved(formula, row, certificate);
          for (String key : Claims.of(row)) {
            // A certificate with a fault fails anyway, and may have been read only in part.
            boolean sourceUnread = key.startsWith("source.") && !isFaultless(formula, certificate);
            if (!row.get(key).equals(truth.get(key)) && !sourceUnread) {
              assertThat(unproved).as("%s %s\n%s", formula, row, certificate).containsKey(key);
              if (row.get(key).equals(given.row.get(key))) {
                refusedOnceFalse.add(key);
              }
            }
          }
        }
      }
    }
    assertThat(refusedOnceFalse).as("claims that a mutation made false").hasSize(11);
  }

  /** Returns the lines, with some assignments given by their changes from the one before. */
  private static List<String> byChanges(String certificate, RandomSource random) {
    List<String> lines = new ArrayList<>();
    String last = "";
    for (String line : certificate.lines().toList()) {
      if (line.matches("(model|(witness|kept) [0-9]+) [01]+")) {
        String bits = line.substring(line.lastIndexOf(' ') + 1);
        StringBuilder changes = new StringBuilder(line.substring(0, line.length() - bits.length()));
        changes.append("with");
        for (int i = 0; i < last.length(); i++) {
          if (bits.charAt(i) != last.charAt(i)) {
            changes.append(bits.charAt(i) == '1' ? " " : " -").append(i + 1);
          }
        }
        lines.add(last.isEmpty() || random.nextBoolean() ? line : changes + " 0");
        last = bits;
      } else {
        lines.add(line);
      }
    }
    return lines;
  }

  private static boolean isFaultless(Formula formula, String certificate) throws IOException {
    return unproved(formula, Fields.empty(), certificate).isEmpty();
  }

  /** Returns the formula and the clauses that a well-formed certificate adds to it. */
  private static Formula sourceIn(List<String> lines, Formula formula) {
    Formula source = formula;
    for (String line : lines) {
      if (line.matches("source [0-9]+( -?[1-9][0-9]?)* 0")) {
        int[] numbers = line.substring(7).transform(CertificateTest::numbers);
        source = source.with(IntStream.of(numbers).skip(1).filter(n -> n != 0).toArray());
      }
    }
    return source.vars() == formula.vars() ? source : formula;
  }

  private static int[] numbers(String text) {
    return List.of(text.split(" ", -1)).stream().mapToInt(Integer::parseInt).toArray();
  }

  private static Fields falsify(Fields row, RandomSource random) {
    Map<String, Object> lies = new HashMap<>();
    row.asMap()
        .forEach(
            (key, value) -> {
              if (value instanceof Boolean truth) {
                lies.put(key, !truth);
              } else if (value instanceof Long number) {
                lies.put(key, number + (random.nextBoolean() ? 1 : -1));
              } else if (value instanceof Double level) {
                lies.put(key, level + 0.001);
              } else if (value instanceof List<?> list && !list.isEmpty()) {
                lies.put(key, list.subList(1, list.size()));
              } else {
                lies.put(key, key.endsWith("size") ? (Object) 0 : List.of(1));
              }
            });
    return Fields.copyOf(lies);
  }

  private static Formula mutate(Formula formula, RandomSource random) {
    List<int[]> clauses = new ArrayList<>();
    IntStream.range(0, formula.clauses()).forEach(c -> clauses.add(formula.clause(c)));
    if (clauses.isEmpty() || formula.vars() == 0) {
      return formula.with();
    }
    int at = random.nextInt(clauses.size());
    int[] clause = clauses.get(at);
    int literal = literal(formula, random);
    switch (random.nextInt(5)) {
      case 0 -> clauses.remove(at);
      case 1 -> clauses.add(clause);
      case 2 -> clauses.set(at, IntStream.of(clause).skip(1).toArray());
      case 3 ->
          clauses.set(at, IntStream.concat(IntStream.of(clause), IntStream.of(literal)).toArray());
      default -> clauses.set(at, IntStream.of(clause).map(l -> l == literal ? -l : l).toArray());
    }
    return Formula.of(formula.vars(), clauses.toArray(int[][]::new));
  }

  private static void mutate(List<String> lines, Formula formula, RandomSource random) {
    if (lines.size() < 2) {
      return;
    }
    int at = 1 + random.nextInt(lines.size() - 1);
    String line = lines.get(at);
    int literal = literal(formula, random);
    switch (random.nextInt(10)) {
      case 0 -> lines.remove(at);
      case 1 -> lines.add(1 + random.nextInt(lines.size()), line);
      case 2 -> lines.add(at, random.nextBoolean() ? "0" : literal + " " + literal + " 0");
      case 3 -> lines.add(at, (random.nextBoolean() ? "d " : -literal + " ") + literal + " 0");
      case 4 -> lines.set(at, line.replaceFirst("^(witness|kept) [0-9]+", "model"));
      case 5 -> lines.set(at, line.replaceFirst("^witness", "kept").replace("all", "without 1"));
      case 6, 7 -> {
        // The source gains a unit in place of a removed clause, or in front of all clauses.
        if (lines.get(1).startsWith("source 1 ")) {
          lines.remove(1);
        }
        lines.add(1, "source 1 " + literal + " 0");
      }
      default -> {
        char[] chars = line.toCharArray();
        int place = random.nextInt(chars.length);
        chars[place] = chars[place] == '0' ? '1' : "0012-".charAt(random.nextInt(5));
        lines.set(at, new String(chars));
      }
    }
  }

  private static int literal(Formula formula, RandomSource random) {
    return (1 + random.nextInt(Math.max(1, formula.vars()))) * (random.nextBoolean() ? 1 : -1);
  }
}
