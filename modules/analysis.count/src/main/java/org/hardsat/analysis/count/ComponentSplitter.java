package org.hardsat.analysis.count;

import java.util.Arrays;
import org.hardsat.cnf.HardsatException;

/**
 * Cuts what a branch leaves of a component into components, and keeps them on a stack.
 *
 * <p>A component is its free variables and its open clauses of over two literals. Those fix its
 * formula, as a binary clause is open just if both variables are free: Thurley, SAT 2006. Here both
 * are {@link SparseBits}, so the walk takes up to 32 neighbours in a step and reads no values, and
 * a component is its own key in the cache.
 */
final class ComponentSplitter {
  /** The most words that the stack may have. */
  private static final long DEEPEST = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 32);

  /** The clauses of over two literals. */
  final int[][] clauses;

  /** For each of those, its variables. */
  final long[][] clauseVariables;

  /** For each variable, those that share a binary clause with it. */
  final long[][] neighbours;

  /**
   * The components, each known by where it starts: a word with its numbers of blocks of variables
   * and of clauses, and then those blocks.
   */
  long[] stack = new long[256];

  int top;

  /** The variables that the last split found in no open clause. */
  final int[] loose;

  int looseCount;

  /** The literals that the last split found assigned. Learned clauses may assign others too. */
  final int[] assigned;

  int assignedCount;

  private final WatchedTrail trail;
  private final long[][] literalClauses;
  private final long[][] variableClauses;
  private final Walk variables;
  private final Walk open;
  private final int[] queue;
  private int queued;
  private int unreached;
  private long work;

  /** The variables or the clauses of a split, as plain bit sets that are empty between splits. */
  private static final class Walk {
    final int[] left;
    final int[] reached;
    final int[] touched;
    int size;

    Walk(int capacity) {
      left = new int[(capacity >> 5) + 1];
      reached = new int[left.length];
      touched = new int[left.length];
    }

    void reach(int index, int bits) {
      left[index] ^= bits;
      if (reached[index] == 0) {
        touched[size++] = index;
      }
      reached[index] |= bits;
    }

    /** Moves what was reached to the stack, and returns the new top. */
    int moveTo(long[] stack, int top) {
      for (int i = 0; i < size; i++) {
        stack[top + i] = SparseBits.block(touched[i], reached[touched[i]]);
        reached[touched[i]] = 0;
      }
      int end = top + size;
      size = 0;
      return end;
    }

    /** Puts the touched words in order. They are among those of a range of blocks. */
    void sort(long[] blocks, int from, int to) {
      if (8 * size < to - from) {
        Arrays.sort(touched, 0, size);
        return;
      }
      for (int i = from, at = 0; at < size; i++) {
        touched[at] = SparseBits.index(blocks[i]);
        at += reached[touched[at]] == 0 ? 0 : 1;
      }
    }
  }

  /** Starts with all variables and clauses as the component 0, which need not be connected. */
  ComponentSplitter(CountingProblem problem, WatchedTrail trail) {
    this.trail = trail;
    int count = 0;
    int[][] longer = new int[problem.clauses.length][];
    for (int[] clause : problem.clauses) {
      if (clause.length > 2) {
        longer[count++] = clause;
      }
    }
    clauses = Arrays.copyOf(longer, count);
    clauseVariables = new long[count][];
    variables = new Walk(problem.vars);
    open = new Walk(count);
    for (int c = 0; c < count; c++) {
      trail.pacer.spend(4L * clauses[c].length);
      clauseVariables[c] = SparseBits.of(clauses[c], 1);
      open.reach(c >> 5, 1 << c);
    }
    int[][] occurrences = problem.occurrences(clauses);
    literalClauses = new long[occurrences.length][];
    variableClauses = new long[problem.vars + 1][];
    neighbours = new long[problem.vars + 1][];
    for (int v = 1; v <= problem.vars; v++) {
      literalClauses[2 * v] = SparseBits.of(occurrences[2 * v], 0);
      literalClauses[2 * v + 1] = SparseBits.of(occurrences[2 * v + 1], 0);
      variableClauses[v] = SparseBits.union(literalClauses[2 * v], literalClauses[2 * v + 1]);
      neighbours[v] =
          SparseBits.union(
              SparseBits.of(trail.partners[2 * v], 1), SparseBits.of(trail.partners[2 * v + 1], 1));
      trail.pacer.spend(32L * (neighbours[v].length + variableClauses[v].length));
      variables.reach(v >> 5, 1 << v);
    }
    push();
    Arrays.fill(variables.left, 0);
    Arrays.fill(open.left, 0);
    queue = new int[problem.vars];
    loose = new int[problem.vars];
    assigned = new int[problem.vars];
  }

  /** Returns where the blocks of a component's variables end, and those of its clauses start. */
  int middle(int component) {
    return component + 1 + SparseBits.index(stack[component]);
  }

  /** Returns where a component ends, and the next starts. */
  int end(int component) {
    return middle(component) + (int) stack[component];
  }

  /** Lists the variables of a component in rising order, and returns how many they are. */
  int variables(int component, int[] list) {
    return SparseBits.members(stack, component + 1, middle(component), list);
  }

  /** Lists the {@link #clauses} of a component, and returns how many they are. */
  int clauses(int component, int[] list) {
    return SparseBits.members(stack, middle(component), end(component), list);
  }

  /** Pushes the parts of a component that was made when the trail had {@code mark} literals. */
  void split(int component, int mark) {
    int middle = middle(component);
    int end = end(component);
    unreached = 0;
    for (int i = component + 1; i < middle; i++) {
      variables.left[SparseBits.index(stack[i])] = (int) stack[i];
      unreached += Integer.bitCount((int) stack[i]);
    }
    SparseBits.load(stack, middle, end, open.left);
    work = (long) end - component;
    removeAssigned(mark);
    looseCount = 0;
    for (int i = component + 1; i < middle; i++) {
      int index = SparseBits.index(stack[i]);
      while (variables.left[index] != 0) {
        explore(index, middle, end);
        if (queued == 1) {
          loose[looseCount++] = queue[0];
          variables.reached[index] = 0;
          variables.size = 0;
        } else {
          variables.sort(stack, i, middle);
          open.sort(stack, middle, end);
          push();
        }
      }
    }
    trail.pacer.spend(work);
  }

  private void removeAssigned(int mark) {
    assignedCount = 0;
    for (int i = mark; i < trail.size; i++) {
      int literal = trail.literals[i];
      int bit = 1 << (literal >> 1);
      if ((variables.left[literal >> 6] & bit) != 0) {
        variables.left[literal >> 6] ^= bit;
        assigned[assignedCount++] = literal;
        for (long block : literalClauses[literal]) {
          open.left[SparseBits.index(block)] &= ~(int) block;
        }
        work += literalClauses[literal].length;
      }
    }
    unreached -= assignedCount;
  }

  /** Reaches all that is connected to the first variable left in a word. */
  private void explore(int index, int clausesFrom, int clausesTo) {
    queued = 0;
    enqueue(index, Integer.lowestOneBit(variables.left[index]));
    for (int head = 0; head < queued && queued < unreached; head++) {
      visit(queue[head]);
    }
    unreached -= queued;
    // The last part has all clauses that are left, so its walk ends with its last variable.
    for (int i = clausesFrom; unreached == 0 && i < clausesTo; i++) {
      int word = SparseBits.index(stack[i]);
      if (open.left[word] != 0) {
        open.reach(word, open.left[word]);
      }
    }
  }

  private void visit(int variable) {
    reach(neighbours[variable]);
    work += variableClauses[variable].length;
    for (long block : variableClauses[variable]) {
      int bits = (int) block & open.left[SparseBits.index(block)];
      if (bits != 0) {
        open.reach(SparseBits.index(block), bits);
        for (; bits != 0; bits &= bits - 1) {
          reach(clauseVariables[SparseBits.first(block, bits)]);
        }
      }
    }
  }

  private void reach(long[] blocks) {
    work += blocks.length + 1;
    for (long block : blocks) {
      int bits = (int) block & variables.left[SparseBits.index(block)];
      if (bits != 0) {
        enqueue(SparseBits.index(block), bits);
      }
    }
  }

  private void enqueue(int index, int bits) {
    variables.reach(index, bits);
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      queue[queued++] = index << 5 | Integer.numberOfTrailingZeros(rest);
    }
  }

  /** Refuses a search whose stack would take that many words. */
  static void requireRoom(long words) {
    if (words > DEEPEST) {
      throw new HardsatException("the formula is too large to count; give Java more memory");
    }
  }

  private void push() {
    long needed = 1L + top + variables.size + open.size;
    if (needed > stack.length) {
      requireRoom(needed);
      stack = Arrays.copyOf(stack, (int) Math.min(DEEPEST, 2 * needed));
    }
    stack[top] = SparseBits.block(variables.size, open.size);
    top = open.moveTo(stack, variables.moveTo(stack, top + 1));
  }
}
