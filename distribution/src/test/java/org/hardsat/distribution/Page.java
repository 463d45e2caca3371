package org.hardsat.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A page of the manual. */
record Page(Path file, String text) {
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?m)^((?:<!--.*-->\\n)*)```(\\w*)\\n((?s:.*?))^```\\n(?:\\n?```text\\n((?s:.*?))^```\\n)?");

  /**
   * A fenced block.
   *
   * @param comments the comments on the lines above it
   * @param output the block of text that follows it, or null
   */
  record Block(String comments, String language, String code, String output) {}

  static Page of(String name) throws IOException {
    Path file = Run.ROOT.resolve(name);
    return new Page(file, Files.readString(file));
  }

  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>();
    for (Path folder : List.of(Run.ROOT, Run.ROOT.resolve("docs"))) {
      for (Path file : Tools.list(folder)) {
        if (file.toString().endsWith(".md")) {
          pages.add(of(file.toString()));
        }
      }
    }
    return pages;
  }

  List<Block> blocks() {
    return BLOCK
        .matcher(text)
        .results()
        .map(it -> new Block(it.group(1), it.group(2), it.group(3), it.group(4)))
        .toList();
  }

  /** Returns the code of each block in a language. */
  List<String> code(String language) {
    return blocks().stream().filter(it -> it.language().equals(language)).map(Block::code).toList();
  }

  /** Returns the first group of each match in what is neither a block nor a comment. */
  List<String> inProse(String regex) {
    String prose = BLOCK.matcher(text).replaceAll("").replaceAll("(?m)^<!--.*-->$", "");
    return Pattern.compile(regex)
        .matcher(prose)
        .results()
        .map((MatchResult it) -> it.group(1))
        .toList();
  }

  /** Returns what is set as code within sentences and tables. */
  List<String> spans() {
    return inProse("`([^`]+)`");
  }

  @Override
  public String toString() {
    return Run.ROOT.relativize(file).toString();
  }
}
