package org.hardsat.cnf;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a formula says beside its clauses: names of variables, the shown variables, weights of
 * literals, and groups of clauses. It is immutable, and none of it changes which assignments are
 * models.
 */
public final class Annotations {
  private static final Annotations NONE =
      new Annotations(new TreeMap<>(), new TreeSet<>(), null, new TreeMap<>(), null);

  private final SortedMap<Integer, String> names;
  private final SortedSet<Integer> auxiliary;
  private final int @Nullable [] shown;

  /** By literal. A variable has both of its literals here, or neither. */
  private final SortedMap<Integer, Weight> weights;

  /** By clause. Clauses beyond its end are in group 0, and it does not end in a 0. */
  private final int @Nullable [] groups;

  private Annotations(
      SortedMap<Integer, String> names,
      SortedSet<Integer> auxiliary,
      int @Nullable [] shown,
      SortedMap<Integer, Weight> weights,
      int @Nullable [] groups) {
    this.names = names;
    this.auxiliary = auxiliary;
    this.shown = shown;
    this.weights = weights;
    this.groups = groups;
  }

  /** Returns the annotations of a formula that has none. */
  public static Annotations none() {
    return NONE;
  }

  /** Returns whether there are no annotations of any kind. */
  public boolean isEmpty() {
    return names.isEmpty() && shown == null && weights.isEmpty() && groups == null;
  }

  /** Returns the names of the variables that have one. Two variables may share a name. */
  public SortedMap<Integer, String> names() {
    return Collections.unmodifiableSortedMap(names);
  }

  /** Returns whether a named variable is marked as one that an encoding added. */
  public boolean isAuxiliary(int variable) {
    return auxiliary.contains(variable);
  }

  /**
   * Returns a copy of the variables that models are projected on, in rising order. That may be no
   * variable, which is not the same as no projection.
   */
  public Optional<int[]> shown() {
    return shown == null ? Optional.empty() : Optional.of(shown.clone());
  }

  /** Returns the weights by literal: of both literals of a variable, or of neither. */
  public SortedMap<Integer, Weight> weights() {
    return Collections.unmodifiableSortedMap(weights);
  }

  /** Returns the weight of a literal, which is 1 if its variable has none. */
  public Weight weight(int literal) {
    return weights.getOrDefault(literal, Weight.ONE);
  }

  /** Returns whether the clauses are in groups. */
  public boolean hasGroups() {
    return groups != null;
  }

  /** Returns the group of a clause. Group 0 is never deleted, and holds all that no other does. */
  public int group(int clause) {
    return groups != null && clause < groups.length ? groups[clause] : 0;
  }

  /**
   * Returns these annotations with other names.
   *
   * @param names by variable; a control character becomes a space, and outer spaces are dropped
   * @param auxiliary the named variables that an encoding added
   */
  public Annotations withNames(Map<Integer, String> names, Collection<Integer> auxiliary) {
    SortedMap<Integer, String> lines = new TreeMap<>();
    names.forEach((variable, name) -> lines.put(checked(variable), oneLine(name)));
    if (lines.containsValue("") || !lines.keySet().containsAll(auxiliary)) {
      throw new IllegalArgumentException("a name is blank, or an auxiliary variable has none");
    }
    return new Annotations(lines, new TreeSet<>(auxiliary), shown, weights, groups);
  }

  /** Returns these annotations with a projection on some variables. */
  public Annotations withShown(int... variables) {
    int[] sorted = Arrays.stream(variables).map(Annotations::checked).sorted().distinct().toArray();
    return new Annotations(names, auxiliary, sorted, weights, groups);
  }

  /** Returns these annotations with other weights, given for both literals of a variable. */
  public Annotations withWeights(Map<Integer, Weight> byLiteral) {
    for (int literal : byLiteral.keySet()) {
      checked(Math.abs(literal));
      if (!byLiteral.containsKey(-literal)) {
        throw new IllegalArgumentException(literal + " has a weight, and " + -literal + " none");
      }
    }
    return new Annotations(names, auxiliary, shown, new TreeMap<>(byLiteral), groups);
  }

