package org.hardsat.export.learning;

/** Whether a label has a value. */
enum LabelStatus {
  KNOWN(0),
  /** It has none, as the model of an unsatisfiable formula. */
  INAPPLICABLE(1),
  /** The time ran out before it, or before it was known whether it applies. */
  TIMEOUT(2);

  /** What stands for it in a file. */
  final int code;

  LabelStatus(int code) {
    this.code = code;
  }
}
