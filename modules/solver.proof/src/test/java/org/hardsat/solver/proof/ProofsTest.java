package org.hardsat.solver.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hardsat.cert.evidence.Claims;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Fields;
import org.hardsat.solver.Prover;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class ProofsTest {
  private static Optional<String> proof(
      ProofFormat format, SessionFactory solver, Formula formula, int... assumptions) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Session session = solver.open(formula, Deadline.none())) {
      boolean refuted = Proofs.write(format, session, assumptions, Deadline.none(), out);
      return refuted ? Optional.of(out.toString(UTF_8)) : Optional.empty();
    }
  }

  private static Optional<String> drat(Formula formula, int... assumptions) {
    return proof(ProofFormat.DRAT, BruteForce.solver(), formula, assumptions);
  }

  private static void assertRefutes(String drat, Formula formula) throws IOException {
    assertThat("\n" + drat).endsWith("\n0\n");
    byte[] certificate = ("hardsat-certificate 1\nproof all\n" + drat + "end\n").getBytes(UTF_8);
    assertThat(
            Claims.unproved(
                formula, Fields.of("sat", false), new ByteArrayInputStream(certificate)))
        .isEmpty();
  }

  private static int[] assumptions(Formula formula, RandomSource random) {
    return IntStream.generate(
            () -> (1 + random.nextInt(formula.vars())) * (2 * random.nextInt(2) - 1))
        .limit(formula.vars() == 0 ? 0 : random.nextInt(4))
        .toArray();
  }

  @Test
  void treesAndLearntClausesPassStrictCheckersInBothFormats() {
    RandomSource random = RandomSource.of(6);
    List<Formula> formulas = new ArrayList<>(SmallFormulas.sample(6, 600, 9));
    for (int i = 0; i < 60; i++) {
      formulas.add(SmallFormulas.uniform(random, 12, 70 + 60 * (i % 2), 3 + i % 2));
    }
    for (Formula formula : formulas) {
      Query query = Query.whole().assuming(assumptions(formula, random));
      boolean satisfiable = BruteForce.isSatisfiable(formula, query);
      for (SessionFactory solver :
          List.of(BruteForce.solver(), TreeSession.solver(random.nextInt(1000), true))) {
        for (ProofFormat format : ProofFormat.values()) {
          Optional<String> proof = proof(format, solver, formula, query.assumptions());
          assertThat(proof.isEmpty()).as("%s", formula).isEqualTo(satisfiable);
          proof.ifPresent(text -> NaiveProofs.assertRefutes(format, text, query.applyTo(formula)));
        }
      }
    }
  }

  @Test
  void aTreeGivesOneLemmaForEachLeafAndDeletesWhatIsSubsumed() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProofText text = new ProofText(out);
    int[] nodes = {1, 2, 0, 3, 0, 0, 4, 0, 0};
    new TreeLemmas(new int[0], text).add(nodes, nodes.length);
    text.flush();
    assertThat(out.toString(UTF_8).lines())
        .containsExactly("-1 -2 0", "-1 -3 0", "-1 0", "d -1 -3 0", "d -1 -2 0", "-4 0", "0");
  }

  @Test
  void aDeepTreeEndsInItsGoal() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProofText text = new ProofText(out);
    TreeLemmas lemmas = new TreeLemmas(new int[] {999}, text);
    IntStream.rangeClosed(1, 100).flatMap(v -> IntStream.of(v, 0)).forEach(lemmas::add);
    IntStream.rangeClosed(101, 200).forEach(lemmas::add);
    IntStream.rangeClosed(0, 100).forEach(leaf -> lemmas.add(0));
    text.flush();
    List<String> lines = out.toString(UTF_8).lines().toList();
    assertThat(lines).filteredOn(line -> line.startsWith("d ")).hasSize(200);
    assertThat(lines).filteredOn(line -> !line.startsWith("d ")).hasSize(201).endsWith("999 0");
  }

  @Test
  void lratHasNoLemmaWithoutHints() {
    Predicate<Prover.Steps> forger =
        steps -> {
          steps.add(new int[] {1}, 0, 1);
          steps.add(new int[0], 0, 0);
          return true;
        };
    Formula formula = Formula.of(2, new int[][] {{1, 2}, {-1, 2}, {-1, -2}});
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> ProofFormat.LRAT.write(formula, forger, Deadline.none(), out))
        .hasMessageContaining("does not follow");
  }

  @Test
  void longLratProofsSurviveDeletions() {
    Formula formula = SmallFormulas.pigeonhole(7);
    String lrat = proof(ProofFormat.LRAT, BruteForce.solver(), formula).orElseThrow();
    assertThat(lrat).contains(" d ");
    NaiveProofs.assertRefutes(ProofFormat.LRAT, lrat, formula);
  }

  @Test
  void refutesExactlyWhatBruteForceRefutesUnderAnyAssumptions() throws IOException {
    RandomSource random = RandomSource.of(4);
    for (Formula formula : SmallFormulas.sample(4, 3000, 14)) {
      int[] assumptions = assumptions(formula, random);
      Optional<String> drat = drat(formula, assumptions);
      assertThat(drat.isEmpty())
          .as("%s", formula)
          .isEqualTo(BruteForce.isSatisfiable(formula, Query.whole().assuming(assumptions)));
      Formula assumed = formula;
      for (int literal : assumptions) {
        assumed = assumed.with(literal);
      }
      if (drat.isPresent()) {
        assertRefutes(drat.get(), assumed);
      }
    }
  }

  @Test
  void longProofsSurviveRestartsAndDeletions() throws IOException {
    Formula random = SmallFormulas.uniform(RandomSource.of(5), 200, 960, 3);
    for (Formula formula : List.of(SmallFormulas.pigeonhole(8), random)) {
      String drat = drat(formula).orElseThrow();
      assertThat(drat).contains("\nd ");
      assertRefutes(drat, formula);
    }
  }

  @Test
  void stopsAtTheDeadline() {
    Deadline deadline = Deadline.after(Duration.ofMillis(20));
    try (Session session = BruteForce.solver().open(SmallFormulas.pigeonhole(14), deadline)) {
      assertThatThrownBy(
              () ->
                  Proofs.write(
                      ProofFormat.DRAT,
                      session,
                      new int[0],
                      deadline,
                      OutputStream.nullOutputStream()))
          .isInstanceOf(DeadlineException.class);
    }
  }
}
