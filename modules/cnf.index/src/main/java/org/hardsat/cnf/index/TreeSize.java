package org.hardsat.cnf.index;

import org.hardsat.cnf.Formula;

/** How large a search tree a random formula of some size has at the threshold. */
public final class TreeSize {
  private TreeSize() {}

  /** Returns a number that rises by about 11 as that tree doubles, at any width from 3 to 7. */
  public static double grade(Formula formula) {
    return formula.vars() * ((double) formula.length() / Math.max(1, formula.clauses()) - 2.4);
  }
}
