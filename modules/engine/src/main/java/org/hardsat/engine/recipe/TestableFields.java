package org.hardsat.engine.recipe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hardsat.analysis.Measure;
import org.hardsat.engine.registry.Configured;
import org.hardsat.engine.registry.Extensions;
import org.hardsat.extension.Field;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Generator;
import org.hardsat.gen.Transform;

/**
 * What a condition can test at one point of a recipe: the size, any measure's field, and what the
 * step before it claims.
 *
 * @param extensions has the measures
 * @param maker the id of the family or transform that made the formula
 * @param claims what that declares, and what conditions since have fixed
 */
record TestableFields(Extensions extensions, String maker, List<Claim> claims) {
  private static final List<Field> SIZES =
      List.of(
          new Field("vars", Field.Type.INTEGER, "the variables"),
          new Field("clauses", Field.Type.INTEGER, "the clauses"));

  /** Words that people write for a condition on {@code sat}. */
  private static final Map<String, String> MEANT =
      Map.of("unsat", "sat=false", "unsatisfiable", "sat=false", "satisfiable", "sat");

  static TestableFields after(Configured<Generator> family, Extensions extensions) {
    return new TestableFields(extensions, family.id(), family.call((it, given) -> it.claims()));
  }

  TestableFields after(Configured<Transform> transform) {
    return new TestableFields(
        extensions, transform.id(), transform.call((it, given) -> it.claims(claims)));
  }

  /** Returns what is known of the candidates that have met a condition. */
  TestableFields after(Condition met) {
    if (!(met.value() instanceof Boolean truth) || fixedValue(met.field().name()).isPresent()) {
      return this;
    }
    List<Claim> more = new ArrayList<>(claims);
    more.removeIf(claim -> claim.name().equals(met.field().name()));
    more.add(new Claim(met.field(), Optional.of(truth)));
    return new TestableFields(extensions, maker, more);
  }

  /** Returns the value that a field has on every candidate, if it is declared to have one. */
  Optional<Object> fixedValue(String name) {
    return claim(name).flatMap(Claim::value);
  }

  /** Returns the measure that gives a field, if one does. */
  Optional<Measure> measure(String name) {
    return SIZES.stream().anyMatch(size -> size.name().equals(name))
        ? Optional.empty()
        : extensions.measureGiving(name);
  }

  /**
   * Returns a field by its name.
   *
   * @throws UsageException with what to write instead, if it has no value here
   */
  Field field(String name) {
    return among(SIZES, name)
        .or(() -> measure(name).flatMap(measure -> among(measure.fields(), name)))
        .or(() -> claim(name).map(Claim::field))
        .orElseThrow(() -> unknown(name));
  }

  private Optional<Claim> claim(String name) {
    return claims.stream().filter(claim -> claim.name().equals(name)).findFirst();
  }

  private static Optional<Field> among(List<Field> fields, String name) {
    return fields.stream().filter(field -> field.name().equals(name)).findFirst();
  }

  private RuntimeException unknown(String name) {
    String meant = MEANT.get(name.toLowerCase(Locale.ROOT));
    if (meant != null) {
      return new UsageException("unknown field '" + name + "'; write " + meant);
    }
    Map<String, List<String>> claimants = claimants();
    List<String> ids = claimants.get(name);
    if (ids != null) {
      return new UsageException(
          String.format(
              "no candidate can meet a condition on %s, as %s does not claim it; put it right after %s",
              name, maker, String.join(" or ", ids)));
    }
    List<String> others = new ArrayList<>(claimants.keySet());
    SIZES.forEach(size -> others.add(size.name()));
    return extensions.unknownField(name, others);
  }

  /** Returns the ids of the installed families and transforms, by the claims that they declare. */
  private Map<String, List<String>> claimants() {
    Map<String, List<String>> ids = new LinkedHashMap<>();
    for (Generator family : extensions.list(Generator.class)) {
      family.claims().forEach(claim -> add(ids, claim, family.id()));
    }
    for (Transform transform : extensions.list(Transform.class)) {
      transform.claims(List.of()).forEach(claim -> add(ids, claim, transform.id()));
    }
    return ids;
  }

  private static void add(Map<String, List<String>> ids, Claim claim, String id) {
    ids.computeIfAbsent(claim.name(), name -> new ArrayList<>()).add(id);
  }
}
