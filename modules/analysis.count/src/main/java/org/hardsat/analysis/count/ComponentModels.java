package org.hardsat.analysis.count;

import java.math.BigInteger;

/**
 * The models of a component.
 *
 * @param models how many they are
 * @param trueIn if marginals are wanted: for each variable, in order, the models in which it is
 *     true
 */
@SuppressWarnings("ArrayRecordComponent") // They are never compared, and the array is only read.
record ComponentModels(BigInteger models, BigInteger[] trueIn) {
  static final BigInteger[] NO_MARGINALS = {};

  /** Returns about how much memory it takes. */
  long bytes() {
    return (trueIn.length + 1L) * (64 + models.bitLength() / 8);
  }
}
