package org.hardsat.gen.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hardsat.cnf.Annotations;
import org.hardsat.cnf.ClauseSink;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.UsageException;

/**
 * Hands a family its variables, numbered from 1 in the order in which it asks, and names them if
 * the user wants that. The family lists {@link #NAMES} among its parameters:
 *
 * <pre>{@code
 * Variables variables = new Variables(arguments);
 * Variables.Block sits = variables.block("sits", pigeons, holes);
 * variables.begin(sink, clauses);
 * sink.add(sits.row(pigeon), 0, holes);
 * }</pre>
 *
 * <p>Indices count from 0 in code, and from 1 in a name, as in {@code sits(3,1)}. Unless names are
 * wanted, a block of any size takes constant time and memory.
 */
public final class Variables {
  /** The most variables that get names, as those are held in memory. */
  public static final int MAX_NAMED = 1_000_000;

  /** The request for names. It has no default, so that recipes without it stay as they are. */
  public static final Parameter<Boolean> NAMES =
      Parameter.flag("names", "name the variables in comments; the clauses stay the same")
          .optional();

  /** A variable for each tuple of indices, in lexicographic order. */
  public static final class Block {
    private final int first;
    private final int[] sizes;

    private Block(int first, int[] sizes) {
      this.first = first;
      this.sizes = sizes;
    }

    /** Returns the variable of these indices, one for each size of the block. */
    public int at(int... indices) {
      int offset = 0;
      for (int i = 0; i < sizes.length; i++) {
        offset = offset * sizes[i] + indices[i];
      }
      return first + offset;
    }

    /** Returns the variables that have these indices, and then any last one. */
    public int[] row(int... indices) {
      int start = at(Arrays.copyOf(indices, sizes.length));
      int[] row = new int[sizes[sizes.length - 1]];
      Arrays.setAll(row, i -> start + i);
      return row;
    }
  }

  private final boolean named;
  private final Map<Integer, String> names = new HashMap<>();
  private int count;

  /** Starts with no variables. */
  public Variables(Arguments arguments) {
    named = arguments.find(NAMES).orElse(false);
  }

  /** Adds a block with so many values of each index. The family has checked its size. */
  public Block block(String name, int... sizes) {
    Block block = new Block(count + 1, sizes.clone());
    int size = Arrays.stream(sizes).reduce(1, Math::multiplyExact);
    if (!named) {
      count += size;
      return block;
    }
    requireRoom(size);
    int[] indices = new int[sizes.length];
    for (int offset = 0; offset < size; offset++) {
      for (int i = sizes.length - 1, rest = offset; i >= 0; rest /= sizes[i--]) {
        indices[i] = rest % sizes[i];
      }
      one(name, indices);
    }
    return block;
  }

  /** Adds one variable, for a set that is no full block, such as the edges of a graph. */
  public int one(String name, int... indices) {
    if (named) {
      requireRoom(1);
      names.put(
          count + 1,
          indices.length == 0
              ? name
              : Arrays.stream(indices)
                  .mapToObj(index -> Integer.toString(index + 1))
                  .collect(Collectors.joining(",", name + "(", ")")));
    }
    return ++count;
  }

  /** Returns the names, if they are wanted. */
  public Annotations annotations() {
    return named ? Annotations.none().withNames(names, Set.of()) : Annotations.none();
  }

  /** Starts the formula of these variables and that many clauses. */
  public void begin(ClauseSink sink, int clauses) {
    if (named) {
      sink.annotate(annotations());
    }
    sink.begin(count, clauses);
  }

  private void requireRoom(int more) {
    if (more > MAX_NAMED - count) {
      throw new UsageException(
          "names are given to at most " + MAX_NAMED + " variables; ask for fewer, or for no names");
    }
  }
}
