package org.hardsat.gen;

import java.util.List;
import java.util.Optional;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/**
 * A field that a family or transform gives a value by construction, in its {@link Guarantees}.
 *
 * <p>Once it is declared, help lists it and a condition can test it. The constants are the claims
 * that a certificate proves.
 *
 * @param field its name, type and meaning
 * @param value the one value that it has on every result, if there is one
 */
public record Claim(Field field, Optional<Object> value) {
  /** There is a model, or there is none. */
  public static final Claim SAT = of("sat", Field.Type.BOOLEAN, "whether the formula has a model");

  /** No clause follows from the others. */
  public static final Claim IRREDUNDANT =
      of("irredundant", Field.Type.BOOLEAN, "no clause follows from the others");

  /** The formula is minimally unsatisfiable. */
  public static final Claim MU =
      of("mu", Field.Type.BOOLEAN, "it is unsatisfiable and irredundant");

  /** The size of the backbone. */
  public static final Claim BACKBONE_SIZE =
      of("backbone.size", Field.Type.INTEGER, "how many literals are true in every model");

  /** The backbone. */
  public static final Claim BACKBONE_LITERALS =
      of("backbone.literals", Field.Type.LIST, "those literals, in the order of their variables");

  /** The formula is backbone-minimal. */
  public static final Claim BMS =
      of("bms", Field.Type.BOOLEAN, "without any one clause, the backbone is smaller");

  /** The size of the last transform's input. */
  public static final Claim SOURCE_CLAUSES =
      of("source.clauses", Field.Type.INTEGER, "the clauses of the input, of which it keeps some");

  /** The formula has the models of the last transform's input. */
  public static final Claim SOURCE_EQUIVALENT =
      of("source.equivalent", Field.Type.BOOLEAN, "it has the models of the input");

  /** The formula has the backbone of the last transform's input. */
  public static final Claim SOURCE_SAME_BACKBONE =
      of("source.same-backbone", Field.Type.BOOLEAN, "it has the backbone of the input");

  /** What an extension that declares nothing may claim. */
  static final List<Claim> CERTIFIABLE =
      List.of(
          SAT,
          IRREDUNDANT,
          MU,
          BACKBONE_SIZE,
          BACKBONE_LITERALS,
          BMS,
          SOURCE_CLAUSES,
          SOURCE_EQUIVALENT,
          SOURCE_SAME_BACKBONE);

  /** Gives the value the type that it has in a row. */
  public Claim {
    value = Fields.of(field, value.orElse(null)).get(field.name());
  }

  /** Returns a claim of an extension's own, whose name starts with that extension's id. */
  public static Claim of(String name, Field.Type type, String meaning) {
    return new Claim(new Field(name, type, meaning), Optional.empty());
  }

  /** Returns this claim with one value on every result. A condition against it is refused. */
  public Claim always(Object fixed) {
    return new Claim(field, Optional.of(fixed));
  }

  /** Returns this claim with the value, if any, that it always has among others. */
  public Claim asIn(List<Claim> others) {
    return others.stream().filter(other -> other.name().equals(name())).findFirst().orElse(this);
  }

  /** Returns its key in a row. */
  public String name() {
    return field.name();
  }

  /** Returns whether a row gives it this value. */
  public boolean is(Object expected, Fields row) {
    return row.get(name()).equals(always(expected).value);
  }
}
