package org.hardsat.solver.jna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnpackedLibraryTest {
  @Test
  void takesTheFirstPlaceThatWillDoAndLeavesNothing(@TempDir Path usable) throws IOException {
    List<String> places = Arrays.asList(null, usable + "/missing", "\0", usable.toString());
    try (UnpackedLibrary library = UnpackedLibrary.in(places, "library", new byte[] {1, 2})) {
      assertThat(library.file()).startsWith(usable).hasBinaryContent(new byte[] {1, 2});
    }
    assertThat(usable).isEmptyDirectory();
  }

  @Test
  void saysWhatToDoWhenNoPlaceWill(@TempDir Path folder) throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThatThrownBy(() -> UnpackedLibrary.in(List.of(file.toString()), "library", new byte[1]))
        .hasMessageContaining("-Djava.io.tmpdir");
  }
}
