package org.hardsat.workbench.fuzz;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hardsat.store.ShellWords;
import org.hardsat.store.TerminalText;
import org.hardsat.store.WholeFile;

/** A failure as the user gets it: a file, what goes wrong on it, and the command that shows it. */
public final class FuzzFinding {
  private final FuzzTarget target;
  private final Path file;
  private final ShrunkTest shrunk;
  private final String origin;

  FuzzFinding(FuzzTarget target, Path file, ShrunkTest shrunk, String origin) {
    this.target = target;
    this.file = file;
    this.shrunk = shrunk;
    this.origin = origin;
  }

  ShrunkTest shrunk() {
    return shrunk;
  }

  Path file() {
    return file;
  }

  /** Returns one line with its file, its fault and its size. */
  public String summary() {
    return TerminalText.oneLine(
        file
            + ": the solver "
            + shrunk.failure().fault().detail()
            + " ("
            + shrunk.describe()
            + ")");
  }

  /** Returns the command that shows it: the program's own, if the solver is one. */
  public String command() {
    return ownCommand().orElseGet(this::replayCommand);
  }

  private Optional<String> ownCommand() {
    // A name that starts with a dash would be taken for an option.
    Path input = file.toString().startsWith("-") ? Path.of(".").resolve(file) : file;
    return target
        .name()
        .command()
        .map(command -> command.with(input, Path.of("/dev/stdout"), Path.of(input + ".drat")))
        .map(ShellWords::of);
  }

  private String replayCommand() {
    List<String> words = new ArrayList<>(List.of("fuzz"));
    words.addAll(target.words());
    words.addAll(List.of("--replay", file.toString()));
    return ShellWords.hardsat(words);
  }

  /** Writes its formula, after comments that say all this. */
  public void writeTo(OutputStream out) {
    List<String> comments = new ArrayList<>();
    comments.add(TerminalText.oneLine("the solver " + shrunk.failure().fault().detail()));
    comments.add(shrunk.describe());
    comments.add(TerminalText.oneLine("from " + origin));
    ownCommand().ifPresent(command -> comments.add("run: " + command));
    comments.add("check: " + replayCommand());
    CallFile.write(shrunk.failure().test(), comments, out);
  }

  /** Writes it, over any file that is there. */
  void saveAs(Path place) {
    WholeFile.write(
        place,
        true,
        out -> {
          writeTo(out);
          return place;
        },
        written -> true);
  }
}
