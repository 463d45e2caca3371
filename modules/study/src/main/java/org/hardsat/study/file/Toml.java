package org.hardsat.study.file;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.internal.Encodings;
import org.hardsat.store.Failures;

/**
 * A TOML file that can say on which line a key is.
 *
 * <p>Jackson keeps no positions. So the line of a key is found, once there is a mistake to report,
 * as the end of the shortest beginning of the file that holds the key.
 */
public final class Toml {
  private static final int MAX_KIBIBYTES = 256;
  private static final TomlMapper MAPPER = new TomlMapper();
  private static final Pattern KEY = Pattern.compile("\\s*+(\\[[^=]{0,80}]|[^=#]{1,80}+(?==))");

  private final String name;
  private final String text;
  private final List<String> lines;
  private final TomlLines open;
  private final JsonNode tree;

  /**
   * Reads the text of a file.
   *
   * @throws HardsatException with the line, if it is not TOML
   */
  public Toml(String name, String text) {
    this.name = name;
    this.lines = withoutFence(text.lines().toList());
    this.text = String.join("\n", lines) + "\n";
    this.open = new TomlLines(lines);
    Optional<TomlLines.Fault> fault = open.fault();
    if (fault.isPresent()) {
      throw mistakeInLine(fault.get().line(), fault.get().problem());
    }
    try {
      this.tree = parse(this.text);
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  /** Reads a file in any encoding of Unicode. */
  public static Toml read(Path file) {
    String text;
    try {
      text = Encodings.read(file, MAX_KIBIBYTES);
    } catch (IOException e) {
      throw Failures.cannot("read", file, e);
    } catch (HardsatException e) {
      throw new HardsatException(file + ": " + e.getMessage(), e);
    }
    int garbled = text.indexOf(Encodings.UNDECODED);
    if (garbled >= 0) {
      long line = text.substring(0, garbled + 1).lines().count();
      throw new HardsatException(file + ": line " + line + ": not UTF-8; save the file as UTF-8");
    }
    return new Toml(file.toString(), text);
  }

  /**
   * Empties the lines of a Markdown fence around the whole, so that the rest keep their numbers.
   */
  private static List<String> withoutFence(List<String> given) {
    List<String> lines = new ArrayList<>(given);
    int[] filled = IntStream.range(0, lines.size()).filter(n -> !lines.get(n).isBlank()).toArray();
    if (filled.length > 1
        && TomlLines.isFence(lines.get(filled[0]))
        && TomlLines.isFence(lines.get(filled[filled.length - 1]))) {
      lines.set(filled[0], "");
      lines.set(filled[filled.length - 1], "");
    }
    return lines;
  }

  /** Returns the text, with plain line ends, and no byte-order mark or fence. */
  public String text() {
    return text;
  }

  /** Returns whether another file says the same, whatever its comments and layout. */
  public boolean saysTheSameAs(Toml other) {
    return tree.toString().equals(other.tree.toString());
  }

  /** Returns the text of a top-level key, or nothing if it has none. */
  public String top(String key) {
    return tree.path(key).asText("");
  }

  Node root() {
    return new Node(this, JsonPointer.empty(), "", tree);
  }

  HardsatException mistake(JsonPointer path, String key, String problem) {
    JsonPointer present = path;
    while (tree.at(present).isMissingNode()) {
      present = present.head();
    }
    return mistake(lineOf(present), key, problem);
  }

  private HardsatException mistake(int line, String key, String problem) {
    return new HardsatException(
        name + ": line " + line + ": " + (key.isEmpty() ? "" : key + ": ") + problem);
  }

  private HardsatException mistakeInLine(int line, String problem) {
    Matcher key = KEY.matcher(lines.get(line - 1));
    return mistake(line, key.lookingAt() ? key.group(1).strip() : "", problem);
  }

  private int lineOf(JsonPointer path) {
    return first(1, lines.size(), line -> !beginning(line).orElse(tree).at(path).isMissingNode());
  }

  /** Returns what the first lines say, with any value that runs on from them closed. */
  private Optional<JsonNode> beginning(int count) {
    try {
      return Optional.of(
          parse(String.join("\n", lines.subList(0, count)) + "\n" + open.closing(count)));
    } catch (IOException malformed) {
      return Optional.empty();
    }
  }

  /** The parser may notice a mistake only on a later line than that of its key. */
  private HardsatException malformed(IOException e) {
    int[] ends = IntStream.range(0, lines.size()).filter(n -> open.closing(n).isEmpty()).toArray();
    int line = ends[first(1, ends.length, at -> beginning(ends[at]).isEmpty()) - 1] + 1;
    String problem = String.valueOf(e.getMessage());
    if (e instanceof JsonProcessingException syntax) {
      int noticed = syntax.getLocation() == null ? 0 : syntax.getLocation().getLineNr();
      noticed = Math.min(noticed, lines.size());
      // What follows this mark speaks of Java's classes.
      problem = syntax.getOriginalMessage().split(", problem: ", -1)[0];
      problem += noticed > line ? " (noticed by line " + noticed + ")" : "";
    }
    return mistakeInLine(line, "not TOML: " + problem);
  }

  /** Returns the number from which on a test holds, or the end, which is not tested. */
  private static int first(int start, int end, IntPredicate holds) {
    int low = start;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private static JsonNode parse(String text) throws IOException {
    try {
      return MAPPER.readTree(text);
    } catch (NumberFormatException e) {
      throw new IOException("a number is malformed", e);
    }
  }
}
