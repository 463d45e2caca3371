package org.hardsat.study.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.internal.Encodings;
import org.hardsat.store.Failures;
import org.tomlj.TomlArray;
import org.tomlj.TomlEntry;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.tomlj.TomlVersion;

/** A TOML file, as a tree that knows the line of each value. */
public final class Toml {
  private static final int MAX_KIBIBYTES = 256;
  private static final int MAX_DEPTH = 32;
  private static final TomlParseOptions OPTIONS =
      TomlParseOptions.sourceless().withVersion(TomlVersion.V1_0_0).withMaxNestingDepth(MAX_DEPTH);
  private static final Pattern KEY = Pattern.compile("\\s*+(\\[[^=]{0,80}]|[^=#]{1,80}+(?==))");
  private static final Pattern FENCE = Pattern.compile("\\s*+(`{3,}+|~{3,}+)[^`]*+");
  private static final Pattern NOT_ASCII =
      Pattern.compile("Unexpected '\\\\[uU](\\p{XDigit}{4,8})'");
  private static final Pattern REOPENED = Pattern.compile(" (already defined|is not a table) ");

  private final String name;
  private final List<String> lines;
  private final TomlDialect dialect;

  /** The made-up tables of {@link #parse()}, whose keys belong to the table above. */
  private final Set<String> detours = new HashSet<>();

  private final TomlNode root;

