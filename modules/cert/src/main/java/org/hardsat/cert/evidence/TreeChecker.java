package org.hardsat.cert.evidence;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.ObjLongConsumer;
import org.hardsat.cert.evidence.CertificateScanner.SyntaxException;
import org.hardsat.cert.evidence.TreeReader.Chunk;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;

/**
 * Checks that a decision tree proves a lemma: with the lemma's literals false, unit propagation
 * reaches a conflict under the decisions on the path to each leaf. Every assignment that falsifies
 * the lemma agrees with one of these paths, so none is a model.
 *
 * <p>A small tree is checked on the proof's own clauses. For a large one, each thread takes a copy
 * of them, and then reads and checks one chunk after another, so memory does not grow with the
 * tree.
 */
final class TreeChecker {
  private static final int NO_CONFLICT = Integer.MAX_VALUE;
  private static final long NO_FAULT = Long.MAX_VALUE;

  private final TreeReader reader;
  private final Workers workers;
  private final Chunk ownChunk = new Chunk();

  /** The first leaf found without a conflict, counted from 0. Later chunks are only read. */
  private volatile long faultyLeaf;

  private long faultyLine;

  TreeChecker(TreeReader reader, Workers workers) {
    this.reader = reader;
    this.workers = workers;
  }

  /**
   * Reads a tree, and returns whether it proves the lemma.
   *
   * @param faults takes the first faulty leaf, as a cause and a line, before any later error
   */
  boolean proves(RupChecker proof, int[] lemma, ObjLongConsumer<String> faults)
      throws IOException, SyntaxException {
    int root = proof.mark();
    faultyLeaf = NO_FAULT;
    if (proof.falsify(lemma)) {
      skip();
    } else {
      checkLeaves(proof);
    }
    proof.undo(root);
    if (faultyLeaf != NO_FAULT) {
      String leaf = "leaf " + (faultyLeaf + 1) + " of the tree";
      faults.accept("unit propagation reaches no conflict at " + leaf, faultyLine);
    }
    reader.requireWhole();
    return faultyLeaf == NO_FAULT;
  }

  /** Reads a tree for its form alone. */
  void skip() throws IOException, SyntaxException {
    reader.start();
    while (reader.hasMore()) {
      reader.next(ownChunk);
    }
    reader.requireWhole();
  }

  private void checkLeaves(RupChecker proof) throws IOException {
    reader.start();
    // Copies pay only for a tree with more leaves than there are things to copy.
    long alone = workers.count() == 0 ? Long.MAX_VALUE : proof.copyCost();
    for (long leaves = 0; leaves <= alone; leaves += TreeReader.LEAVES_PER_CHUNK) {
      if (!reader.next(ownChunk)) {
        return;
      }
      check(ownChunk, proof);
    }
    try {
      share(proof);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void share(RupChecker proof) {
    List<FutureTask<?>> tasks = new ArrayList<>();
    try {
      while (tasks.size() < workers.count() && reader.hasMore()) {
        FutureTask<?> task = new FutureTask<>(() -> checkOnCopy(proof), true);
        tasks.add(task);
        workers.pool().execute(task);
      }
      checkOnCopy(proof);
      for (FutureTask<?> task : tasks) {
        // One that the pool has not started finds nothing left, and one that it has ignores this.
        task.run();
        Workers.resultOf(task);
      }
    } catch (RejectedExecutionException shutDown) {
      throw new DeadlineException();
    } finally {
      tasks.forEach(task -> task.cancel(true));
    }
  }

  private void checkOnCopy(RupChecker proof) {
    try {
      if (reader.hasMore()) {
        RupChecker copy = proof.copy();
        Chunk chunk = new Chunk();
        while (reader.next(chunk)) {
          check(chunk, copy);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      // A failure ends the other threads too, and is thrown before there is a verdict.
      reader.stop();
    }
  }

  private void check(Chunk chunk, RupChecker proof) {
    if (chunk.leavesBefore > faultyLeaf) {
      return;
    }
    int[] steps = chunk.steps;
    // By depth: the assignment before that decision.
    int[] marks = new int[16];
    marks[0] = proof.mark();
    int depth = 0;
    int conflictDepth = NO_CONFLICT;
    for (int i = 0, leaf = 0; i < chunk.length; i++) {
      if (steps[i] != 0) {
        if (depth == marks.length) {
          marks = Arrays.copyOf(marks, 2 * depth);
        }
        marks[depth++] = proof.mark();
        if (conflictDepth == NO_CONFLICT && proof.decide(steps[i])) {
          conflictDepth = depth;
        }
      } else if (conflictDepth == NO_CONFLICT) {
        report(chunk.leavesBefore + leaf, chunk.lines[leaf]);
        break;
      } else {
        Deadline.none().check();
        leaf++;
        depth = steps[++i];
        proof.undo(marks[depth]);
        conflictDepth = conflictDepth > depth ? NO_CONFLICT : conflictDepth;
      }
    }
    proof.undo(marks[0]);
  }

  private synchronized void report(long leaf, long line) {
    if (leaf < faultyLeaf) {
      faultyLeaf = leaf;
      faultyLine = line;
    }
  }
}
