package org.hardsat.solver.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.Outcome;
import org.junit.jupiter.api.Test;

class AnswerParserTest {
  /** Multiplies the rounds. */
  private static final int FUZZ = Integer.getInteger("hardsat.fuzz", 1);

  @Test
  void readsBothForms() {
    assertThat(parse("c hi\nbanner v 9\r\ns SATISFIABLE\r\nv 1\nv\t-2  3 0", false, 99))
        .isEqualTo("[1, -2, 3]");
    assertThat(parse("v 2 0\ns SATISFIABLE\n", false, 99)).isEqualTo("[-1, 2, -3]");
    assertThat(parse("SAT\n1 -2\n3 0\n", true, 99)).isEqualTo("[1, -2, 3]");
    assertThat(parse("UNSAT\n", true, 99)).isEqualTo("Unsatisfiable");
    assertThat(parse("s UNSATISFIABLE", true, 99)).isEqualTo("Unsatisfiable");
    assertThat(parse("INDET\n", true, 99)).isEqualTo("Unknown");
    assertThat(parse("UNSAT\nc s UNSATISFIABLE\n", false, 99)).isEqualTo("none");
  }

  @Test
  void namesNonsense() {
    assertThat(parse("s SATISFIABLE\n", false, 99)).contains("no model");
    assertThat(parse("s SATISFIABLE\nv 1 2", false, 99)).contains("cut off");
    assertThat(parse("s SATISFIABLE\nv 1 -1 0", false, 99)).contains("both values");
    assertThat(parse("s SATISFIABLE\nv 4 0", false, 99)).contains("'4' as a literal of 3");
    assertThat(parse("s SATISFIABLE\nv " + "0".repeat(40) + "1", false, 99)).contains("a literal");
    assertThat(parse("s SATISFIABLE\nv 1 0 2 0", false, 99)).contains("after the end");
    assertThat(parse("s UNSATISFIABLE\nv 1 0", false, 99)).contains("and gave a model");
    assertThat(parse("s UNSATISFIABLE\ns SATISFIABLE", false, 99)).contains("two different");
    assertThat(parse("s MAYBE", false, 99)).contains("'MAYBE'");
  }

  @Test
  void anyOutputGivesOneResultHoweverItIsCut() {
    List<String> pieces =
        List.of(
            "s SATISFIABLE\n",
            "s UNSATISFIABLE\n",
            "s ",
            "v ",
            "v 1 -2 0\n",
            "SAT\n",
            "UNSAT",
            "c ",
            "\n",
            "\r",
            " ",
            "-",
            "0",
            "3",
            "-2147483648",
            "-9223372036854775808",
            "9".repeat(50));
    Set<String> results = new HashSet<>();
    RandomSource random = RandomSource.of(1);
    for (int i = 0; i < 20_000 * FUZZ; i++) {
      StringBuilder output = new StringBuilder();
      for (int n = random.nextInt(9); n > 0; n--) {
        int pick = random.nextInt(pieces.size() + 1);
        output.append(pick < pieces.size() ? pieces.get(pick) : (char) random.nextInt(256));
      }
      String text = output.toString();
      String result = parse(text, i % 2 == 0, 1000);
      assertThat(result).matches("[ -~]{1,80}").isEqualTo(parse(text, i % 2 == 0, 1 + i % 5));
      if (result.equals("Unsatisfiable")) {
        assertThat(text).contains("UNSAT");
      }
      results.add(result);
    }
    assertThat(results).contains("[1, -2, -3]", "Unsatisfiable", "none");
  }

  @Test
  void generatedAndMutatedAnswersMeanWhatTheirLinesSay() {
    RandomSource random = RandomSource.of(2);
    int rounds = 5000 * FUZZ;
    int models = 0;
    for (int round = 0; round < rounds; round++) {
      String end = List.of("\n", "\r\n", "\nc v 1 0\n").get(random.nextInt(3));
      StringBuilder output = new StringBuilder("c 1 0" + end + "s SATISFIABLE" + end + "v");
      for (int v : random.permutation(3)) {
        output.append(List.of(" ", " -", "\t", end + "v -").get(random.nextInt(4))).append(v + 1);
      }
      output.append(" 0").append(end);
      for (int edits = random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(output.length());
        output.replace(at, at + random.nextInt(2), "" + "0123-+ \nsv".charAt(random.nextInt(10)));
      }
      String text = output.toString();
      String result = parse(text, false, 1 + random.nextInt(40));
      assertThat(Optional.of(result).filter(it -> it.startsWith("[")))
          .as(text)
          .isEqualTo(modelIn(text));
      models += result.startsWith("[") ? 1 : 0;
    }
    assertThat(models).isBetween(rounds / 3, 2 * rounds / 3);
  }

  /** The competition's rules, on whole lines. */
  private static Optional<String> modelIn(String output) {
    Set<String> answers = new HashSet<>();
    List<String> words = new ArrayList<>();
    for (String line : output.lines().toList()) {
      List<String> own = List.of(line.strip().split("\\s+", -1));
      if (own.get(0).equals("s") && own.size() > 1) {
        answers.add(own.get(1).equals("SAT") ? "SATISFIABLE" : own.get(1));
      } else if (own.get(0).equals("v")) {
        words.addAll(own.subList(1, own.size()));
      }
    }
    if (!answers.equals(Set.of("SATISFIABLE"))
        || !(String.join(" ", words) + " ").matches("([-+]?0*[1-3] )*[-+]?0+ ")) {
      return Optional.empty();
    }
    List<Integer> literals = words.stream().map(Integer::valueOf).toList();
    return Optional.of(Stream.of(1, 2, 3).map(v -> literals.contains(v) ? v : -v).toList() + "")
        .filter(model -> literals.stream().noneMatch(l -> l > 0 && literals.contains(-l)));
  }

  private static String parse(String output, boolean isResultFile, int piece) {
    byte[] bytes = output.getBytes(StandardCharsets.ISO_8859_1);
    AnswerParser parser = new AnswerParser(3, isResultFile);
    try {
      for (int at = 0; at < bytes.length; at += piece) {
        parser.read(Arrays.copyOfRange(bytes, at, at + piece), Math.min(piece, bytes.length - at));
      }
      return parser
          .finish()
          .map(
              outcome ->
                  outcome instanceof Outcome.Satisfiable found
                      ? found.model().toString()
                      : outcome.getClass().getSimpleName())
          .orElse("none");
    } catch (RunFailure e) {
      return e.getMessage();
    }
  }
}
