package org.hardsat.extension.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Words the error for a mistyped name. */
public final class Suggestions {
  private static final int MAX_EDITS = 3;

  private Suggestions() {}

  /** Returns a message that suggests the nearest known name or, if none is near, lists them all. */
  public static String unknown(String kind, String typed, Collection<String> known) {
    String remedy =
        nearest(typed, known)
            .map(name -> "did you mean '" + name + "'?")
            .orElse(known.isEmpty() ? "there are none" : "choose from " + String.join(", ", known));
    return "unknown " + kind + " '" + typed + "'; " + remedy;
  }

  private static Optional<String> nearest(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(name -> word.length() <= name.length() + MAX_EDITS)
        .filter(
            name ->
                (word.length() >= 3 && name.contains(word))
                    || distance(word, name) <= Math.max(1, Math.min(name.length() / 3, MAX_EDITS)))
        .min(Comparator.comparingInt(name -> distance(word, name)));
  }

  /** Counts the insertions, deletions, replacements and swaps of neighbours between two words. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
