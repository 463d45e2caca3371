package org.hardsat.distribution.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hardsat.cli.Main;
import org.hardsat.cnf.HardsatException;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Field;
import org.hardsat.study.expression.ExpressionParser;
import org.hardsat.study.expression.Row;
import org.hardsat.study.expression.Term;
import org.hardsat.study.file.Overrides;
import org.hardsat.study.file.StudyReader;
import org.hardsat.study.file.Toml;
import org.hardsat.study.statistics.Estimator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study is refused with its line, or its expressions have values and its report is written. */
class StudyFuzzTest {
  private static final String PART =
      """
      generator = "uniform"
      count = 3
      measures = [
        "sat", # a [comment
        'backbone',
      ]
      censored = "index = 2"
      parameters = { vars = 6, ratio = [2, { from = 5, to = 7, step = 2 }] }
      """;

  private static final List<String> KEYS =
      List.of(
          ("title about seed format count generator steps measures timeout cases parameters theory"
                  + " folder censored fields.a pair.b.then pair.b.measures pick.by pick.percentiles"
                  + " quick.count paper.parameters.vars paper.cases parameters.width part plot table")
              .split(" ", -1));

  private static final List<String> VALUES =
      List.of(
          ("1;2;-1;0.5;1e999999999;1e-999999999;nan;true;false;1979-05-27;99999999999999999999;'';"
                  + "\"\\u0000\";'vars';'balance';'sat';'shuffle';'where sat';'then drop:remove={vars}';"
                  + "'''\n[{\"\n'''';\"\"\"a\\\n\\\"\"\"\";{};[];{ from = 1, to = 3 };{ label = 'a' };"
                  + "{ from = 0, to = 1, step = 1e-300 };{ x = 'vars', y = 'clauses' }")
              .split(";", -1));

  private static final Overrides PLAIN =
      new Overrides("quick", Optional.empty(), Optional.empty(), Optional.empty());

  private final Registry registry = Registry.installed();

  @TempDir Path folder;

  @Test
  void expressions() throws InterruptedException {
    Map<String, Field.Type> types = new HashMap<>();
    List.of("vars", "ratio", "clauses", "index", "backbone.size")
        .forEach(name -> types.put(name, Field.Type.REAL));
    types.putAll(Map.of("sat", Field.Type.BOOLEAN, "censored", Field.Type.BOOLEAN));
    types.putAll(Map.of("part", Field.Type.TEXT, "backbone.literals", Field.Type.LIST));
    List<Row> rows = new ArrayList<>();
    for (long i = 0; i < 5; i++) {
      Map<String, Object> row = new HashMap<>(Map.of("vars", 6L, "index", i, "part", "main"));
      row.putAll(Map.of("ratio", 0.5 * (i % 2), "clauses", i * i, "sat", i < 3));
      row.putAll(Map.of("censored", i == 4, "backbone.literals", List.of(i, -2L)));
      row.put("backbone.size", i < 3 ? (Object) i : null);
      rows.add(new Row(row, 0).elements(3, 0).get((int) i % 3));
    }
    Fuzz.run(
        "expressions",
        2000,
        fuzz -> {
          String written = new Expressions(fuzz).any();
          String text = fuzz.given(fuzz.oneIn(2) ? fuzz.mutate(written) : written);
          Term term = fuzz.attempt(() -> ExpressionParser.parse(text, types)).orElse(Term.ALL);
          if (term.expression().isStatistic()) {
            List<Row> some = rows.subList(0, fuzz.below(rows.size() + 1));
            assertThat(new Estimator(1).value(term.expression(), some).count())
                .isBetween(0, some.size());
          } else if (fuzz.pick(rows).value(term.expression()) instanceof Double number) {
            assertThat(number).isFinite();
            assertThat(term.type()).isEqualTo(Field.Type.REAL);
          }
        });
  }

  @Test
  void files() throws InterruptedException {
    Path file = folder.resolve("a.toml");
    Fuzz.run(
        "study files",
        400,
        fuzz -> {
          String text = fuzz.pick("", "[[part]]\nname = 'a'\n") + PART;
          for (int more = fuzz.below(3); more > 0; more--) {
            String key = fuzz.pick(KEYS);
            text = text.replaceFirst("(?m)^" + key + " = .*[^\\[]\n", "");
            text += key + " = " + value(fuzz, 2) + "\n";
          }
          byte[] bytes = (text + (fuzz.oneIn(2) ? view(fuzz) : "")).getBytes(UTF_8);
          Files.write(file, fuzz.given(fuzz.oneIn(2) ? fuzz.mutate(bytes) : bytes));
          fuzz.attempt(
              () -> {
                try {
                  return StudyReader.read(Toml.read(file), PLAIN, registry);
                } catch (HardsatException e) {
                  assertThat(e.getMessage())
                      .containsPattern("a.toml: (line [1-9]|binary data|above the limit)");
                  throw e;
                }
              });
        });
  }

  @Test
  void reports() throws InterruptedException, IOException {
    Path file = Files.writeString(folder.resolve("a.toml"), PART);
    Path out = folder.resolve("out");
    assertThat(errors("study", "run", file.toString(), "-o", out.toString())).isEmpty();
    Fuzz.run(
        "study reports",
        25,
        fuzz -> {
          Files.writeString(out.resolve("study.toml"), fuzz.given(PART + view(fuzz)));
          String errors = errors("study", "report", out.toString());
          fuzz.count(errors.isEmpty() ? Fuzz.ACCEPTED : Fuzz.REFUSED);
          assertThat(errors).matches("|hardsat: .*study.toml: line .*\n");
        });
  }

  private static String errors(String... command) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Main.run(List.of(command), InputStream.nullInputStream(), new ByteArrayOutputStream(), err);
    return code == 0 ? "" : err.toString(UTF_8);
  }

  private static String value(Fuzz fuzz, int depth) {
    return depth > 0 && fuzz.oneIn(4)
        ? "[" + fuzz.join(fuzz.below(3), ",\n", () -> value(fuzz, depth - 1)) + "]"
        : fuzz.pick(VALUES);
  }

  private static String view(Fuzz fuzz) {
    Expressions write = new Expressions(fuzz);
    String kind = fuzz.pick("table", "line", "bar", "scatter", "histogram");
    List<String> lines = new ArrayList<>();
    if (kind.equals("table")) {
      lines.add("[[table]]");
      lines.add("by = \"" + write.number(fuzz.below(2)) + "\"");
      lines.add("columns.a = \"" + write.any() + "\"");
      lines.add("published = [[6, " + fuzz.pick("1", "-1e308", "'> 0'", "'~ 1'", "''") + "]]");
      lines.add(fuzz.pick("", "sample = 1", "rounding = 1e308"));
    } else {
      lines.add("[[plot]]\nkind = '" + kind + "'");
      lines.add("x = \"" + (fuzz.oneIn(6) ? write.any() : write.number(fuzz.below(3))) + "\"");
      String y = kind.equals("scatter") ? write.number(2) : write.any();
      lines.add(kind.equals("histogram") ? "" : "y = \"" + y + "\"");
      lines.add(
          kind.equals("scatter") ? "fit = true" : fuzz.pick("", "", "interval = 'quartiles'"));
      lines.add(fuzz.pick("", "", "log = 'x'", "log = 'y'", "log = 'xy'"));
      lines.add(fuzz.oneIn(2) ? "" : "series = \"" + write.truth(1) + "\"");
    }
    lines.add(fuzz.oneIn(4) ? "where = \"" + write.truth(1) + "\"" : "");
    return String.join("\n", lines) + "\n";
  }
}
