package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hardsat.analysis.Measure;
import org.hardsat.cli.CommandTables;
import org.hardsat.extension.Extension;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual has all that the product has, and nothing that it has not. */
class ReferenceTest {
  private static final Map<String, Extension> EXTENSIONS = CommandTables.extensions();

  /** Options that are in no command's table: the program's own, and the JVM's. */
  private static final Set<String> OTHER_OPTIONS =
      Set.of("--version", "--key", "--enable-native-access");

  @TempDir private Path temp;

  @BeforeAll
  static void rewriteIfAskedTo() throws IOException {
    ReferenceTables tables = new ReferenceTables();
    for (Page page : Boolean.getBoolean("hardsat.rewrite") ? Page.all() : List.<Page>of()) {
      String current = tables.fill(page);
      if (!current.equals(page.text())) {
        Files.writeString(page.file(), current);
      }
    }
  }

  @Test
  void theTablesAreCurrentAndHaveEverythingOnce() throws IOException {
    ReferenceTables tables = new ReferenceTables();
    for (Page page : Page.all()) {
      assertThat(page.text())
          .as(page + " is stale; run mvn test -Preference")
          .isEqualTo(tables.fill(page));
    }
    List<String> all = new ArrayList<>(EXTENSIONS.keySet());
    CommandTables.commands().forEach(command -> all.add("command " + command.name()));
    assertThat(tables.described())
        .as("what has a generated part; see CONTRIBUTING.md")
        .containsExactlyInAnyOrderElementsOf(all);
  }

  @Test
  void everyFieldOutsideTheMeasuresIsNamed() throws IOException {
    Set<String> spans = new HashSet<>();
    Page.all().forEach(page -> spans.addAll(page.spans()));
    for (String command : Promises.COMMANDS_WITH_ROWS) {
      assertThat(Promises.fieldsOf(command, temp)).as("the fields of " + command).isSubsetOf(spans);
    }
  }

  @Test
  void everyOptionThatIsNamedExists() throws IOException {
    Set<String> options = new HashSet<>(OTHER_OPTIONS);
    CommandTables.commands()
        .forEach(command -> command.options().forEach(it -> options.add(it.name())));
    EXTENSIONS
        .values()
        .forEach(
            extension -> CommandTables.optionsOf(extension).forEach(it -> options.add(it.name())));
    for (Page page : Page.all()) {
      List<String> named =
          page.spans().stream()
              .filter(span -> span.startsWith("--") || isACommand(span))
              .flatMap(span -> List.of(span.split("[\\s=,]", -1)).stream())
              .filter(word -> word.matches("--[a-z].*"))
              .toList();
      assertThat(named).as("the options in " + page).isSubsetOf(options);
    }
  }

  private static boolean isACommand(String span) {
    String words = span.replaceFirst("^(\\./)?hardsat ", "");
    return CommandTables.commands().stream()
        .anyMatch(command -> words.startsWith(command.name() + " "));
  }

  @Test
  void everyFieldThatIsNamedExists() throws IOException {
    Set<String> fields = new HashSet<>();
    for (Extension extension : EXTENSIONS.values()) {
      if (extension instanceof Measure measure) {
        measure.fields().forEach(field -> fields.add(field.name()));
      }
    }
    for (String command : Promises.COMMANDS_WITH_ROWS) {
      fields.addAll(Promises.fieldsOf(command, temp));
    }
    for (Page page : Page.all()) {
      List<String> named =
          page.spans().stream()
              .filter(
                  span ->
                      span.matches("[a-z-]+(\\.[a-z-]+)+") && !span.matches(".*\\.(cnf|toml|md)"))
              .filter(
                  span ->
                      span.startsWith("harden.")
                          || EXTENSIONS.containsKey("measure " + span.replaceFirst("\\..*", "")))
              .toList();
      assertThat(named).as("the fields in " + page).isSubsetOf(fields);
    }
  }

  @Test
  void everyExtensionThatAnOverviewListsExists() throws IOException {
    List<String> ids = EXTENSIONS.values().stream().map(Extension::id).toList();
    List<String> listed = new ArrayList<>();
    for (Page page : Page.all()) {
      for (String table :
          page.inProse(
              "(?m)^\\| (?:Family|Transform|Measure|Solver|Closed form) \\|.*\\n((?:\\|.*\\n)+)")) {
        String firstColumn = table.replaceAll("(?m)^\\|([^|]*).*", "$1");
        for (String span : new Page(page.file(), firstColumn).spans()) {
          listed.add(span.replaceFirst("(?s)[: ].*", ""));
        }
      }
    }
    listed.removeIf(span -> span.startsWith("-"));
    assertThat(listed).isNotEmpty().isSubsetOf(ids);
  }
}
