package org.hardsat.solver.program;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hardsat.extension.UsageException;

/**
 * A program and its arguments. No shell ever sees them.
 *
 * @param words the program, then its arguments, with a place for the formula's file
 */
public record SolverCommand(List<String> words) {
  private static final String INPUT = "{input}";
  private static final String RESULT = "{result}";
  private static final String PROOF = "{proof}";
  private static final Pattern PLACE = Pattern.compile("\\{(input|result|proof)}");

  /** Splits text at white space outside quotes. Nothing else has a special meaning. */
  public static SolverCommand parse(String text) {
    List<String> words = split(text);
    if (words.isEmpty() || words.get(0).isEmpty() || text.indexOf('\0') >= 0) {
      throw new UsageException("command must start with a program, as in command=picosat");
    }
    if (!mentions(words, INPUT)) {
      words.add(INPUT);
    }
    // MiniSat prints no model, and takes a file for it as its second argument.
    if (new File(words.get(0)).getName().matches("minisat2?") && !mentions(words, RESULT)) {
      words.add(RESULT);
    }
    return new SolverCommand(List.copyOf(words));
  }

  /** Returns the first word. */
  public String program() {
    return words.get(0);
  }

  /** Returns whether the answer is in a result file, not on standard output. */
  boolean writesResult() {
    return mentions(words, RESULT);
  }

  /** Returns whether it has a place for a proof. */
  public boolean writesProof() {
    return mentions(words, PROOF);
  }

  /** Returns the words with the files in their places. */
  public List<String> with(Path input, Path result, Path proof) {
    Map<String, Path> files = Map.of(INPUT, input, RESULT, result, PROOF, proof);
    return words.stream()
        .map(
            word ->
                PLACE
                    .matcher(word)
                    .replaceAll(
                        place ->
                            Matcher.quoteReplacement(String.valueOf(files.get(place.group())))))
        .toList();
  }

  /** Returns the text that {@link #parse} reads as this one word. */
  static String quoted(String word) {
    return word.matches("[^\\s'\"]+") ? word : "'" + word.replace("'", "'\"'\"'") + "'";
  }

  /** Returns the program's file, if there is one that can be executed. */
  public Optional<Path> file() {
    File file = new File(program());
    Stream<File> places =
        file.getParent() != null
            ? Stream.of(file)
            : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> new File(folder.isEmpty() ? "." : folder, program()));
    return places.filter(SolverCommand::isProgram).findFirst().map(File::toPath);
  }

  /** Returns why the program cannot be started, as far as that shows without starting it. */
  public Optional<String> fault() {
    File file = new File(program());
    if (file().isPresent()) {
      return Optional.empty();
    } else if (file.getParent() == null) {
      return Optional.of(program() + " is not on the PATH; install it, or give its whole path");
    }
    String cause = file.exists() ? " is not an executable file" : " does not exist";
    return Optional.of(
        program() + cause + "; give the path of a solver, in quotes if it has a space");
  }

  private static boolean isProgram(File file) {
    return (file.isFile() && file.canExecute())
        || (File.separatorChar == '\\' && new File(file + ".exe").isFile());
  }

  private static boolean mentions(List<String> words, String place) {
    return words.stream().anyMatch(word -> word.contains(place));
  }

  private static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote == 0 && Character.isWhitespace(c)) {
        if (inWord) {
          words.add(word.toString());
          word.setLength(0);
        }
        inWord = false;
        continue;
      }
      inWord = true;
      if (quote == 0 && (c == '"' || c == '\'')) {
        quote = c;
      } else if (c == quote) {
        quote = 0;
      } else {
        word.append(c);
      }
    }
    if (quote != 0) {
      throw new UsageException("command has a " + quote + " that is never closed");
    }
    if (inWord) {
      words.add(word.toString());
    }
    return words;
  }
}
