package org.hardsat.study.file;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.List;
import org.hardsat.extension.Field;

/** Writes the values of parameters. */
public final class ParameterValues {
  private ParameterValues() {}

  /** Returns a value as text. A real has the fewest digits that read back as it, on any JDK. */
  public static String text(Object value) {
    return value instanceof Double number
        ? new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros().toPlainString()
        : value.toString();
  }

  /** Returns the type of a value that is not null. */
  public static Field.Type type(Object value) {
    if (value instanceof Boolean) {
      return Field.Type.BOOLEAN;
    } else if (value instanceof List) {
      return Field.Type.LIST;
    }
    return value instanceof Number ? Field.Type.REAL : Field.Type.TEXT;
  }
}
