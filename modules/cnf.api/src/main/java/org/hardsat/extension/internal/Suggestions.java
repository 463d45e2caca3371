package org.hardsat.extension.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Words the error for a mistyped name. */
public final class Suggestions {
  private static final int MAX_EDITS = 3;
  private static final int FEW = 4;

  private Suggestions() {}

  /** Returns a message that suggests the nearest known name or, if none is near, lists them all. */
  public static String unknown(String kind, String typed, Collection<String> known) {
    String remedy =
        nearest(typed, known)
            .map(name -> "did you mean '" + name + "'?")
            .orElse(known.isEmpty() ? "there are none" : "choose from " + String.join(", ", known));
    return "unknown " + kind + " '" + typed + "'; " + remedy;
  }

  /** As {@link #unknown}, for names that are too many to list: it gives the nearest few. */
  public static String unknownAmongMany(String kind, String typed, Collection<String> known) {
    String prefix = typed.split("\\.", 2)[0] + ".";
    List<String> siblings = known.stream().filter(name -> name.startsWith(prefix)).toList();
    Collection<String> likely = siblings.isEmpty() ? known : siblings;
    if (!siblings.isEmpty() || likely.size() <= FEW || nearest(typed, likely).isPresent()) {
      return unknown(kind, typed, likely);
    }
    String word = typed.substring(0, Math.min(typed.length(), 100)).toLowerCase(Locale.ROOT);
    List<String> few =
        likely.stream()
            .sorted(Comparator.comparingInt(name -> distanceToPart(word, name)))
            .limit(FEW)
            .toList();
    return "unknown " + kind + " '" + typed + "'; the nearest are " + String.join(", ", few);
  }

  /** A word is near a dotted name if it is near the whole or one of its parts. */
  private static int distanceToPart(String word, String name) {
    return Stream.concat(Stream.of(name), Arrays.stream(name.split("\\.", -1)))
        .mapToInt(part -> 100 * distance(word, part) / Math.max(1, word.length() + part.length()))
        .min()
        .orElseThrow();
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
