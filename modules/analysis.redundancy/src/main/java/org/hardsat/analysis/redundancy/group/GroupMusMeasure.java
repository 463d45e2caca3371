package org.hardsat.analysis.redundancy.group;

import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;

/** The measure {@code group-mus}: the groups that the transform of that name keeps. */
public final class GroupMusMeasure extends AbstractMeasure {
  private static final Field SIZE =
      new Field(
          "group-mus.size",
          Field.Type.INTEGER,
          "its groups, not counting group 0; null if there is a model or there are no groups");
  private static final Field GROUPS =
      new Field("group-mus.groups", Field.Type.LIST, "their numbers");

  public GroupMusMeasure() {
    super(
        "group-mus",
        "The minimal unsatisfiable set of groups that is left when groups are deleted in order",
        List.of(SIZE, GROUPS),
        "hardsat analyze --measure group-mus a.gcnf");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    if (!subject.formula().annotations().hasGroups()
        || Subjects.compact(subject).model().isPresent()) {
      return Fields.empty();
    }
    int[] groups = GroupDeletion.of(subject).keptGroups();
    return Fields.of(SIZE, groups.length).with(GROUPS, groups);
  }
}
