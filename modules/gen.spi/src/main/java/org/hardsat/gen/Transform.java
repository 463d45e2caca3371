package org.hardsat.gen;

import java.util.List;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Extension;

/** The extension point for a step from one formula to another. */
public interface Transform extends Extension {
  /**
   * Makes the new formula, under the rules of {@link Generator#generate}. Of the input's
   * guarantees, the result has only those that the transform passes on.
   *
   * @throws org.hardsat.cnf.HardsatException with the reason, if it does not apply to the input
   */
  Instance apply(Instance input, Arguments arguments, Context context);

  /**
   * Returns every claim that some result has, as {@link Generator#claims} does.
   *
   * @param ofInput what the steps before it claim, for a transform that passes some of that on
   */
  default List<Claim> claims(List<Claim> ofInput) {
    return Claim.CERTIFIABLE;
  }

  /** Returns whether it draws from its stream. If not, its result needs and records no seed. */
  default boolean randomized(Arguments arguments) {
    return true;
  }
}
