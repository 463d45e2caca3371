package org.hardsat.distribution;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hardsat.cnf.RandomSource;
import org.hardsat.store.PlainFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Folders that come from anyone: with links, with seeded damage to their JSON, or of a later
 * format. The properties {@code hardsat.damages} and {@code hardsat.seed} give more and other
 * damage.
 */
@Timeout(1800)
class DamagedFolderTest {
  private static final int DAMAGES = Integer.getInteger("hardsat.damages", 12);
  private static final String GEN = "gen uniform -n 9 -m 20 --where sat --seed 1 --certify";
  private static final String STUDY_FILE =
      """
      [[part]]
      name = "made"
      generator = "uniform:vars=9,clauses=20"
      measures = ["backbone"]
      count = 2
      table = { columns.size = "mean(backbone.size)", columns.n = "median(clauses)" }

      [[part]]
      name = "read"
      folder = "inputs"
      measures = ["sat"]
      """;
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[-\\w.]+");
  private static final List<String> VALUES =
      List.of(
          ("null true -1 0 1 2 7 0.5 -0.5 1e999 999999999999999 9223372036854775807"
                  + " 99999999999999999999 [] [[1],{}] {} {\"a\":1} \"\" \"\\u0000\\n\" \"error\""
                  + " \"censored\" \"file\" \"index\" \"../outside/000000.cnf\" \"..\" \"OUTSIDE\"")
              .split(" ", -1));

  /** A kind of folder: the commands that make one, and those that go on with it or read it. */
  enum Kind {
    DATASET(
        "dataset.json",
        List.of(GEN + " --count 2 -o @f", GEN + " --from 2 --count 2 -o @f/.parts/2+2"),
        GEN + " --count 4 -o @f",
        "verify @f",
        "proofs @f --force -o @proofs"),
    TRANSFORMED("dataset.json", List.of(), "transform shuffle @inputs --seed 1 -o @f", "verify @f"),
    STUDY("study.json", List.of(), "study run @study.toml -o @f", "study report @f"),
    EXPORT("export.json", List.of(), "export @inputs --labels sat -o @f");

    private final String description;
    private final String making;
    private final String commands;

    Kind(String description, List<String> making, String resume, String... readers) {
      this.description = description;
      this.making = making.isEmpty() ? resume : String.join("\n", making);
      this.commands =
          (String.join("\n", readers) + "\n" + resume + "\n" + resume + " --force").strip();
    }
  }

  @TempDir private Path temp;

  private Map<Path, String> make(Kind kind) throws IOException {
    run(GEN + " --count 2 -o @inputs").succeeded();
    Files.writeString(temp.resolve("study.toml"), STUDY_FILE);
    kind.making.lines().forEach(command -> run(command).succeeded());
    Map<Path, String> files = Run.tree(temp.resolve("f"));
    restore(temp.resolve("outside"), files);
    return files;
  }

  @ParameterizedTest
  @EnumSource
  void noLinkLeadsOutOfTheFolder(Kind kind) throws IOException {
    Map<Path, String> files = make(kind);
    Path folder = temp.resolve("f");
    List<Path> names;
    try (Stream<Path> all = Files.walk(folder)) {
      names = new ArrayList<>(all.skip(1).map(folder::relativize).sorted().toList());
    }
    for (String hidden : List.of(".lock", "." + kind.description + ".tmp", ".parts/runner")) {
      names.add(Path.of(hidden));
    }
    // What a command read there would show in its output, and what it wrote in the comparison.
    files.keySet().forEach(file -> write(temp.resolve("outside").resolve(file), "SECRET = {\n"));
    Map<Path, String> outside = Run.tree(temp.resolve("outside"));
    for (Path name : names) {
      restore(folder, files);
      delete(folder.resolve(name));
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createSymbolicLink(folder.resolve(name), temp.resolve("outside").resolve(name));
      for (String command : kind.commands.lines().toList()) {
        Run run = checked(command, "a link at " + name);
        assertThat(run.out() + run.err()).doesNotContain("SECRET");
        if (run.code() != 0) {
          assertThat(run.err())
              .as(command + ", " + name)
              .containsAnyOf("not a plain file", "--force");
        }
      }
      assertThat(Run.tree(temp.resolve("outside"))).as("%s", name).isEqualTo(outside);
    }
  }

