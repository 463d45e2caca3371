package org.hardsat.solver.proof;

import java.util.Arrays;
import org.hardsat.cnf.index.Literals;

/**
 * Chooses decisions: the open variable most active in recent conflicts (VSIDS; Moskewicz et al.,
 * DAC 2001), with the value it last had.
 */
final class VariableOrder {
  private static final double DECAY = 0.95;
  private static final double RESCALE_ABOVE = 1e100;
  private static final int ABSENT = -1;

  private final double[] activity;
  private final byte[] lastSign;

  /** A binary heap, most active first, that holds at least every open variable. */
  private final int[] heap;

  private final int[] places;
  private int size;
  private double increment = 1;

  VariableOrder(int vars) {
    activity = new double[vars + 1];
    lastSign = new byte[vars + 1];
    heap = new int[vars];
    places = new int[vars + 1];
    Arrays.fill(places, ABSENT);
    for (int v = 1; v <= vars; v++) {
      release(Literals.code(-v));
    }
  }

  /** Returns the code to decide next, or 0 if no variable is open. */
  int next(byte[] values) {
    while (size > 0) {
      int variable = heap[0];
      sink(heap[--size]);
      places[variable] = ABSENT;
      if (values[2 * variable] == 0) {
        return 2 * variable + lastSign[variable];
      }
    }
    return 0;
  }

  /** Takes back a variable whose literal of this code was true. */
  void release(int code) {
    int variable = code >>> 1;
    lastSign[variable] = (byte) (code & 1);
    if (places[variable] == ABSENT) {
      raise(variable, size++);
    }
  }

  /** Raises a variable's activity by a share of what a conflict is now worth. */
  void bump(int variable, double share) {
    activity[variable] += share * increment;
    if (places[variable] != ABSENT) {
      raise(variable, places[variable]);
    }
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
