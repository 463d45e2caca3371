package org.hardsat.cnf.io;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The labels {@code {GROUP}} that start the clauses of a {@code p gcnf} file, the format of the
 * 2011 SAT Competition's track for group MUSes.
 */
final class GroupLabels {
  private static final int NONE = -1;

  private final TextWindow text;
  private final long declared;
  private int[] groups = new int[16];
  private int clauses;
  private int highest;

  /** The group of the clause that is being read. */
  private int open = NONE;

  GroupLabels(TextWindow text, long declared) {
    this.text = text;
    this.declared = declared;
  }

  /** Takes a token that starts with a brace. */
  void open(String label, boolean inClause) {
    if (inClause || isOpen()) {
      throw text.errorOnLine(label + " inside a clause; end the clause before it with 0");
    }
    open = label.endsWith("}") ? CommentWords.number(label.substring(1, label.length() - 1)) : NONE;
    if (open < 0) {
      throw text.errorOnLine(label + " is not a group, which is as in '{2} 1 -3 0'");
    }
  }

  boolean isOpen() {
    return open != NONE;
  }

  /** Checks, before a literal or the 0 of a clause is taken, that the clause has its label. */
  void require() {
    if (!isOpen()) {
      throw text.errorOnLine("a clause with no group; under 'p gcnf' it is as in '{2} 1 -3 0'");
    }
  }

  void endClause() {
    if (clauses == groups.length) {
      groups = Arrays.copyOf(groups, 2 * clauses);
    }
    groups[clauses++] = open;
    highest = Math.max(highest, open);
    open = NONE;
  }

  /** Returns the group of each clause. */
  int[] finish(Consumer<String> warnings) {
    if (highest > declared) {
      warnings.accept("group " + highest + " above the declared " + declared);
    }
    return Arrays.copyOf(groups, clauses);
  }
}
