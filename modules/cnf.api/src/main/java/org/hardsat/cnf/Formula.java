package org.hardsat.cnf;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable formula in conjunctive normal form.
 *
 * <p>Variables are 1 to {@link #vars()}, a literal is a variable or its negation, and clauses are
 * numbered from 0. The clauses are a bag: duplicates, repeated literals, tautologies and empty
 * clauses are kept as written. All literals lie in one array, where clause {@code c} takes the
 * positions from {@code start(c)} up to {@code end(c)}.
 *
 * <p>A formula carries its {@link Annotations}. Like its hashes, {@link #equals} leaves them out.
 */
public final class Formula {
  /** The most variables that a formula may have. */
  public static final int MAX_VARS = 250_000_000;

  /** The most clauses that a formula may have. */
  public static final int MAX_CLAUSES = 1_000_000_000;

  /** The most literals that all clauses of a formula in memory may have together. */
  public static final int MAX_LITERALS = 2_000_000_000;

  private final int vars;
  private final int[] literals;
  private final int[] starts;
  private final int maxWidth;
  private final Annotations annotations;

  private Formula(int vars, int[] literals, int[] starts, int maxWidth, Annotations annotations) {
    annotations.checkFits(vars, starts.length - 1);
    this.annotations = annotations;
    this.vars = vars;
    this.literals = literals;
    this.starts = starts;
    this.maxWidth = maxWidth;
  }

  /** Returns the formula of these clauses, over at least {@code vars} variables. */
  public static Formula of(int vars, int[]... clauses) {
    Builder builder = builder(vars);
    for (int[] clause : clauses) {
      builder.add(clause);
    }
    return builder.build();
  }

  /** Starts a formula over at least {@code vars} variables; a higher literal raises the count. */
  public static Builder builder(int vars) {
    return new Builder(vars);
  }

  /** Returns the number of variables, used or not. */
  public int vars() {
    return vars;
  }

  /** Returns the number of clauses. */
  public int clauses() {
    return starts.length - 1;
  }

  /** Returns the number of literals in all clauses together. */
  public int length() {
    return literals.length;
  }

  /** Returns the number of literals in the longest clause. */
  public int maxWidth() {
    return maxWidth;
  }

  /** Returns the number of literals in a clause, repeats included. */
  public int width(int clause) {
    return starts[clause + 1] - starts[clause];
  }

  /** Returns the position of a clause's first literal. */
  public int start(int clause) {
    return starts[clause];
  }

  /** Returns the position after a clause's last literal. */
  public int end(int clause) {
    return starts[clause + 1];
  }

  /** Returns the literal at a position from 0 up to {@link #length()}. */
  public int literal(int position) {
    return literals[position];
  }

  /** Returns a copy of a clause's literals. */
  public int[] clause(int clause) {
    return Arrays.copyOfRange(literals, starts[clause], starts[clause + 1]);
  }

  /** Returns a copy of all literals, clause after clause, with no separators. */
  public int[] literals() {
    return literals.clone();
  }

  /** Returns a copy of every clause's start, followed by {@link #length()}. */
  public int[] starts() {
    return starts.clone();
  }

  /** Returns what the formula says beside its clauses. */
  public Annotations annotations() {
    return annotations;
  }

  /** Returns the same clauses with other annotations, of variables and clauses that it has. */
  public Formula annotated(Annotations others) {
    return new Formula(vars, literals, starts, maxWidth, others);
  }

  /** Returns the chosen clauses, in their order, over the same variables and annotations. */
  public Formula select(ClauseSet chosen) {
    Builder builder = builder(vars);
    builder.annotate(
        annotations.hasGroups()
            ? annotations.withGroups(chosen.stream().map(annotations::group).toArray())
            : annotations);
    for (int c = chosen.next(0); c >= 0; c = chosen.next(c + 1)) {
      builder.add(literals, starts[c], width(c));
    }
    return builder.build();
  }

  /** Returns this formula with one more clause at its end. */
  public Formula with(int... clause) {
    Builder builder = builder(vars);
    writeTo(builder);
    return builder.add(clause).build();
  }

  /** Sends any annotations, the size and then every clause to a sink. */
  public void writeTo(ClauseSink sink) {
    if (!annotations.isEmpty()) {
      sink.annotate(annotations);
    }
    sink.begin(vars, clauses());
    int[] buffer = new int[maxWidth];
    for (int c = 0; c < clauses(); c++) {
      System.arraycopy(literals, starts[c], buffer, 0, width(c));
      sink.add(buffer, 0, width(c));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula that
        && vars == that.vars
        && Arrays.equals(starts, that.starts)
        && Arrays.equals(literals, that.literals);
  }

  @Override
  public int hashCode() {
    return Objects.hash(vars, Arrays.hashCode(starts), Arrays.hashCode(literals));
  }

  /** Returns the size and the first clauses, for messages and debugging. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("p cnf " + vars + " " + clauses());
    int shown = Math.min(clauses(), 64);
    for (int c = 0; c < shown; c++) {
      text.append(' ').append(Arrays.toString(clause(c)));
    }
    return shown < clauses() ? text + " ..." : text.toString();
  }

  /** Collects clauses into a formula. Its memory grows with the clauses that really arrive. */
  public static final class Builder implements ClauseSink {
    /** The most clauses that {@link #begin} makes room for, as a header may lie. */
    private static final int TRUSTED_CLAUSES = 1 << 14;

    private int vars;
    private int clauses;
    private int maxWidth;
    private int[] literals = new int[48];
    private int[] starts = new int[17];
    private Annotations annotations = Annotations.none();

    private Builder(int vars) {
      declare(vars);
    }

    /** Replaces the annotations. Their groups are those of the clauses that follow. */
    @Override
    public void annotate(Annotations annotations) {
      this.annotations = annotations.after(clauses);
    }

    @Override
    public void begin(int vars, int clauses) {
      declare(vars);
      int room = Math.min(clauses, TRUSTED_CLAUSES);
      if (room >= starts.length) {
        starts = Arrays.copyOf(starts, room + 1);
        literals = Arrays.copyOf(literals, Math.max(literals.length, 3 * room));
      }
    }

    /** Appends a clause. */
    public Builder add(int... clause) {
      add(clause, 0, clause.length);
      return this;
    }

    @Override
    public void add(int[] buffer, int offset, int width) {
      int end = starts[clauses];
      if (clauses + 1 == starts.length) {
        starts = grow(starts, clauses + 2L, MAX_CLAUSES + 1, MAX_CLAUSES + " clauses");
      }
      if (width > literals.length - end) {
        literals = grow(literals, (long) end + width, MAX_LITERALS, MAX_LITERALS + " literals");
      }
      int highest = vars;
      for (int i = 0; i < width; i++) {
        int literal = buffer[offset + i];
        if (literal == 0 || literal == Integer.MIN_VALUE) {
          throw new IllegalArgumentException(literal + " is not a literal");
        }
        highest = Math.max(highest, Math.abs(literal));
        literals[end + i] = literal;
      }
      declare(highest);
      maxWidth = Math.max(maxWidth, width);
      starts[++clauses] = end + width;
    }

    /** Returns the number of clauses so far. */
    public int clauses() {
      return clauses;
    }

    /** Returns the formula so far. The builder stays usable. */
    public Formula build() {
      return new Formula(
          vars,
          Arrays.copyOf(literals, starts[clauses]),
          Arrays.copyOf(starts, clauses + 1),
          maxWidth,
          annotations);
    }

    private void declare(int count) {
      if (count < 0 || count > MAX_VARS) {
        throw new HardsatException("a formula has 0 to " + MAX_VARS + " variables, not " + count);
      }
      vars = Math.max(vars, count);
    }

    private static int[] grow(int[] array, long needed, int limit, String what) {
      if (needed > limit) {
        throw new HardsatException("the formula is above the limit of " + what);
      }
      return Arrays.copyOf(array, (int) Math.min(limit, Math.max(needed, 2L * array.length)));
    }
  }
}
