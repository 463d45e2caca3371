package org.hardsat.gen.crafted.sudoku;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PuzzleTextTest {
  private static final String GRID = "1,,,\n,,,\n,3,,\n,,,4\n";

  @Test
  void theEmptyRowsOfASpreadsheetAreDroppedWhereThatHasOneMeaning() {
    assertThat(PuzzleText.grids("Monday,,,\n,,,\n" + GRID)).isEqualTo(PuzzleText.grids(GRID));
    assertThat(PuzzleText.grids(GRID + ",,,\n,,,\n")).isEqualTo(PuzzleText.grids(GRID));
    assertThatThrownBy(() -> PuzzleText.grids(",,,\n" + GRID.replace("4", "")))
        .hasMessageContaining("only commas");
  }
}
