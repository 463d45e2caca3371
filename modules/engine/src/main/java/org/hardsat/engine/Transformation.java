package org.hardsat.engine;

import org.hardsat.engine.recipe.RecipeSpec;
import org.jspecify.annotations.Nullable;

/**
 * What to do to formulas that already exist. Each result is a function of this and its input's
 * clauses alone. Values of this class are immutable.
 */
public final class Transformation {
  private final RecipeSpec request;

  private Transformation(RecipeSpec request) {
    this.request = request;
  }

  /** Returns the transformation of a transform, such as {@code mus:order=random}. */
  public static Transformation of(String transform) {
    return new Transformation(RecipeSpec.of(transform));
  }

  /** Adds a measure, which fills each result's row. */
  public Transformation measure(String measure) {
    return new Transformation(request.measure(measure));
  }

  /**
   * Sets the seed. Without one, that of the dataset being resumed is taken, or else one is drawn.
   */
  public Transformation seed(long seed) {
    return new Transformation(request.seed(seed));
  }

  RecipeSpec request() {
    return request;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Transformation that && request.equals(that.request);
  }

  @Override
  public int hashCode() {
    return request.hashCode();
  }

  @Override
  public String toString() {
    return request.toString();
  }
}
