package org.hardsat.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hardsat.analysis.Measure;
import org.hardsat.cli.CommandTables;
import org.hardsat.cli.CommandTables.CommandRow;
import org.hardsat.cli.CommandTables.OptionRow;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Field;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.Spec;

/**
 * Writes down what scripts and datasets may rely on, and finds what no longer holds. The first word
 * of a line gives its form.
 *
 * <pre>
 * has FACT                               the product still has it
 * parameters KIND ID NAME...             in this order, and any others are optional with no default
 * accepts KIND ID PARAMETER VALUE...     the ends of its range, or its choices
 * records KIND ID GIVEN RECIPE           what a dataset records for those parameters
 * prints FIELD,... COMMAND               the command's rows have these fields
 * </pre>
 */
final class Promises {
  private static final String SATISFIABLE =
      "gen uniform -n 12 -m 45 --where sat --seed 1 --measure hash --force -o DIR/a.cnf --then ";

  /** Commands whose rows have fields that are in no measure's table. */
  static final List<String> COMMANDS_WITH_ROWS =
      List.of(
          SATISFIABLE + "irredundant",
          SATISFIABLE + "bms",
          SATISFIABLE + "preserve-backbone:remove=1",
          SATISFIABLE + "reduce-backbone:remove=1",
          SATISFIABLE + "harden:measure=structure.positive,target=0.6,budget=100",
          "transform mus DIR/in.cnf --measure hash --force -o DIR/a.cnf",
          "analyze DIR/in.cnf --measure unit-clause --format jsonl",
          "analyze DIR/missing.cnf --format jsonl",
          "theory balance --format jsonl",
          "theory density:ratio=5 --format jsonl",
          "theory threshold --format jsonl",
          "theory unit-clause --format jsonl",
          "plugins uniform --format jsonl",
          "pack DIR/in.cnf -o DIR/packed --format jsonl",
          "proofs ROOT/distribution/src/test/stored/0.1.0/cores -o DIR/proofs --format jsonl",
          "rules DIR/in.cnf --minisat none --format jsonl",
          "study list --format jsonl",
          "study list spence --format jsonl");

  private final List<CommandRow> commands;
  private final Map<String, Extension> extensions;
  private final Path scratch;

  /** Takes the extensions by kind and id, and a folder for the files of commands. */
  Promises(List<CommandRow> commands, Map<String, Extension> extensions, Path scratch) {
    this.commands = commands;
    this.extensions = extensions;
    this.scratch = scratch;
  }

  /** Returns the keys of the first row that a command prints. DIR stands for the folder. */
  static List<String> fieldsOf(String command, Path folder) throws IOException {
    Files.writeString(folder.resolve("in.cnf"), "p cnf 1 3\n1 0\n1 0\n-1 0\n");
    Run run =
        Run.of(
            "",
            Run.arguments(command).stream()
                .map(word -> word.replace("DIR", folder.toString()))
                .map(word -> word.replace("ROOT", Run.ROOT.toString()))
                .toArray());
    String row = run.out().lines().findFirst().orElseThrow(() -> new HardsatException(run.err()));
    return Pattern.compile("[{,]\"([\\w.-]+)\":")
        .matcher(row)
        .results()
        .map(key -> key.group(1))
        .toList();
  }

  List<String> lines() throws IOException {
    List<String> lines = new ArrayList<>(facts());
    extensions.forEach(
        (key, extension) -> {
          lines.add(("parameters " + key + " " + String.join(" ", names(extension))).strip());
          for (Parameter<?> parameter : extension.parameters()) {
            if (!samples(parameter).isEmpty()) {
              lines.add(
                  "accepts " + key + " " + parameter + " " + String.join(" ", samples(parameter)));
            }
          }
          for (String given :
              key.matches("(solver|runner) .*") ? Set.<String>of() : uses(extension)) {
            try {
              lines.add("records " + key + " " + given + " " + recipe(extension, given));
            } catch (HardsatException incomplete) {
              // It lacks a parameter or a file, so no dataset has it.
            }
          }
        });
    for (String command : COMMANDS_WITH_ROWS) {
      lines.add("prints " + String.join(",", fieldsOf(command, scratch)) + " " + command);
    }
    return lines;
  }

  /** Returns those of the lines that do not hold. */
  List<String> broken(List<String> lines) throws IOException {
    Set<String> facts = facts();
    List<String> broken = new ArrayList<>();
    for (String line : lines) {
      try {
        if (line.startsWith("has ")
            ? !facts.contains(line)
            : !holds(List.of(line.split(" ", -1)))) {
          broken.add(line);
        }
      } catch (HardsatException e) {
        broken.add(line + ": " + e.getMessage());
      }
    }
    return broken;
  }