  @ParameterizedTest
  @EnumSource
  void damageGivesAResultOrAClearError(Kind kind) throws IOException {
    Map<Path, String> files = make(kind);
    List<Path> json =
        files.keySet().stream().filter(it -> it.toString().contains(".json")).toList();
    RandomSource random = RandomSource.of(Long.getLong("hardsat.seed", 1));
    for (int round = 0; round < DAMAGES; round++) {
      restore(temp.resolve("f"), files);
      Path file = json.get(random.nextInt(json.size()));
      String text = files.getOrDefault(file, "");
      for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
        text = damaged(text, random);
      }
      write(temp.resolve("f").resolve(file), text);
      for (String command : kind.commands.lines().toList()) {
        checked(command, file + " as " + text);
      }
      assertThat(Run.tree(temp.resolve("outside"))).isEqualTo(files);
    }
  }

  private String damaged(String text, RandomSource random) {
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    if (tokens.isEmpty()) {
      return text;
    }
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    String before = text.substring(0, token.start());
    String value = VALUES.get(random.nextInt(VALUES.size()));
    return switch (random.nextInt(10)) {
      case 0 -> before;
      case 1 -> before + (char) random.nextInt(256) + text.substring(token.start() + 1);
      case 2 -> before + text.substring(random.nextInt(text.length()));
      case 3 -> text.substring(text.indexOf('\n') + 1);
      case 4 -> text.replaceFirst("\\{", "{\"added\":[{}],");
      default ->
          before
              + value.replace("OUTSIDE", temp.resolve("outside/000000.cnf").toString())
              + text.substring(token.end());
    };
  }

  @ParameterizedTest
  @EnumSource
  void aLaterFormatIsRefusedEvenByForce(Kind kind) throws IOException {
    make(kind);
    replace(kind, "\"format\": 1", "\"format\": 2");
    Map<Path, String> later = Run.tree(temp.resolve("f"));
    for (String command : kind.commands.lines().toList()) {
      assertThat(run(command).failed(1))
          .contains(kind.description + " has format 2", "later release");
    }
    assertThat(Run.tree(temp.resolve("f"))).isEqualTo(later);
  }

  @ParameterizedTest
  @EnumSource
  void anUnknownKeyIsKept(Kind kind) throws IOException {
    make(kind);
    replace(kind, "\"format\": 1,", "\"format\": 1, \"note\": {\"by\": [\"me\"]},");
    kind.commands.lines().forEach(command -> run(command).succeeded());
    assertThat(temp.resolve("f").resolve(kind.description))
        .content()
        .contains("\"note\"", "\"me\"");
  }

  @Test
  void aStudyCountsNoRowOutOfPlaceAndIsMendedByForce() throws IOException {
    Map<Path, String> files = make(Kind.STUDY);
    Path manifest =
        files.keySet().stream().filter(it -> it.endsWith("manifest.jsonl")).findAny().orElseThrow();
    String rows = files.getOrDefault(manifest, "");
    write(temp.resolve("f").resolve(manifest), rows.substring(rows.indexOf('\n') + 1));
    assertThat(run("study report @f").succeeded()).contains(": 2 rows", "parts left: made");
    assertThat(run("study run @study.toml -o @f").failed(1)).contains("--force");
    run("study run @study.toml -o @f --force").succeeded();
    assertThat(Run.tree(temp.resolve("f"))).isEqualTo(files);
  }

  @Test
  void aSecondRunPassesOverItsOwnOutputAmongTheInputs() throws IOException {
    run(GEN + " --count 2 -o @inputs").succeeded();
    for (String command :
        List.of("pack --name a @inputs -o @inputs/p", "transform shuffle @inputs -o @inputs/t")) {
      run(command).succeeded();
      Map<Path, String> first = Run.tree(temp);
      run(command).succeeded();
      assertThat(Run.tree(temp)).isEqualTo(first);
    }
    Map<Path, String> before = Run.tree(temp);
    assertThat(run("transform mus @inputs -o @inputs --force").failed(2))
        .contains("holds the inputs");
    assertThat(Run.tree(temp)).isEqualTo(before);
  }

  private Run checked(String command, String damage) {
    Run run = run(command);
    String story = command + " with " + damage + " says " + run.err();
    assertThat(run.code()).as("%s", story).isIn(0, 1);
    assertThat(run.err())
        .as("%s", story)
        .doesNotContain("internal error", "Exception", "out of memory");
    assertThat(run.err().lines()).as("%s", story).allMatch(line -> line.startsWith("hardsat: "));
    assertThat(run.code() == 0 || !run.err().isEmpty()).as("%s", story).isTrue();
    return run;
  }

  private Run run(String command) {
    return Run.of(
        "",
        Stream.of(command.split(" ", -1))
            .map(word -> word.startsWith("@") ? temp.resolve(word.substring(1)) : word)
            .toArray());
  }

  private void replace(Kind kind, String from, String to) throws IOException {
    Path file = temp.resolve("f").resolve(kind.description);
    assertThat(file).content().contains(from);
    write(file, Files.readString(file).replace(from, to));
  }

  private static void restore(Path folder, Map<Path, String> files) throws IOException {
    delete(folder);
    files.forEach((file, text) -> write(folder.resolve(file), text));
  }

  private static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text, ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void delete(Path path) throws IOException {
    PlainFiles.deleteAll(path);
  }
}
