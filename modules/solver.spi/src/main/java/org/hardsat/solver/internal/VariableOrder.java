package org.hardsat.solver.internal;

import java.util.Arrays;

/**
 * Chooses decisions: the open variable most active in recent conflicts (VSIDS; Moskewicz et al.,
 * DAC 2001).
 *
 * <p>Unlike the paper, it offers only variables that have been in a conflict of the search under
 * way. So a search with no conflict never touches the heap.
 */
final class VariableOrder {
  private static final double DECAY = 0.95;
  private static final double RESCALE_ABOVE = 1e100;
  private static final int ABSENT = -1;

  private final double[] activity;

  /** By variable: the last search in which it met a conflict. */
  private final int[] searches;

  private int search = 1;

  /** A binary heap, most active first, that holds at least every open variable on offer. */
  private final int[] heap;

  private final int[] places;
  private int size;
  private double increment = 1;

  VariableOrder(int vars) {
    activity = new double[vars + 1];
    searches = new int[vars + 1];
    heap = new int[vars];
    places = new int[vars + 1];
    Arrays.fill(places, ABSENT);
  }

  /** Starts a search, with no variable on offer. Their activities last. */
  void restart() {
    search++;
    while (size > 0) {
      places[heap[--size]] = ABSENT;
    }
  }

  /** Returns the variable to decide next, or 0 if none on offer is open. */
  int next(byte[] values) {
    while (size > 0) {
      int variable = heap[0];
      sink(heap[--size]);
      places[variable] = ABSENT;
      if (values[2 * variable] == 0) {
        return variable;
      }
    }
    return 0;
  }

  /** Takes back a variable whose literal of this code was true. */
  void release(int code) {
    int variable = code >>> 1;
    if (searches[variable] == search && places[variable] == ABSENT) {
      raise(variable, size++);
    }
  }

  /** Raises the activity of a variable that has a value, and offers it once it has none. */
  void bump(int variable) {
    searches[variable] = search;
    activity[variable] += increment;
    if (places[variable] != ABSENT) {
      raise(variable, places[variable]);
    }
  }

  /** Offers every variable that has ever been in a conflict. */
  void offerAll(byte[] values) {
    for (int variable = 1; variable < activity.length; variable++) {
      if (activity[variable] > 0) {
        searches[variable] = search;
        if (values[2 * variable] == 0) {
          release(2 * variable);
        }
      }
    }
  }

  double activity(int variable) {
    return activity[variable];
  }

  /** Lets all activity fade, by making later conflicts worth more. */
  void decay() {
    increment /= DECAY;
    if (increment > RESCALE_ABOVE) {
      for (int v = 0; v < activity.length; v++) {
        activity[v] /= increment;
      }
      increment = 1;
    }
  }

  private void raise(int variable, int from) {
    int place = from;
    while (place > 0 && activity[heap[(place - 1) / 2]] < activity[variable]) {
      put(heap[(place - 1) / 2], place);
      place = (place - 1) / 2;
    }
    put(variable, place);
  }

  private void sink(int variable) {
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && activity[heap[child + 1]] > activity[heap[child]]) {
        child++;
      }
      if (activity[heap[child]] <= activity[variable]) {
        break;
      }
      put(heap[child], place);
      place = child;
    }
    put(variable, place);
  }

  private void put(int variable, int place) {
    heap[place] = variable;
    places[variable] = place;
  }
}
