package org.hardsat.cnf;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
  private static final Annotations NONE = new Annotations(new Names(), null, new TreeMap<>(), null);

  /**
   * The names.
   *
   * @param texts by variable
   * @param auxiliary the variables that an encoding added
   * @param negated the variables whose name is that of their negative literal
   */
  private record Names(
      SortedMap<Integer, String> texts, SortedSet<Integer> auxiliary, SortedSet<Integer> negated) {
    Names() {
      this(new TreeMap<>(), new TreeSet<>(), new TreeSet<>());
    }

    void put(int literal, String text, boolean isAuxiliary) {
      int variable = checked(Math.abs(literal));
      if (text.isEmpty() || texts.put(variable, text) != null) {
        throw new IllegalArgumentException("variable " + variable + " needs one name, not blank");
      }
      if (isAuxiliary) {
        auxiliary.add(variable);
      }
      if (literal < 0) {
        negated.add(variable);
      }
    }
  }

  private final Names names;
  private final int @Nullable [] shown;

  /** By literal. A variable has both of its literals here, or neither. */
  private final SortedMap<Integer, Weight> weights;

  /** By clause. Clauses beyond its end are in group 0, and it does not end in a 0. */
  private final int @Nullable [] groups;

  private Annotations(
      Names names,
      int @Nullable [] shown,
      SortedMap<Integer, Weight> weights,
      int @Nullable [] groups) {
    this.names = names;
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
    return names.texts.isEmpty() && shown == null && weights.isEmpty() && groups == null;
  }

  /** Returns the names of the variables that have one. Two variables may share a name. */
  public SortedMap<Integer, String> names() {
    return Collections.unmodifiableSortedMap(names.texts);
  }

  /** Returns whether a named variable is marked as one that an encoding added. */
  public boolean isAuxiliary(int variable) {
    return names.auxiliary.contains(variable);
  }

  /**
   * Returns whether a variable's name is that of its negative literal, as after a change of signs:
   * what the name says then holds where the variable is false.
   */
  public boolean isNegated(int variable) {
    return names.negated.contains(variable);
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
   * @param byLiteral the names, of positive literals as a rule; a control character becomes a
   *     space, and outer spaces are dropped
   * @param auxiliary the named variables that an encoding added
   */
  public Annotations withNames(Map<Integer, String> byLiteral, Set<Integer> auxiliary) {
    Names given = new Names();
    byLiteral.forEach(
        (literal, name) ->
            given.put(literal, oneLine(name), auxiliary.contains(Math.abs(literal))));
    return new Annotations(given, shown, weights, groups);
  }

  /** Returns these annotations with a projection on some variables. */
  public Annotations withShown(int... variables) {
    int[] sorted = Arrays.stream(variables).map(Annotations::checked).sorted().distinct().toArray();
    return new Annotations(names, sorted, weights, groups);
  }

  /** Returns these annotations with other weights, given for both literals of a variable. */
  public Annotations withWeights(Map<Integer, Weight> byLiteral) {
    for (int literal : byLiteral.keySet()) {
      checked(Math.abs(literal));
      if (!byLiteral.containsKey(-literal)) {
        throw new IllegalArgumentException(literal + " has a weight, and " + -literal + " none");
      }
    }
    return new Annotations(names, shown, new TreeMap<>(byLiteral), groups);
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
    return new Annotations(names, shown, weights, Arrays.copyOf(byClause, length));
  }

  /** Returns what these annotations say of variables, for a formula with other clauses. */
  public Annotations withoutGroups() {
    return groups == null ? this : new Annotations(names, shown, weights, null);
  }

  /**
   * Returns the annotations of the same formula over other variables.
   *
   * @param literalOf gives the literal that a variable becomes, or 0 if it is gone; no two
   *     variables may become the same
   */
  public Annotations renamed(IntUnaryOperator literalOf) {
    IntUnaryOperator variableOf = variable -> Math.abs(literalOf.applyAsInt(variable));
    Names newNames = new Names();
    names.texts.forEach(
        (variable, name) -> {
          int literal = literalOf.applyAsInt(variable);
          if (literal != 0) {
            newNames.put(isNegated(variable) ? -literal : literal, name, isAuxiliary(variable));
          }
        });
    SortedMap<Integer, Weight> newWeights = new TreeMap<>();
    weights.forEach(
        (literal, weight) ->
            newWeights.put(
                Integer.signum(literal) * literalOf.applyAsInt(Math.abs(literal)), weight));
    newWeights.remove(0);
    int[] newShown =
        shown == null
            ? null
            : Arrays.stream(shown).map(variableOf).filter(v -> v != 0).sorted().toArray();
    return new Annotations(newNames, newShown, newWeights, groups);
  }

  /** Checks that a formula of this size has every variable and clause that is spoken of. */
  void checkFits(int vars, int clauses) {
    int highest = names.texts.isEmpty() ? 0 : names.texts.lastKey();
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
        "%s, shown %s, weights %s, groups %s",
        names, Arrays.toString(shown), weights, Arrays.toString(groups));
  }
}
