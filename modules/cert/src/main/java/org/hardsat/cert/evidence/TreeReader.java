package org.hardsat.cert.evidence;

import java.io.IOException;
import java.util.Arrays;
import org.hardsat.cert.evidence.CertificateScanner.SyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a decision tree in preorder, and cuts it into chunks that can be checked in any order. It
 * keeps only the path to the next node. Threads may share it.
 */
final class TreeReader {
  /** The most decisions on a path. A header may declare far more variables than a heap holds. */
  static final int MAX_DEPTH = 1 << 16;

  /** Enough that going down the path to a chunk is a small part of checking it. */
  static final int LEAVES_PER_CHUNK = 512;

  /**
   * A walk from the root along some consecutive leaves. A step is a literal to decide; or it is 0
   * for a leaf, and then the number of decisions that stay on the path after it.
   */
  static final class Chunk {
    int[] steps = new int[16];
    int length;

    /** How many leaves of the tree came before. */
    long leavesBefore;

    /** The line of each leaf. */
    final long[] lines = new long[LEAVES_PER_CHUNK];

    private void add(int step) {
      if (length == steps.length) {
        steps = Arrays.copyOf(steps, 2 * length);
      }
      steps[length++] = step;
    }
  }

  private final CertificateScanner text;
  private final int vars;

  /** The true literals, from the root down. */
  private int[] path = new int[16];

  /** By depth: whether the path is in the second subtree of that node. */
  private boolean[] flipped = new boolean[path.length];

  /** By the low bits of a variable: one more than the greatest depth that has such a one, or 0. */
  private final int[] buckets;

  /** By depth: what its bucket held before, which chains the variables of a bucket. */
  private int[] chain = new int[path.length];

  private int depth;
  private long leaves;
  private boolean ended = true;
  private @Nullable SyntaxException error;

  TreeReader(CertificateScanner text, int vars) {
    this.text = text;
    this.vars = vars;
    buckets = new int[Math.min(MAX_DEPTH, 2 * Integer.highestOneBit(vars))];
  }

  /** Starts on the tree that comes next. Any tree before it must have been read whole. */
  synchronized void start() {
    leaves = 0;
    ended = false;
  }

  /** Hands out no more chunks. */
  synchronized void stop() {
    ended = true;
  }

  synchronized boolean hasMore() {
    return !ended;
  }

  /**
   * Fills a chunk, or returns false at the end. Text that is no tree ends the last chunk, whose
   * leaves come before it in the file and so are still to be checked.
   */
  synchronized boolean next(Chunk chunk) throws IOException {
    if (ended) {
      return false;
    }
    ended = true;
    chunk.length = 0;
    chunk.leavesBefore = leaves;
    for (int d = 0; d < depth; d++) {
      chunk.add(path[d]);
    }
    try {
      for (int leaf = 0; leaf < LEAVES_PER_CHUNK; leaf++) {
        descend(chunk);
        chunk.lines[leaf] = text.line();
        if (!backtrack(chunk)) {
          return true;
        }
      }
      ended = false;
    } catch (SyntaxException e) {
      error = e;
    }
    return true;
  }

  /** Refuses the text if the chunks ended before the tree did. */
  synchronized void requireWhole() throws SyntaxException {
    if (error != null) {
      throw error;
    }
  }

  /** Reads down to the next leaf. */
  private void descend(Chunk chunk) throws IOException, SyntaxException {
    for (int literal = text.node(vars); literal != 0; literal = text.node(vars)) {
      int variable = Math.abs(literal);
      if (isOnPath(variable)) {
        throw text.error("variable " + variable + " is decided twice on a path of the tree");
      } else if (depth == MAX_DEPTH) {
        throw text.error("a tree above the limit of " + MAX_DEPTH + " decisions on a path");
      } else if (depth == path.length) {
        path = Arrays.copyOf(path, 2 * depth);
        flipped = Arrays.copyOf(flipped, 2 * depth);
        chain = Arrays.copyOf(chain, 2 * depth);
      }
      flipped[depth] = false;
      chain[depth] = buckets[bucket(literal)];
      path[depth++] = literal;
      buckets[bucket(literal)] = depth;
      chunk.add(literal);
    }
  }

  /** Goes from a leaf to the next subtree, and returns false if there is none. */
  private boolean backtrack(Chunk chunk) {
    leaves++;
    while (depth > 0 && flipped[depth - 1]) {
      depth--;
      buckets[bucket(path[depth])] = chain[depth];
    }
    chunk.add(0);
    chunk.add(Math.max(0, depth - 1));
    if (depth > 0) {
      flipped[depth - 1] = true;
      path[depth - 1] = -path[depth - 1];
      chunk.add(path[depth - 1]);
    }
    return depth > 0;
  }

  private int bucket(int literal) {
    return Math.abs(literal) & (buckets.length - 1);
  }

  private boolean isOnPath(int variable) {
    for (int d = buckets[bucket(variable)]; d > 0; d = chain[d - 1]) {
      if (Math.abs(path[d - 1]) == variable) {
        return true;
      }
    }
    return false;
  }
}
