package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Formula;
import org.hardsat.engine.Hardsat;
import org.hardsat.extension.Fields;
import org.hardsat.solver.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Searches that go as deep as a formula has variables, on a thread with a small stack. {@code
 * -Dhardsat.depth} sets the variables.
 */
class DepthTest {
  private static final int VARS = Integer.getInteger("hardsat.depth", 100_000);

  /** Each method that calls itself, or is called back by another, with what bounds its depth. */
  private static final Map<String, String> RECURSIONS =
      Map.of(
          "BeamePitassi.refute",
          "the space, which takes time exponential in it",
          "BeamePitassi.findFailure",
          "the same",
          "Chain.resolve",
          "2, as a repeated probe only propagates",
          "Resolver.repeatProbe",
          "the same",
          "ConflictAnalysis.isReasonCovered",
          "64",
          "DefinedVariables.refutes",
          "64",
          "ModelCubes.nearest",
          "7 levels of groups",
          "Partitions.walk",
          "4",
          "SmallTreewidth.fits",
          "64 vertices",
          "SmallTreewidth.fitsAfter",
          "the same");

  @TempDir private Path temp;

  @Test
  void everyRecursionHasAKnownBound() {
    Set<String> found = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.hardsat.analysis", "org.hardsat.gen", "org.hardsat.solver")) {
      for (JavaMethod method : type.getMethods()) {
        if (reaches(method, method, new HashSet<>())) {
          found.add(type.getSimpleName() + "." + method.getName());
        }
      }
    }
    assertThat(found).containsExactlyInAnyOrderElementsOf(RECURSIONS.keySet());
  }

  private static boolean reaches(JavaMethod from, JavaMethod target, Set<JavaMethod> seen) {
    return from.getMethodCallsFromSelf().stream()
        .flatMap(call -> call.getTarget().resolveMember().stream())
        .filter(callee -> callee.getOwner().getPackageName().startsWith("org.hardsat"))
        .anyMatch(
            callee -> callee.equals(target) || (seen.add(callee) && reaches(callee, target, seen)));
  }

  @Test
  void solversAndProofs() throws Exception {
    for (String solver : Everything.solvers(temp)) {
      int vars = solver.startsWith("bitset") ? 2048 : VARS;
      Hardsat engine = Everything.engine().solver(solver).build();
      Formula forced = Shapes.forcedChain(vars);
      Formula refuted = Shapes.refutedChain(vars);
      assertThat(Stopping.finish(solver, () -> engine.solve(forced).findModel()))
          .hasValue(Assignment.of(vars, v -> true));
      assertThat(
              Stopping.finish(
                  solver, () -> engine.prove(refuted, new int[0], temp.resolve("proof"), true)))
          .isInstanceOf(Outcome.Unsatisfiable.class);
    }
  }

  @Test
  void measuresOfAChainWithModels() throws Exception {
    assertThat(measure(Shapes.chain(VARS), "count", "treewidth", "cutset").asMap())
        .containsEntry("count.models", VARS + 1L)
        .containsEntry("treewidth.value", 1L)
        .containsEntry("cutset.value", 0L);
    assertThat(
            measure(Shapes.forcedChain(VARS), "backbone", "backdoor", "hdns:runs=1,unsatisfied=1e9")
                .asMap())
        .containsEntry("backbone.size", (long) VARS)
        .containsEntry("backdoor.value", 0L)
        .containsEntry("hdns.flips", 0.0);
  }

  @Test
  void measuresOfAChainWithNone() throws Exception {
    Path tree = temp.resolve("chain.tree");
    assertThat(measure(Shapes.refutedChain(VARS), "space:tree=" + tree, "lookahead").asMap())
        .containsEntry("space.value", 2L)
        .containsEntry("lookahead.branches", 1L);
    assertThat(Files.readAllLines(tree)).hasSizeGreaterThan(2 * VARS);
  }

  private static Fields measure(Formula formula, String... measures) throws Exception {
    return Stopping.finish(
        Arrays.toString(measures),
        () -> Everything.engine().build().analysis(measures).seed(1).of(formula));
  }
}
