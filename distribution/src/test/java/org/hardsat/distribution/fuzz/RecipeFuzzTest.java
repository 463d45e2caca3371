package org.hardsat.distribution.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Theory;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Recipe;
import org.hardsat.engine.Registry;
import org.hardsat.engine.Runner;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Field;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.Spec;
import org.hardsat.gen.Generator;
import org.hardsat.gen.Transform;
import org.hardsat.solver.Solver;
import org.junit.jupiter.api.Test;

/** What is accepted is recorded in a form that reads back as itself, so a recipe can be rerun. */
class RecipeFuzzTest {
  private static final List<String> OPERATORS = List.of("=", "==", "!=", "<", "<=", ">", ">=");
  private static final Recipe SEVEN = Recipe.of("uniform:vars=7,clauses=1").seed(1);

  private final Registry registry = Registry.installed();
  private final Hardsat hardsat = Hardsat.builder().registry(registry).maxTries(1).build();

  @Test
  void parametersOfEveryExtension() throws InterruptedException {
    List<Extension> extensions = new ArrayList<>();
    for (Class<? extends Extension> kind :
        List.of(
            Generator.class,
            Transform.class,
            Measure.class,
            Theory.class,
            Solver.class,
            Runner.class)) {
      registry.list(kind).forEach(listed -> extensions.add(registry.get(kind, listed.id())));
    }
    extensions.removeIf(extension -> extension.parameters().isEmpty());
    Fuzz.run(
        "parameters",
        5000,
        fuzz -> {
          Extension extension = fuzz.pick(extensions);
          StringJoiner pairs = new StringJoiner(",", extension.id() + ":", "");
          for (Parameter<?> parameter : extension.parameters()) {
            if (parameter.required() || fuzz.oneIn(2)) {
              pairs.add(parameter.name() + "=" + value(fuzz, parameter));
            }
          }
          String text = fuzz.given(fuzz.oneIn(4) ? fuzz.mutate("" + pairs) : "" + pairs);
          Optional<Spec> spec =
              fuzz.attempt(() -> Arguments.of(extension, Spec.parse(text).values()).spec());
          if (spec.isPresent()) {
            Spec again = Spec.parse(spec.get().toString());
            assertThat(Arguments.of(extension, again.values()).spec()).isEqualTo(spec.get());
          }
        });
  }

  private static String value(Fuzz fuzz, Parameter<?> parameter) {
    if (fuzz.oneIn(8)) {
      return fuzz.pick(Fuzz.AWKWARD);
    }
    // The words of a range are its bounds or its choices.
    List<String> words = new ArrayList<>(List.of(parameter.range().split(",? ", -1)));
    words.removeAll(List.of("a an integer number from to above up one of".split(" ", -1)));
    if (!Number.class.isAssignableFrom(parameter.type()) || fuzz.oneIn(3)) {
      return fuzz.pick(words);
    }
    return parameter.type() == Double.class
        ? Double.toString(fuzz.random().nextDouble() * (1 << fuzz.below(4)))
        : Integer.toString(fuzz.below(1 << fuzz.below(fuzz.oneIn(4) ? 31 : 8)));
  }

  @Test
  void conditionsOnEveryField() throws InterruptedException {
    List<Field> fields =
        registry.list(Measure.class).stream().flatMap(it -> it.fields().stream()).toList();
    Fuzz.run(
        "conditions",
        4000,
        fuzz -> {
          String value =
              fuzz.oneIn(2) ? number(fuzz) : fuzz.pick(fuzz.pick(Fuzz.AWKWARD), "false", "a b");
          String test = fuzz.pick("", " ") + fuzz.pick(OPERATORS) + fuzz.pick("", " ") + value;
          String written = fuzz.pick(fields).name() + (fuzz.oneIn(8) ? "" : test);
          String text = fuzz.given(fuzz.oneIn(3) ? fuzz.mutate(written) : written);
          Optional<String> recorded = fuzz.attempt(() -> recorded(text));
          if (recorded.isPresent()) {
            assertThat(recorded(recorded.get())).isEqualTo(recorded.get());
          }
        });
  }

  private String recorded(String condition) {
    List<?> steps = (List<?>) hardsat.describe(SEVEN.where(condition)).get("steps");
    return (String) ((Map<?, ?>) steps.get(0)).get("where");
  }

  @Test
  void comparisonsAreExact() throws InterruptedException {
    Fuzz.run(
        "comparisons",
        500,
        fuzz -> {
          String operator = fuzz.pick(OPERATORS);
          String bound = fuzz.pick(number(fuzz), "7", "0.7e1", "7.00000000000000000001", "70e-1");
          int sign = BigDecimal.valueOf(7).compareTo(new BigDecimal(bound));
          boolean holds =
              operator.equals("!=")
                  ? sign != 0
                  : operator.contains(sign == 0 ? "=" : sign < 0 ? "<" : ">");
          Recipe recipe = SEVEN.where(fuzz.given("vars" + operator + bound));
          assertThat(fuzz.attempt(() -> hardsat.instance(recipe, 0)).isPresent()).isEqualTo(holds);
        });
  }

  private static String number(Fuzz fuzz) {
    return fuzz.pick("", "", "-", "+")
        + fuzz.below(1 << fuzz.below(20))
        + fuzz.pick("", "", ".", "." + fuzz.below(1000))
        + fuzz.pick("", "", "e" + fuzz.below(900), "E-" + fuzz.below(900));
  }
}
