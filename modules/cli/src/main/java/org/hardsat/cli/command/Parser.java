package org.hardsat.cli.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.internal.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Splits one command's words with picocli, and words its errors as we do. */
public final class Parser {
  /**
   * One use of an option.
   *
   * @param name its long name
   * @param value its text, which is empty for a flag
   */
  public record Given(String name, String value) {}

  /**
   * A command line.
   *
   * @param options in the order given
   * @param operands the other words
   */
  record Parsed(List<Given> options, List<String> operands) {}

  private Parser() {}

  static Parsed parse(List<Option<?>> options, List<String> words) {
    CommandSpec spec = CommandSpec.create();
    // A file may be named @x, and quotes that got past the shell belong to the value.
    spec.parser().expandAtFiles(false).trimQuotes(false);
    options.forEach(option -> spec.addOption(option.spec()));
    spec.addPositional(
        PositionalParamSpec.builder()
            .arity("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .build());
    CommandLine.ParseResult result;
    try {
      result = new CommandLine(spec).parseArgs(words.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new UsageException(describe(e, options));
    }
    Map<String, Iterator<String>> values = new HashMap<>();
    List<Given> given = new ArrayList<>();
    for (OptionSpec option : result.matchedOptions()) {
      Iterator<String> texts =
          values.computeIfAbsent(option.longestName(), name -> option.stringValues().iterator());
      given.add(new Given(option.longestName(), texts.hasNext() ? texts.next() : ""));
    }
    return new Parsed(given, List.copyOf(spec.positionalParameters().get(0).stringValues()));
  }

  private static String describe(CommandLine.ParameterException error, List<Option<?>> options) {
    if (error instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      List<String> names = options.stream().map(Option::name).toList();
      return Suggestions.unknown("option", unmatched.getUnmatched().get(0).split("=", 2)[0], names);
    } else if (error instanceof CommandLine.MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec option) {
      return option.longestName()
          + " needs a value: "
          + option.longestName()
          + " "
          + option.paramLabel();
    } else if (error instanceof CommandLine.OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec option) {
      return option.longestName() + " is given twice; give it once";
    }
    return error.getMessage() + "; see --help";
  }

  /**
   * Returns the position of the first operand, or -1, before all options are known. One that is not
   * known yet is a parameter of the extension that this operand names, and is taken to have a
   * value.
   */
  public static int firstOperand(List<Option<?>> options, List<String> words) {
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      if (!word.startsWith("-") || word.equals("-")) {
        return at;
      }
      boolean flag =
          word.equals("--")
              || options.stream()
                  .anyMatch(
                      known -> known.arity() == Option.Arity.NONE && known.names().contains(word));
      boolean attached = word.startsWith("--") ? word.contains("=") : word.length() > 2;
      at += flag || attached ? 0 : 1;
    }
    return -1;
  }
}
