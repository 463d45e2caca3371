package org.hardsat.analysis.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.cnf.index.Pacer;

/** A product of many factors. Those of like size meet first, which avoids quadratic time. */
final class BalancedProduct {
  private final Pacer pacer;

  /** Partial products, each longer than the next. */
  private final List<BigInteger> parts = new ArrayList<>();

  private int twos;

  BalancedProduct(Pacer pacer) {
    this.pacer = pacer;
  }

  void times(BigInteger factor) {
    if (factor.equals(BigInteger.TWO)) {
      twos++;
    } else if (!factor.equals(BigInteger.ONE)) {
      BigInteger part = factor;
      while (!parts.isEmpty() && parts.get(parts.size() - 1).bitLength() <= part.bitLength()) {
        part = withLast(part);
      }
      parts.add(part);
    }
  }

  /** Returns the product, and starts again from 1. */
  BigInteger take() {
    BigInteger product = parts.isEmpty() ? BigInteger.ONE : parts.remove(parts.size() - 1);
    while (!parts.isEmpty()) {
      product = withLast(product);
    }
    product = product.shiftLeft(twos);
    twos = 0;
    return product;
  }

  private BigInteger withLast(BigInteger factor) {
    BigInteger product = factor.multiply(parts.remove(parts.size() - 1));
    pacer.spend(product.bitLength() / 8);
    return product;
  }
}
