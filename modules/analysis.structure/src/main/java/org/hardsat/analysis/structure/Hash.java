package org.hardsat.analysis.structure;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.cnf.RandomSource;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.cnf.io.IsoHash;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** A formula's identifiers in the Global Benchmark Database. */
public final class Hash extends AbstractMeasure {
  private static final Field GBD =
      new Field("hash.gbd", Field.Type.TEXT, "the hash of the clauses as written");
  private static final Field ISO =
      new Field("hash.iso", Field.Type.TEXT, "a hash that renaming and reordering do not change");

  public Hash() {
    super(
        "hash",
        "The identifiers of the Global Benchmark Database",
        List.of(GBD, ISO),
        "hardsat analyze --measure hash formula.cnf");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    String gbd = GbdHash.of(subject.formula());
    subject.deadline().check();
    return Fields.of(GBD, gbd).with(ISO, IsoHash.of(subject.formula()));
  }
}
