package org.hardsat.export.competition;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.internal.Codec;
import org.hardsat.store.FormulaFolders;

/**
 * A formula's file, whose name and text matter here as well as its clauses.
 *
 * @param path the file, or {@code -} for standard input
 */
record BenchmarkFile(Path path) {
  private static final Pattern NAME =
      Pattern.compile("(?is)(?:([0-9a-f]{32})-)?(.*?)(?:\\.g?cnf|\\.dimacs)?");

  /** Returns files and pipes themselves, and the formulas below folders. */
  static List<BenchmarkFile> under(List<Path> paths, Consumer<String> warnings) {
    List<BenchmarkFile> sources = new ArrayList<>();
    for (Path path : paths) {
      BenchmarkFile source = new BenchmarkFile(path);
      if (source.isStandardInput()) {
        sources.add(source);
        continue;
      } else if (!Files.exists(path)) {
        throw new HardsatException(path + ": no such file or folder; check the path");
      }
      FormulaFolders.walk(
          path,
          (file, name) -> sources.add(new BenchmarkFile(file)),
          (folder, problem) -> {
            throw new HardsatException(folder + ": " + problem);
          },
          warnings);
    }
    return sources;
  }

  boolean isStandardInput() {
    return path.toString().equals("-");
  }

  /** Returns the hash that its name starts with. */
  Optional<String> hashInName() {
    return Optional.ofNullable(nameParts().group(1));
  }

  /** Returns its name with no hash and no ending. */
  String stem() {
    return isStandardInput() ? "stdin" : nameParts().group(2);
  }

  private Matcher nameParts() {
    String whole = String.valueOf(path.getFileName());
    Matcher name =
        NAME.matcher(whole).region(0, whole.length() - Codec.ofName(whole).suffix().length());
    if (!name.matches()) {
      throw new AssertionError("every part of the pattern may be empty or anything");
    }
    return name;
  }

  /** Opens its text, decompressed as its name says. */
  BufferedReader text() throws IOException {
    InputStream in = Files.newInputStream(path);
    try {
      InputStream text = Codec.ofName(path.toString()).decompress(in);
      return new BufferedReader(new InputStreamReader(text, StandardCharsets.UTF_8));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
