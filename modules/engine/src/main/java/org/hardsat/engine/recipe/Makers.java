package org.hardsat.engine.recipe;

import jakarta.inject.Inject;
import java.util.List;
import org.hardsat.engine.registry.Configured;
import org.hardsat.engine.registry.Extensions;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Transform;

/**
 * Turns what a user wrote into what makes formulas. Every extension is looked up and checked here,
 * so a {@link UsageException} comes before any work.
 */
public final class Makers {
  private final Extensions extensions;
  private final InstanceWork.Factory works;
  private final InputReader reader;

  @Inject
  Makers(Extensions extensions, InstanceWork.Factory works, InputReader reader) {
    this.extensions = extensions;
    this.works = works;
    this.reader = reader;
  }

  /** Returns the maker of a recipe's instances. */
  public Maker ofRecipe(RecipeSpec recipe) {
    return new RecipeMaker(Plan.of(recipe, extensions), works);
  }

  /** Returns the maker of the transforms of these inputs. */
  public TransformMaker ofTransformation(RecipeSpec transformation, List<FormulaSource> inputs) {
    return new TransformMaker(
        Configured.of(extensions, Transform.class, transformation.first()),
        Measurements.configure(extensions, transformation.measures()),
        List.copyOf(inputs),
        works,
        reader);
  }
}
