package org.hardsat.solver.program;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;

/**
 * A solver as a user names it: {@code [LABEL=]SOLVER}, where the solver is an installed id with its
 * parameters, or else the command of a program.
 *
 * @param label what reports call it: the user's label, or else the text itself
 * @param spec an installed solver, which is {@code process} for a program
 * @param unknownWord the one word that it is, if that is neither a path nor on the PATH. It may be
 *     a mistyped id
 */
public record SolverName(String label, Spec spec, Optional<String> unknownWord) {
  private static final String PROCESS = "process";
  private static final String COMMAND = "command";

  /** Reads a name, given which ids are installed. Neither it nor its program need exist. */
  public static SolverName parse(String text, Predicate<String> installed) {
    int equals = text.indexOf('=');
    if (equals < 0 || !isLabel(text.substring(0, equals), text)) {
      return of(text, text, installed);
    } else if (text.substring(0, equals).isBlank() || text.substring(equals + 1).isBlank()) {
      throw new UsageException("cannot read '" + text + "'; write LABEL=SOLVER, or SOLVER alone");
    }
    return of(text.substring(0, equals), text.substring(equals + 1), installed);
  }

  /** The first {@code =} may also be that of a parameter, of an option, or of a file's name. */
  private static boolean isLabel(String start, String text) {
    String[] words = start.strip().split("\\s+", -1);
    boolean startsCommand =
        words.length > 1
            && (start.matches("(?s).*\\s-.*")
                || new SolverCommand(List.of(words[0])).fault().isEmpty());
    return !hasParameters(start)
        && !startsCommand
        && !start.matches("(?s)(\\.{0,2}/|['\"]).*")
        && !new File(text).isFile();
  }

  private static boolean hasParameters(String text) {
    return text.matches("(?s)\\s*[\\w-]{2,}\\s*:.*");
  }

  private static SolverName of(String label, String text, Predicate<String> installed) {
    if (text.isBlank() || installed.test(text.strip()) || hasParameters(text)) {
      return new SolverName(label, Spec.parse(text), Optional.empty());
    }
    boolean isPath = text.contains(File.separator) && new File(text).isFile();
    boolean unknown = text.matches("[\\w-]+") && SolverCommand.parse(text).fault().isPresent();
    return new SolverName(
        label,
        new Spec(PROCESS, Map.of(COMMAND, isPath ? SolverCommand.quoted(text) : text)),
        Optional.of(text).filter(word -> unknown));
  }

  /** Returns its command, if it is a program. */
  public Optional<SolverCommand> command() {
    return spec.id().equals(PROCESS) && spec.values().keySet().equals(Set.of(COMMAND))
        ? Optional.ofNullable(spec.values().get(COMMAND)).map(SolverCommand::parse)
        : Optional.empty();
  }
}
