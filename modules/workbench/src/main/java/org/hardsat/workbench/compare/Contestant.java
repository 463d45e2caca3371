package org.hardsat.workbench.compare;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Spec;
import org.hardsat.solver.program.SolverName;

/**
 * A solver in a comparison. Its stored runs hold only as long as all three parts are the same.
 *
 * @param label its name in rows and reports
 * @param solver its spec
 * @param build tells one build of it from the next: the checksums of the files that it names
 */
record Contestant(String label, String solver, String build) {
  static Contestant of(SolverName name, Registry registry) {
    List<Path> files = new ArrayList<>();
    List<String> words = new ArrayList<>(name.spec().values().values());
    name.command()
        .ifPresentOrElse(
            command -> {
              command.file().ifPresent(files::add);
              words.addAll(command.words().subList(1, command.words().size()));
            },
            () -> registry.pluginPath().forEach(entry -> files.addAll(jars(entry))));
    // A script, a jar or a library. Other files, such as a log, may change with each run.
    words.stream()
        .filter(word -> word.matches("(?s).*\\.(jar|so|dylib|py|sh|pl)"))
        .forEach(word -> files.add(Path.of(word)));
    List<String> parts = new ArrayList<>();
    if (name.command().isEmpty()) {
      parts.add(Hardsat.version());
    }
    files.forEach(file -> checksum(file).ifPresent(parts::add));
    return new Contestant(name.label(), name.spec().toString(), String.join(" ", parts));
  }

  private static List<Path> jars(Path entry) {
    try (Stream<Path> files = Files.walk(entry, 1)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  private static Optional<String> checksum(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream bytes = Files.newInputStream(file);
        CheckedInputStream in = new CheckedInputStream(bytes, new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return Optional.of(Long.toHexString(in.getChecksum().getValue()));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  static Contestant from(Fields row) {
    return new Contestant(
        row.getText("label").orElseThrow(),
        row.getText("solver").orElseThrow(),
        row.getText("build").orElseThrow());
  }

  Fields row() {
    return Fields.of("label", label).with("solver", solver).with("build", build);
  }

  SolverName name() {
    return new SolverName(label, Spec.parse(solver), Optional.empty());
  }
}
