package org.hardsat.cnf.io;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.io.internal.AnnotationComments;
import org.jspecify.annotations.Nullable;

/**
 * Finds the annotations among a file's comments. A fault in them is a warning and never an error,
 * since to a solver they are comments. It voids all lines of its kind.
 */
final class AnnotationLines {
  /** The most bytes in the line of a name, and the most that are kept of a comment unasked. */
  static final int MAX_NAME_LINE = 1 << 16;

  private static final List<String> KEYWORDS = List.of("show", "weight", "negated", "group");

  private final NameLines names = new NameLines();
  private final WeightLines weights = new WeightLines();
  private final Listing shown = new Listing("variable", "the projection is ignored");
  private final Listing grouped = new Listing("clause", "the groups are ignored");
  private final Listing negated = new Listing("variable", "the names are ignored");
  private final Set<Integer> negatedVariables = new HashSet<>();
  private final Set<Integer> shownVariables = new HashSet<>();
  private final Map<Integer, Integer> groupOfClause = new HashMap<>();

  /** Lines that list variables or clauses, which can be checked only at the end of the file. */
  private static final class Listing {
    final String what;
    final String consequence;
    boolean present;
    int highest;
    long lineOfHighest;
    @Nullable String fault;

    Listing(String what, String consequence) {
      this.what = what;
      this.consequence = consequence;
    }

    void read(long line, CommentWords words, Consumer<Integer> members) {
      present = true;
      for (String word = words.next(); !word.isEmpty(); word = words.next()) {
        int number = CommentWords.number(word);
        if (number == 0) {
          if (!words.end()) {
            fail(line, "the line goes on after its 0");
          }
          return;
        } else if (number < 0) {
          fail(line, CommentWords.shown(word) + " is not a " + what);
          return;
        } else if (number > highest) {
          highest = number;
          lineOfHighest = line;
        }
        members.accept(number);
      }
    }

    void fail(long line, String cause) {
      fault = fault != null ? fault : "line " + line + ": " + cause;
    }

    boolean isSound(int count, Consumer<String> warnings) {
      if (highest > count) {
        fail(lineOfHighest, what + " " + highest + " is listed, but there are " + count);
      }
      if (fault != null) {
        warnings.accept(fault + "; " + consequence);
      }
      return present && fault == null;
    }
  }

  /** Returns whether a comment whose first word starts so can be an annotation. */
  static boolean mayStartWith(int first) {
    int lower = first | 0x20;
    return (first >= '0' && first <= '9') || lower == 'p' || lower == 'i' || lower == 'v';
  }

  /** Returns whether a comment that starts so is needed whole, however long it is. */
  static boolean mayBeLong(String start) {
    CommentWords words = new CommentWords(start);
    return words.take("ind") || (words.take("p") && KEYWORDS.stream().anyMatch(words::take));
  }

  /**
   * Takes a comment that has a line to itself, less its mark.
   *
   * @param overlong whether this is only its start, which is so for none that {@link #mayBeLong}
   */
  void add(long line, String comment, boolean overlong) {
    CommentWords words = new CommentWords(comment);
    if (words.take("p")) {
      if (words.take("show")) {
        if (!words.hasNext()) {
          shown.fail(line, "a show line is 'c p show VARIABLE... 0'");
        }
        shown.read(line, words, shownVariables::add);
      } else if (words.take("weight")) {
        weights.add(line, words);
      } else if (words.take("negated")) {
        negated.read(line, words, negatedVariables::add);
      } else if (words.take("group")) {
        addGroup(line, words);
      }
    } else if (words.take("ind")) {
      if (new CommentWords(words.rest()).nextNumber() != CommentWords.NOT_A_NUMBER) {
        shown.read(line, words, shownVariables::add);
      }
    } else if (words.rest().equals(AnnotationComments.NAMES_HEADING)) {
      names.heading();
    } else {
      String first = words.next();
      boolean auxiliary = first.endsWith("$");
      int variable = CommentWords.number(first.substring(0, first.length() - (auxiliary ? 1 : 0)));
      if (variable > 0 && overlong) {
        names.addOverlong(line);
      } else if (variable > 0 && words.hasNext()) {
        names.add(line, variable, words.rest(), auxiliary);
      }
    }
  }

  private void addGroup(long line, CommentWords words) {
    int group = words.nextNumber();
    if (group < 0) {
      grouped.fail(line, "a group line is 'c p group GROUP CLAUSE... 0'");
      return;
    }
    grouped.read(
        line,
        words,
        clause -> {
          Integer earlier = groupOfClause.put(clause, group);
          if (earlier != null && earlier != group) {
            grouped.fail(line, "clause " + clause + " is in group " + earlier + " already");
          }
        });
  }

  /** Returns the annotations of a formula of this size, and warns of those that it cannot have. */
  Annotations finish(int vars, int clauses, Consumer<String> warnings) {
    Annotations found = Annotations.none();
    if (!negated.present || negated.isSound(vars, warnings)) {
      found = names.addTo(found, vars, negatedVariables, warnings);
    }
    if (shown.isSound(vars, warnings)) {
      found = found.withShown(shownVariables.stream().mapToInt(Integer::intValue).toArray());
    }
    found = weights.addTo(found, vars, warnings);
    if (grouped.isSound(clauses, warnings)) {
      int[] groups = new int[grouped.highest];
      groupOfClause.forEach((clause, group) -> groups[clause - 1] = group);
      found = found.withGroups(groups);
    }
    return found;
  }
}
