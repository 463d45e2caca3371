package org.hardsat.solver;

import java.util.List;
import org.hardsat.cnf.DeadlineException;

/** A prover that works through an {@link Escort}. No step reaches the caller once it has left. */
record EscortedProver(Prover prover, Escort escort) implements Prover {
  @Override
  public boolean prove(List<int[]> goals, Steps proof) {
    try (Gate gate = new Gate(proof)) {
      return escort.call(() -> prover.prove(goals, gate));
    }
  }

  private static final class Gate implements Steps, AutoCloseable {
    private final Steps proof;
    private boolean closed;

    Gate(Steps proof) {
      this.proof = proof;
    }

    @Override
    public synchronized void add(int[] buffer, int offset, int width) {
      open().add(buffer, offset, width);
    }

    @Override
    public synchronized void delete(int[] buffer, int offset, int width) {
      open().delete(buffer, offset, width);
    }

    @Override
    public synchronized void close() {
      closed = true;
    }

    private Steps open() {
      if (closed) {
        throw new DeadlineException();
      }
      return proof;
    }
  }
}
