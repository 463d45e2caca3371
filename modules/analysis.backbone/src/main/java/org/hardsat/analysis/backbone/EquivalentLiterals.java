package org.hardsat.analysis.backbone;

import java.util.Arrays;
import org.hardsat.cnf.index.Pacer;

/**
 * Finds the literals that imply each other by binary clauses: the strongly connected components of
 * the implication graph (Aspvall, Plass and Tarjan, IPL 1979), by Tarjan's search.
 */
final class EquivalentLiterals {
  /** The codes that a code implies are those of {@link #targets} from its start to the next. */
  private final int[] starts;

  private final int[] targets;

  /** By code: the least code of its component, or 0 while that is not known. */
  private final int[] least;

  /** By code: its place on {@link #open}, from 1, and the lowest place that it reaches. */
  private final int[] places;

  private final int[] lowest;

  /** The codes that have been met and have no component yet. */
  private final int[] open;

  private int openCount;

  /** The path of the search, and by code the next edge to follow. */
  private final int[] path;

  private final int[] edges;

  /**
   * Returns the least equivalent of each code.
   *
   * @param pairs the codes of binary clauses, two by two, up to {@code length}
   */
  static int[] of(int codes, int[] pairs, int length, Pacer pacer) {
    EquivalentLiterals graph = new EquivalentLiterals(codes, pairs, length);
    for (int code = 2; code < codes; code++) {
      if (graph.least[code] == 0) {
        graph.searchFrom(code, pacer);
      }
    }
    return graph.least;
  }

  private EquivalentLiterals(int codes, int[] pairs, int length) {
    starts = new int[codes + 1];
    targets = new int[length];
    for (int i = 0; i < length; i++) {
      starts[pairs[i] ^ 1]++;
    }
    for (int code = 0; code < codes; code++) {
      starts[code + 1] += starts[code];
    }
    for (int i = 0; i < length; i++) {
      targets[--starts[pairs[i] ^ 1]] = pairs[i ^ 1];
    }
    edges = Arrays.copyOf(starts, codes);
    least = new int[codes];
    places = new int[codes];
    lowest = new int[codes];
    open = new int[codes];
    path = new int[codes];
  }

  private void searchFrom(int root, Pacer pacer) {
    path[0] = enter(root);
    for (int depth = 0; depth >= 0; pacer.spend(1)) {
      int code = path[depth];
      if (edges[code] == starts[code + 1]) {
        leave(code);
        depth--;
        continue;
      }
      int target = targets[edges[code]];
      if (places[target] == 0) {
        // The edge is looked at again on the way back.
        path[++depth] = enter(target);
      } else {
        edges[code]++;
        lowest[code] = least[target] == 0 ? Math.min(lowest[code], lowest[target]) : lowest[code];
      }
    }
  }

  private int enter(int code) {
    open[openCount++] = code;
    places[code] = openCount;
    lowest[code] = openCount;
    return code;
  }

  private void leave(int code) {
    if (lowest[code] == places[code]) {
      int first = code;
      for (int i = places[code]; i < openCount; i++) {
        first = Math.min(first, open[i]);
      }
      while (openCount >= places[code]) {
        least[open[--openCount]] = first;
      }
    }
  }
}