  /**
   * Reads the text of a file.
   *
   * @throws HardsatException with the line, if it is not TOML
   */
  public Toml(String name, String text) {
    this.name = name;
    this.lines = withoutFence(text.lines().toList());
    this.dialect = new TomlDialect(text());
    TomlParseResult parsed = parse();
    if (parsed.hasErrors()) {
      throw malformed(parsed.errors());
    }
    this.root = node(1, "", parsed);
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
        && isFence(lines.get(filled[0]))
        && isFence(lines.get(filled[filled.length - 1]))) {
      lines.set(filled[0], "");
      lines.set(filled[filled.length - 1], "");
    }
    return lines;
  }

  private static boolean isFence(String line) {
    return FENCE.matcher(line).matches();
  }

  /** Returns the text, with plain line ends, and no byte-order mark or fence. */
  public String text() {
    return String.join("\n", lines) + "\n";
  }

  /** Returns whether another file says the same, whatever its comments and layout. */
  public boolean saysTheSameAs(Toml other) {
    return root.meaning().equals(other.root.meaning());
  }

  /** Returns the text of a top-level key, or nothing if it has none. */
  public String top(String key) {
    return root.get(key).text("");
  }

  TomlNode root() {
    return root;
  }

  /**
   * In a study file a dotted key may add to a table that had a header, which TOML forbids. Such a
   * key is parsed below a table of its own, and {@link #addAll} puts it in its place.
   */
  private TomlParseResult parse() {
    List<String> strict = new ArrayList<>(dialect.strict().lines().toList());
    TomlParseResult parsed = parse(strict).orElseThrow(() -> firstMalformed(strict));
    for (TomlParseError error : parsed.errors()) {
      int at = error.position().line() - 1;
      if (REOPENED.matcher(String.valueOf(error.getMessage())).find()
          && strict
              .get(at)
              .matches("\\s{" + (error.position().column() - 1) + "}[\\w\"'-](?s).*")) {
        detours.add("\0" + at);
        strict.set(at, "\"\\u0000" + at + "\"." + strict.get(at));
      }
    }
    return detours.isEmpty() ? parsed : parse(strict).orElseThrow(() -> firstMalformed(strict));
  }

  /** Returns nothing where tomlj fails as it goes on after a mistake within braces. */
  private static Optional<TomlParseResult> parse(List<String> strict) {
    try {
      return Optional.of(org.tomlj.Toml.parse(String.join("\n", strict) + "\n", OPTIONS));
    } catch (RuntimeException lost) {
      return Optional.empty();
    }
  }

  /** Finds the mistake in a file on which tomlj fails, by parsing each key on its own. */
  private HardsatException firstMalformed(List<String> strict) {
    for (int line = 1; ; ) {
      int last = Math.min(dialect.endOf(line), strict.size());
      Optional<TomlParseResult> alone = parse(strict.subList(line - 1, last));
      if (alone.isPresent() && alone.get().hasErrors()) {
        return mistake(line, "not TOML: " + alone.get().errors().get(0).getMessage());
      } else if (alone.isEmpty() || last == strict.size()) {
        return mistake(line, "not TOML: a table in braces is malformed");
      }
      line = last + 1;
    }
  }

  private TomlNode node(int line, String key, Object value) {
    if (value instanceof TomlArray array) {
      List<TomlNode> items =
          IntStream.range(0, array.size())
              .mapToObj(i -> node(lineOf(array.entry(i)), key, array.get(i)))
              .toList();
      return new TomlNode(name, line, key, new TomlNode.Items(items));
    } else if (value instanceof TomlTable table) {
      TomlNode.Table entries = new TomlNode.Table(new LinkedHashMap<>());
      addAll(table, new TomlNode(name, line, key, entries));
      // The header of a table may come after those of the tables in it.
      int first =
          entries.nodes().values().stream().mapToInt(TomlNode::line).reduce(line, Math::min);
      return new TomlNode(name, first, key, entries);
    }
    return new TomlNode(name, line, key, value);
  }

  private void addAll(TomlTable table, TomlNode into) {
    for (String key : table.keySet()) {
      TomlEntry entry = Objects.requireNonNull(table.entry(List.of(key)));
      Object value = entry.value().get();
      TomlNode earlier = detours.contains(key) ? into : into.get(key);
      List<TomlNode> tables = earlier.items();
      if (!earlier.exists()) {
        ((TomlNode.Table) into.value()).nodes().put(key, node(lineOf(entry), earlier.key(), value));
      } else if (value instanceof TomlTable more
          && !tables.isEmpty()
          && tables.get(tables.size() - 1).isTable()) {
        addAll(more, tables.get(tables.size() - 1));
      } else {
        throw mistake(lineOf(entry), "not TOML: " + key + " is defined in line " + earlier.line());
      }
    }
  }

  private static int lineOf(TomlEntry entry) {
    return Objects.requireNonNull(entry.position()).line();
  }

  /** Names a mark of Markdown or of a word processor before all else, as it explains the rest. */
  private HardsatException malformed(List<TomlParseError> errors) {
    for (TomlParseError error : errors) {
      int line = Math.min(error.position().line(), lines.size());
      Matcher stray = NOT_ASCII.matcher(String.valueOf(error.getMessage()));
      int character = stray.lookingAt() ? Integer.parseInt(stray.group(1), 16) : 0;
      if (error.position().line() == line && isFence(lines.get(line - 1))) {
        return mistake(line, "a Markdown fence; keep only the lines between the two fences");
      } else if (character > 0x7f) {
        return mistake(
            line, nameOf(character) + " outside of plain quotes; type it again in ASCII");
      }
    }
    int noticed = Math.min(errors.get(0).position().line(), lines.size());
    int line = dialect.startOf(noticed);
    String problem = String.valueOf(errors.get(0).getMessage());
    if (problem.startsWith("Nesting is too deep")) {
      return mistake(noticed, "above the limit of " + MAX_DEPTH + " levels of nesting");
    }
    return mistake(
        line,
        "not TOML: " + problem + (noticed > line ? " (noticed by line " + noticed + ")" : ""));
  }

  /** Word processors put in quotes, dashes and spaces that look like the plain ones. */
  private static String nameOf(int character) {
    String name = Character.getName(character);
    return name == null ? "a character" : "the character '" + name.toLowerCase(Locale.ROOT) + "'";
  }

  private HardsatException mistake(int line, String problem) {
    Matcher key = KEY.matcher(lines.get(line - 1));
    return new TomlNode(name, line, key.lookingAt() ? key.group(1).strip() : "", TomlNode.MISSING)
        .mistake(problem);
  }
}