  private boolean holds(List<String> words) throws IOException {
    if (words.get(0).equals("prints")) {
      String command = String.join(" ", words.subList(2, words.size()));
      return fieldsOf(command, scratch).containsAll(List.of(words.get(1).split(",", -1)));
    }
    Extension extension = extensions.get(words.get(1) + " " + words.get(2));
    if (extension == null) {
      return false;
    }
    List<String> rest = words.subList(3, words.size());
    return switch (words.get(0)) {
      case "parameters" ->
          names(extension).stream().filter(rest::contains).toList().equals(rest)
              && extension.parameters().stream()
                  .allMatch(it -> rest.contains(it.name()) || isOptional(it));
      case "accepts" ->
          extension.parameters().stream()
              .filter(it -> it.name().equals(rest.get(0)))
              .anyMatch(it -> rest.stream().skip(1).allMatch(value -> it.parse(value) != null));
      case "records" -> recipe(extension, rest.get(0)).equals(rest.get(1));
      default -> throw new AssertionError("not a promise: " + words);
    };
  }

  private Set<String> facts() {
    Set<String> facts = new LinkedHashSet<>();
    for (CommandRow command : commands) {
      String has = "has command " + command.name();
      facts.add(has);
      if (command.operands().contains(" | ")) {
        Stream.of(command.operands().split(" \\| ", -1))
            .forEach(action -> facts.add(has + " " + action.replaceFirst(" .*", "")));
      }
      for (OptionRow option : command.options()) {
        String prefix = has + " " + option.name();
        option
            .names()
            .forEach(
                name -> facts.add(has + " " + name + (option.label().isEmpty() ? "" : " VALUE")));
        if (option.repeated()) {
          facts.add(prefix + " repeated");
        }
        if (!option.label().isEmpty()) {
          facts.add(
              prefix
                  + (option.fallback().isEmpty()
                      ? " with no default"
                      : " by default " + option.fallback()));
        }
        if (option.label().contains("|")) {
          Stream.of(option.label().split("\\|", -1))
              .forEach(value -> facts.add(prefix + " " + value));
        }
      }
    }
    extensions.forEach(
        (key, extension) -> {
          CommandTables.optionsOf(extension)
              .forEach(
                  option -> option.names().forEach(name -> facts.add("has " + key + " " + name)));
          for (Parameter<?> parameter : extension.parameters()) {
            if (!parameter.required()) {
              facts.add("has " + key + " " + parameter + fallback(parameter));
            }
          }
          for (Field field :
              extension instanceof Measure measure ? measure.fields() : List.<Field>of()) {
            facts.add(
                "has "
                    + key
                    + " field "
                    + field.name()
                    + " "
                    + field.type().name().toLowerCase(Locale.ROOT));
          }
        });
    return facts;
  }

  private static <T> String fallback(Parameter<T> parameter) {
    return parameter
        .defaultValue()
        .map(value -> " by default " + parameter.format(value))
        .orElse(" with no default");
  }

  private static boolean isOptional(Parameter<?> parameter) {
    return !parameter.required() && parameter.defaultValue().isEmpty();
  }

  private static List<String> names(Extension extension) {
    return extension.parameters().stream().map(Parameter::name).toList();
  }

  private static List<String> choices(Parameter<?> parameter) {
    String range = parameter.range();
    return range.startsWith("one of ")
        ? List.of(range.substring("one of ".length()).split(", ", -1))
        : List.of();
  }

  private static List<String> samples(Parameter<?> parameter) {
    Stream<String> ends =
        Pattern.compile("(?:from|to) ([-\\d][^ ,]*)")
            .matcher(parameter.range())
            .results()
            .map(end -> end.group(1));
    return Stream.concat(ends, choices(parameter).stream()).toList();
  }

  /**
   * Returns it alone, with each choice, and as in its examples, for defaults that follow from
   * those.
   */
  private static Set<String> uses(Extension extension) {
    Set<String> uses = new LinkedHashSet<>(List.of(extension.id()));
    for (Parameter<?> parameter : extension.parameters()) {
      choices(parameter).forEach(value -> uses.add(extension.id() + ":" + parameter + "=" + value));
    }
    for (String example : extension.examples()) {
      for (List<String> words : new Step(example, false).calls()) {
        Stream.concat(CommandTables.subject(words, extension).stream(), words.stream())
            .filter(word -> word.startsWith(extension.id() + ":"))
            .forEach(uses::add);
      }
    }
    // What these resolve to depends on the solvers and the files of the machine.
    uses.removeIf(use -> use.matches("effort|.*(cadical|command=|tree=).*"));
    if (extension.parameters().isEmpty()) {
      uses.clear();
    }
    return uses;
  }

  private static String recipe(Extension extension, String given) {
    return Arguments.of(extension, Spec.parse(given).values()).toString();
  }
}
