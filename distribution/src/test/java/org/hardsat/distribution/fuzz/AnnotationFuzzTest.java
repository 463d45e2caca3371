package org.hardsat.distribution.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.Weight;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.cnf.io.DimacsWriter;
import org.junit.jupiter.api.Test;

/** Annotations are read as they were meant, never change a clause, and are written back whole. */
class AnnotationFuzzTest {
  private record Sample(String text, Annotations meant) {}

  private static Sample sample(Fuzz fuzz) {
    int vars = fuzz.pick(List.of(3, 40, Formula.MAX_VARS));
    Annotations meant = Annotations.none();
    List<String> comments = new ArrayList<>();
    Map<Integer, String> names = new HashMap<>();
    Map<Integer, Weight> weights = new HashMap<>();
    for (int v = 1 + fuzz.below(vars), left = fuzz.below(5); v <= vars && left > 0; v++, left--) {
      String name = "n" + fuzz.pick(Fuzz.AWKWARD).replaceAll("[\r\n]", "") + fuzz.pick("x", "<b>");
      name = name.replaceAll("[\\s\\p{Cc}\u2028]", "");
      names.put(v, name);
      comments.add("c " + v + fuzz.pick(" ", "\t", "\u00a0") + name);
    }
    for (int v = 1; v <= 3 && fuzz.oneIn(2); v++) {
      int eighths = fuzz.below(9);
      weights.put(v, new Weight(BigInteger.valueOf(eighths), BigInteger.valueOf(8)));
      weights.put(-v, new Weight(BigInteger.valueOf(8 - eighths), BigInteger.valueOf(8)));
      comments.add(
          "c p weight " + v + " " + fuzz.pick(eighths + "/8", 125 * eighths + "e-3") + " 0");
      comments.add(fuzz.oneIn(2) ? "c p weight -" + v + " " + (8 - eighths) / 8.0 + " 0" : "c");
    }
    if (fuzz.oneIn(2)) {
      int[] shown = IntStream.range(0, fuzz.below(4)).map(i -> 1 + fuzz.below(vars)).toArray();
      meant = meant.withShown(shown);
      comments.add("c p show 0");
      Arrays.stream(shown).forEach(v -> comments.add(fuzz.pick("c ind ", "c p  show ") + v + " 0"));
    }
    boolean labelled = fuzz.oneIn(3);
    int[] groups = IntStream.range(0, fuzz.below(6)).map(c -> fuzz.below(4)).toArray();
    List<String> lines = new ArrayList<>();
    lines.add(
        (labelled ? "p gcnf " : "p cnf ") + vars + " " + groups.length + (labelled ? " 3" : ""));
    for (int group : groups) {
      String clause =
          fuzz.join(fuzz.below(4), "", () -> fuzz.pick("", "-") + (1 + fuzz.below(3)) + " ");
      lines.add((labelled ? "{" + group + "} " : "") + clause + "0");
    }
    comments.forEach(comment -> lines.add(fuzz.below(lines.size() + 1), comment));
    meant = meant.withNames(names, Set.of()).withWeights(weights);
    return new Sample(
        String.join(fuzz.pick("\n", "\r\n", "\r"), lines),
        labelled ? meant.withGroups(groups) : meant);
  }

  private static Formula read(byte[] text, List<String> warnings) {
    return new DimacsReader(false, warnings::add).read(new ByteArrayInputStream(text), "f");
  }

  @Test
  void generatedAndMutatedText() throws InterruptedException {
    Fuzz.run(
        "DIMACS, annotated",
        1500,
        fuzz -> {
          Sample sample = sample(fuzz);
          byte[] text = fuzz.given(sample.text.getBytes(UTF_8));
          List<String> warnings = new ArrayList<>();
          assertThat(read(text, warnings).annotations()).isEqualTo(sample.meant);
          assertThat(warnings).isEmpty();

          byte[] mutated = fuzz.given(fuzz.mutate(text));
          Optional<Formula> found = fuzz.attempt(() -> read(mutated, warnings));
          assertThat(warnings).allMatch(line -> line.chars().noneMatch(Character::isISOControl));
          assertThat(found).isEqualTo(clausesAlone(mutated));
          found.ifPresent(formula -> assertWrittenBack(formula, fuzz.oneIn(2)));
        });
  }

  private static Optional<Formula> clausesAlone(byte[] text) {
    Formula.Builder clauses = Formula.builder(0);
    try {
      new DimacsReader().read(new ByteArrayInputStream(text), "f", clauses);
      return Optional.of(clauses.build());
    } catch (HardsatException refused) {
      return Optional.empty();
    }
  }

  private static void assertWrittenBack(Formula formula, boolean labels) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DimacsWriter writer =
        labels ? DimacsWriter.labellingGroups(out, List.of()) : new DimacsWriter(out, List.of());
    formula.writeTo(writer);
    writer.finish();
    List<String> warnings = new ArrayList<>();
    Formula again = read(out.toByteArray(), warnings);
    assertThat(again).isEqualTo(formula);
    assertThat(again.annotations()).isEqualTo(formula.annotations());
    assertThat(warnings).isEmpty();
  }
}
