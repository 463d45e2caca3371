package org.hardsat.analysis.internal;

import java.util.List;
import java.util.Optional;
import org.hardsat.analysis.Measure;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;

/** A measure that a row can hold several times. A label then follows its id in each field. */
public interface RepeatableMeasure extends Measure {
  /** Returns the label among the arguments, if there is one. */
  Optional<String> label(Arguments arguments);

  /** Returns whether the arguments ask for times, which a study otherwise leaves out. */
  boolean isTimed(Arguments arguments);

  /** Returns how a label is given, as the remedy in an error. */
  String labelAdvice();

  /** Returns what starts the fields of any measure, and tells it from the others of a row. */
  static String key(Measure measure, Arguments arguments) {
    return measure instanceof RepeatableMeasure repeatable
        ? repeatable.label(arguments).map(label -> measure.id() + "." + label).orElse(measure.id())
        : measure.id();
  }

  /** Returns the fields that any measure gives under these arguments. */
  static List<Field> fields(Measure measure, Arguments arguments) {
    return measure instanceof RepeatableMeasure
        ? measure.fields().stream().map(field -> labelled(field, measure, arguments)).toList()
        : measure.fields();
  }

  /** Returns one of its declared fields as a row has it. */
  static Field labelled(Field field, Measure measure, Arguments arguments) {
    String name = key(measure, arguments) + field.name().substring(measure.id().length());
    return new Field(name, field.type(), field.meaning());
  }
}
