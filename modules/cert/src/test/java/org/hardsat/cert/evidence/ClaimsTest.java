package org.hardsat.cert.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.extension.Fields;
import org.junit.jupiter.api.Test;

/** Certificates as another program might write them, honest and forged. */
class ClaimsTest {
  private static final Formula FORCES_ONE = Formula.of(3, new int[] {1, 2}, new int[] {1, -2});
  private static final Formula SOURCE =
      Formula.of(3, new int[] {1, 2}, new int[] {1, 3}, new int[] {1, -2});
  private static final String EVIDENCE =
      """
      source 2 1 3 0
      model 100
      model 111
      proof all
      1 0
      end
      witness 1 000
      witness 2 010
      """;
  private static final Fields ROW =
      Fields.of("sat", true)
          .with("backbone.literals", List.of(1))
          .with("bms", true)
          .with("irredundant", true)
          .with("source.clauses", 3)
          .with("source.hash", GbdHash.of(SOURCE))
          .with("source.equivalent", true)
          .with("source.same-backbone", true);

  private static Map<String, String> unproved(Formula formula, Fields row, String evidence)
      throws IOException {
    return unproved(1, formula, row, evidence);
  }

  private static Map<String, String> unproved(
      int version, Formula formula, Fields row, String evidence) throws IOException {
    byte[] text = ("hardsat-certificate " + version + "\n" + evidence).getBytes(UTF_8);
    return Claims.unproved(formula, row, new ByteArrayInputStream(text));
  }

  @Test
  void theExampleOfTheManualProvesItsRow() throws IOException {
    assertThat(unproved(FORCES_ONE, ROW, EVIDENCE)).isEmpty();
    assertThat(unproved(FORCES_ONE, ROW, EVIDENCE.replace("\n", " \r\n\r\n"))).isEmpty();
  }

  @Test
  void anAssignmentMayBeGivenByItsChangesFromVersionTwoOn() throws IOException {
    String changes =
        EVIDENCE
            .replace("model 111", "model with 2 3 0")
            .replace("witness 2 010", "witness 2 with -2 2 -3 0");
    assertThat(unproved(2, FORCES_ONE, ROW, changes)).isEmpty();
    assertThat(unproved(1, FORCES_ONE, ROW, changes).values())
        .contains("line 4 of the certificate: expected a 0 or 1 for each of 3 variables");
  }

  @Test
  void forgedChangesAreRefusedOnTheirLine() throws IOException {
    Map<String, String> faults =
        Map.of(
            "\nmodel with 1 0", "'with' needs an assignment before it",
            "model 100\nmodel with -1 0", "the model falsifies clause 1",
            "witness 1 000\nmodel with 0", "the model falsifies clause 1",
            "model 100\nwitness 1 with 3 0", "the witness satisfies its own clause, 1",
            "model 100\nkept 2 with -1 2 1 0", "the witness satisfies its own clause, 2",
            "model 100\nmodel with 4 0", "expected a number from -3 to 3",
            "model 100\nmodel with 2", "expected a number from -3 to 3");
    for (Map.Entry<String, String> forged : faults.entrySet()) {
      assertThat(unproved(2, FORCES_ONE, Fields.empty(), forged.getKey()).values())
          .containsExactly("line 3 of the certificate: " + forged.getValue());
    }
  }

  @Test
  void theSourceMustBeTheOneThatIsHashed() throws IOException {
    for (String other : List.of("source 1 1 3 0", "source 2 3 1 0", "source 2 1 -3 0")) {
      assertThat(unproved(FORCES_ONE, ROW, EVIDENCE.replace("source 2 1 3 0", other)))
          .containsOnlyKeys("source.hash");
    }
  }

  @Test
  void aRemovedClauseIsNoPremiseOfAProof() throws IOException {
    Fields row = Fields.of("source.equivalent", true).with("sat", false);
    assertThat(unproved(FORCES_ONE, row, "source 1 -1 0\nproof all\n0\nend\n"))
        .containsOnlyKeys("sat", "source.equivalent");
  }

  @Test
  void lemmasDoNotLeakIntoAProofFromFewerClauses() throws IOException {
    String forged = "proof all\n1 0\n1 2 0\nend\nproof without 1\nend\nproof kept\nend\n";
    Fields row = Fields.of("irredundant", false).with("redundancy.kept", 0);
    assertThat(unproved(FORCES_ONE, row, forged))
        .containsOnlyKeys("irredundant", "redundancy.kept");
  }

  @Test
  void deletingAReasonOpensNoWayToTheOppositeUnit() throws IOException {
    String forged = "proof all\n1 0\nd 1 0\nd 1 2 0\nd 1 -2 0\n-1 0\n0\nend\n";
    assertThat(unproved(FORCES_ONE, Fields.of("sat", false), forged).get("sat"))
        .startsWith("line 7 of the certificate: the lemma does not follow");
  }

  @Test
  void ofTwoEqualClausesOnlyTheLaterCanBeKept() throws IOException {
    Formula twice = Formula.of(1, new int[] {1}, new int[] {1});
    Fields row = Fields.of("redundancy.kept", 1).with("redundancy.level", 0.5);
    assertThat(unproved(twice, row, "kept 2 0\nproof kept\nend\n")).isEmpty();
    assertThat(unproved(twice, row, "kept 1 0\nproof kept\nend\n")).hasSize(2);
    assertThat(unproved(twice, row, "kept 2 0\nkept 1 0\nproof kept\nend\n")).isNotEmpty();
  }

  @Test
  void theFirstFaultAmongManyAssignmentsKeepsItsLine() throws IOException {
    for (int before : new int[] {0, 7, 63, 64, 100}) {
      for (String after : List.of("", "model 010\n", "nonsense\n", "proof all\n-1 0\nend\n")) {
        String forged = "model 100\n".repeat(before) + "model 000\n" + after;
        assertThat(unproved(FORCES_ONE, Fields.empty(), forged).values())
            .containsExactly(
                "line " + (before + 2) + " of the certificate: the model falsifies clause 1");
      }
    }
  }

  @Test
  void aNullIsAClaimOnlyForTheBackboneOfAnUnsatisfiableFormula() {
    Fields unknown = Fields.of("backbone.size", null).with("mu", null);
    assertThat(Claims.of(unknown.with("sat", true))).containsExactly("sat");
    assertThat(Claims.of(unknown.with("sat", false))).containsExactly("backbone.size", "sat");
  }

  @Test
  void aProofMayNameAnyDeclaredVariable() throws IOException {
    String proof = "proof all\n1 3 0\n1 0\nend\nmodel 100\nmodel 111\n";
    Fields row = Fields.of("backbone.literals", List.of(1));
    assertThat(unproved(FORCES_ONE, row, proof)).isEmpty();
    assertThat(unproved(FORCES_ONE, row, proof.replace("1 3 0", "1 4 0")).values())
        .containsExactly("line 3 of the certificate: expected a number from -3 to 3");
  }
}
