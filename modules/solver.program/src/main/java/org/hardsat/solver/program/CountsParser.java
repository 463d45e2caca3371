package org.hardsat.solver.program;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hardsat.solver.Statistics;

/**
 * Reads the conflicts and decisions that Kissat, CaDiCaL, MiniSat and their descendants print at
 * their end, in pieces of any size. The last line of each kind counts.
 */
final class CountsParser {
  private static final int LONGEST_START = 72;
  private static final Pattern COUNT =
      Pattern.compile("(?:c +)?(conflicts|decisions) *: *(\\d{1,18})\\s");

  /** CaDiCaL's heading, under which it leaves out the counts that are 0. */
  private static final String HEADING = "c --- [ statistics ]";

  private final StringBuilder line = new StringBuilder();
  private boolean counted;
  private long conflicts;
  private long decisions;

  void read(byte[] bytes, int length) {
    for (int i = 0; i < length; i++) {
      if (bytes[i] == '\n') {
        endLine();
      } else if (line.length() < LONGEST_START) {
        line.append((char) (bytes[i] & 0xff));
      }
    }
  }

  /** Returns the counts, if there were any. */
  Optional<Statistics.Counts> finish() {
    endLine();
    return counted ? Optional.of(new Statistics.Counts(conflicts, decisions)) : Optional.empty();
  }

  private void endLine() {
    if (line.length() > "conflicts".length() && line.charAt(0) != 'v') {
      // A number at the end of a line that was cut may have had more digits.
      Matcher count = COUNT.matcher(line.length() < LONGEST_START ? line.append(' ') : line);
      if (!count.lookingAt()) {
        counted |= line.indexOf(HEADING) == 0;
      } else if (count.group(1).equals("conflicts")) {
        conflicts = Long.parseLong(count.group(2));
        counted = true;
      } else {
        decisions = Long.parseLong(count.group(2));
      }
    }
    line.setLength(0);
  }
}
