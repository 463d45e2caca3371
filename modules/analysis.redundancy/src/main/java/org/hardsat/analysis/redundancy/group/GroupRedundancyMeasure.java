package org.hardsat.analysis.redundancy.group;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** The measure {@code group-redundancy}: {@code redundancy}, a group at a time. */
public final class GroupRedundancyMeasure extends AbstractMeasure {
  private static final Field KEPT =
      new Field(
          "group-redundancy.kept",
          Field.Type.INTEGER,
          "the groups that group-irredundant keeps, not counting group 0; null if there are no groups");
  private static final Field LEVEL =
      new Field("group-redundancy.level", Field.Type.REAL, "the share that it deletes");
  private static final Field GROUPS =
      new Field("group-redundancy.groups", Field.Type.LIST, "the numbers of those that it deletes");

  public GroupRedundancyMeasure() {
    super(
        "group-redundancy",
        "The groups that go when each that follows from the rest is deleted, in order",
        List.of(KEPT, LEVEL, GROUPS),
        "hardsat analyze --measure group-redundancy a.gcnf");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    if (!subject.formula().annotations().hasGroups()) {
      return Fields.empty();
    }
    GroupDeletion deletion = GroupDeletion.of(subject);
    int[] deleted = deletion.deletedGroups();
    int all = deletion.reduction().count();
    return Fields.of(KEPT, all - deleted.length)
        .with(LEVEL, all == 0 ? null : (double) deleted.length / all)
        .with(GROUPS, deleted);
  }
}
