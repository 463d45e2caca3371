package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hardsat.cli.CommandTables;
import org.hardsat.cli.CommandTables.CommandRow;
import org.hardsat.cli.CommandTables.OptionRow;
import org.hardsat.engine.Hardsat;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands, options, parameters, defaults and fields of every release still work. */
class PromisesTest {
  static final Path LISTS = Run.ROOT.resolve("distribution/src/test/promises");

  private static final Parameter<Integer> SIZE = Parameter.integer("size", 1, 9, "").withDefault(3);
  private static final Parameter<Integer> LIMIT = Parameter.integer("limit", 1, 9, "").optional();
  private static final Parameter<Integer> LATER = Parameter.integer("later", 1, 9, "");

  @TempDir private Path temp;

  /** Returns the stored lists of one kind, one for each release. */
  static List<Path> lists(String suffix) throws IOException {
    return Tools.list(LISTS).stream().filter(list -> list.toString().endsWith(suffix)).toList();
  }

  @Test
  void everyPromiseHolds() throws IOException {
    Promises now = new Promises(CommandTables.commands(), CommandTables.extensions(), temp);
    for (Path list : lists(".txt")) {
      assertThat(now.broken(Files.readAllLines(list)))
          .as("the broken promises of " + list.getFileName())
          .isEmpty();
    }
    if (Boolean.getBoolean("hardsat.rewrite")) {
      Files.write(LISTS.resolve(Hardsat.version() + ".txt"), now.lines());
    }
    assertThat(LISTS.resolve("0.1.0.txt")).isNotEmptyFile();
  }

  private record Toy(List<Parameter<?>> parameters, boolean fillsLater) implements Extension {
    Toy(Parameter<?>... parameters) {
      this(List.of(parameters), false);
    }

    @Override
    public String id() {
      return "toy";
    }

    @Override
    public String summary() {
      return "";
    }

    @Override
    public Arguments resolve(Arguments arguments) {
      return fillsLater ? arguments.with(LATER, 1) : arguments;
    }
  }

  private Promises product(Toy toy, OptionRow... options) {
    return new Promises(
        List.of(new CommandRow("run", "", "", List.of(options), List.of())),
        Map.of("family toy", toy),
        temp);
  }

  private static OptionRow option(String name, String fallback) {
    return new OptionRow(List.of(name), "N", "", fallback, false);
  }

  @Test
  void additionsPassAndAllElseFails() throws IOException {
    OptionRow count = option("--count", "1");
    Toy toy = new Toy(SIZE, LIMIT);
    List<String> released =
        product(toy, count).lines().stream().filter(line -> !line.startsWith("prints")).toList();
    Parameter<Integer> wider = Parameter.integer("size", 0, 99, "reworded").withDefault(3);
    assertThat(
            product(new Toy(wider, LATER.optional(), LIMIT), option("--new", "2"), count)
                .broken(released))
        .isEmpty();

    assertThat(product(toy).broken(released)).contains("has command run --count VALUE");
    assertThat(product(toy, option("--count", "2")).broken(released))
        .containsExactly("has command run --count by default 1");
    assertThat(new Promises(List.of(), Map.of(), temp).broken(released)).isEqualTo(released);
    assertThat(product(toy).broken(List.of("prints q,gone theory balance --format jsonl")))
        .hasSize(1);
    for (Toy changed :
        List.of(
            new Toy(SIZE),
            new Toy(LIMIT, SIZE),
            new Toy(SIZE.withDefault(4), LIMIT),
            new Toy(SIZE, LIMIT.withDefault(1)),
            new Toy(Parameter.integer("size", 1, 8, "").withDefault(3), LIMIT),
            new Toy(SIZE, LIMIT, LATER),
            new Toy(SIZE, LIMIT, LATER.withDefault(1)),
            new Toy(List.of(SIZE, LIMIT, LATER.optional()), true))) {
      assertThat(product(changed, count).broken(released)).as(changed.toString()).isNotEmpty();
    }
  }
}
