package org.hardsat.cnf.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.junit.jupiter.api.Test;

/** Files as people really save them, against the table of what each must give. */
class SharedCasesTest {
  @Test
  void everyRowGivesWhatItSays() throws IOException {
    Path folder = Path.of(System.getProperty("hardsat.shared", "absent"), "dimacs");
    assumeTrue(Files.isDirectory(folder));
    List<String> rows = Files.readAllLines(folder.resolve("cases.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Path file = folder.resolve(cells[0]);
      List<String> warnings = new ArrayList<>();
      DimacsReader reader = new DimacsReader(false, warnings::add);
      // The table's last words about allocation describe behaviour, not the message.
      // It is in the words of the command line.
      String[] phrases =
          cells[6]
              .replace(", with no large allocation", "")
              .replace("--lenient", "Builder.lenient(true)")
              .split(": ", -1);
      if (cells[1].equals("refuse")) {
        assertThatThrownBy(() -> reader.read(file), row)
            .isInstanceOf(HardsatException.class)
            .hasMessageStartingWith(file + ": ")
            .hasMessageContainingAll(phrases);
        continue;
      }
      Formula formula = reader.read(file);
      if (cells[1].equals("warn")) {
        assertThat(warnings).as(row).singleElement().asString().contains(phrases);
      } else {
        assertThat(warnings).as(row).isEmpty();
      }
      assertThat(describe(formula)).as(row).isEqualTo(List.of(cells).subList(2, 6));
    }
  }

  private static List<String> describe(Formula formula) {
    int vars = formula.vars();
    List<Assignment> models =
        IntStream.range(0, 1 << vars)
            .mapToObj(bits -> Assignment.of(vars, v -> ((bits >> (v - 1)) & 1) != 0))
            .filter(assignment -> assignment.satisfies(formula))
            .toList();
    String backbone =
        models.isEmpty()
            ? ""
            : IntStream.of(models.get(0).literals())
                .filter(literal -> models.stream().allMatch(model -> model.isTrue(literal)))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
    return List.of("" + vars, "" + formula.clauses(), "" + !models.isEmpty(), backbone);
  }
}
