package org.hardsat.gen.internal;

import java.util.List;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.base.AbstractExtension;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Generator;

/** A built-in family, which also says what it claims. */
public abstract class AbstractFamily extends AbstractExtension implements Generator {
  private final List<Claim> claims;

  /** Describes a family. */
  protected AbstractFamily(
      String id,
      String summary,
      List<Parameter<?>> parameters,
      List<Claim> claims,
      String... examples) {
    super(id, summary, parameters, examples);
    this.claims = claims;
  }

  @Override
  public final List<Claim> claims() {
    return claims;
  }

  /** A family whose claims vary from one candidate to the next must override this. */
  @Override
  public boolean hasFixedClaims() {
    return !claims.isEmpty();
  }
}
