package org.hardsat.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A program that has run to its end.
 *
 * @param seconds the time on the clock
 * @param output its standard output, then its standard error
 */
record FinishedProgram(double seconds, int exit, String output) {
  /** Runs a command. Each part is one word, or a collection of words. */
  static FinishedProgram of(Object... parts) {
    List<String> command = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Collection<?> words) {
        words.forEach(word -> command.add(word.toString()));
      } else {
        command.add(part.toString());
      }
    }
    try {
      Path out = Files.createTempFile("benchmark", ".out");
      Path err = Files.createTempFile("benchmark", ".err");
      try {
        ProcessBuilder builder =
            new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        long start = System.nanoTime();
        int exit = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        return new FinishedProgram(seconds, exit, Files.readString(out) + Files.readString(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns this run, if it ended with that code. */
  FinishedProgram expecting(int code) {
    if (exit != code) {
      throw new IllegalStateException("exit " + exit + ": " + output);
    }
    return this;
  }

  /** Returns the first group of each match in the output. */
  List<String> all(String regex) {
    return Pattern.compile(regex, Pattern.MULTILINE)
        .matcher(output)
        .results()
        .map((MatchResult match) -> match.group(1))
        .toList();
  }

  /** Returns the number that stands before some words in the output. */
  double before(String words) {
    return Double.parseDouble(all("([0-9.]+) " + Pattern.quote(words)).get(0));
  }
}