  /** Returns these annotations with the group of each clause, in the order of the clauses. */
  public Annotations withGroups(int... byClause) {
    if (Arrays.stream(byClause).anyMatch(group -> group < 0)) {
      throw new IllegalArgumentException("groups are numbered from 0");
    }
    int length = byClause.length;
    while (length > 0 && byClause[length - 1] == 0) {
      length--;
    }
    return new Annotations(names, auxiliary, shown, weights, Arrays.copyOf(byClause, length));
  }

  /** Returns what these annotations say of variables, for a formula with other clauses. */
  public Annotations withoutGroups() {
    return groups == null ? this : new Annotations(names, auxiliary, shown, weights, null);
  }

  /**
   * Returns the annotations of the same formula over other variables.
   *
   * @param literalOf gives the literal that a variable becomes, or 0 if it is gone; no two
   *     variables may become the same
   */
  public Annotations renamed(IntUnaryOperator literalOf) {
    IntUnaryOperator variableOf = variable -> Math.abs(literalOf.applyAsInt(variable));
    SortedMap<Integer, String> newNames = new TreeMap<>();
    names.forEach((variable, name) -> newNames.put(variableOf.applyAsInt(variable), name));
    SortedSet<Integer> newAuxiliary = new TreeSet<>();
    auxiliary.forEach(variable -> newAuxiliary.add(variableOf.applyAsInt(variable)));
    SortedMap<Integer, Weight> newWeights = new TreeMap<>();
    weights.forEach(
        (literal, weight) ->
            newWeights.put(
                Integer.signum(literal) * literalOf.applyAsInt(Math.abs(literal)), weight));
    newNames.remove(0);
    newAuxiliary.remove(0);
    newWeights.remove(0);
    int[] newShown =
        shown == null
            ? null
            : Arrays.stream(shown).map(variableOf).filter(v -> v != 0).sorted().toArray();
    return new Annotations(newNames, newAuxiliary, newShown, newWeights, groups);
  }

  /** Checks that a formula of this size has every variable and clause that is spoken of. */
  void checkFits(int vars, int clauses) {
    int highest = names.isEmpty() ? 0 : names.lastKey();
    highest = Math.max(highest, weights.isEmpty() ? 0 : weights.lastKey());
    highest = Math.max(highest, shown == null || shown.length == 0 ? 0 : shown[shown.length - 1]);
    if (highest > vars) {
      throw new IllegalArgumentException("an annotation of variable " + highest + " among " + vars);
    } else if (groups != null && groups.length > clauses) {
      throw new IllegalArgumentException("groups of " + groups.length + " among " + clauses);
    }
  }

  /** Returns these annotations for the same clauses when some others come first. */
  Annotations after(int clauses) {
    if (groups == null || clauses == 0) {
      return this;
    }
    int[] moved = new int[clauses + groups.length];
    System.arraycopy(groups, 0, moved, clauses, groups.length);
    return withGroups(moved);
  }

  private static int checked(int variable) {
    if (variable < 1) {
      throw new IllegalArgumentException(variable + " is not a variable");
    }
    return variable;
  }

  private static String oneLine(String name) {
    char[] chars = name.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i]) || chars[i] == 0x2028 || chars[i] == 0x2029) {
        chars[i] = ' ';
      }
    }
    return new String(chars).strip();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Annotations that
        && names.equals(that.names)
        && auxiliary.equals(that.auxiliary)
        && Arrays.equals(shown, that.shown)
        && weights.equals(that.weights)
        && Arrays.equals(groups, that.groups);
  }

  @Override
  public int hashCode() {
    return Objects.hash(names, Arrays.hashCode(shown), weights, Arrays.hashCode(groups));
  }

  @Override
  public String toString() {
    return String.format(
        "names %s, auxiliary %s, shown %s, weights %s, groups %s",
        names, auxiliary, Arrays.toString(shown), weights, Arrays.toString(groups));
  }
}
