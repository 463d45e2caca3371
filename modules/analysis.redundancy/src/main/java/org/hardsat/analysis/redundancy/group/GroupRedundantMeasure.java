package org.hardsat.analysis.redundancy.group;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.AbstractMeasure;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.Witnesses;

/** The measure {@code group-redundant}: each group is judged with all others present. */
public final class GroupRedundantMeasure extends AbstractMeasure {
  private static final Field SIZE =
      new Field(
          "group-redundant.size",
          Field.Type.INTEGER,
          "how many they are; null if there are no groups");
  private static final Field GROUPS =
      new Field("group-redundant.groups", Field.Type.LIST, "their numbers");

  public GroupRedundantMeasure() {
    super(
        "group-redundant",
        "The groups that each follow from all the others",
        List.of(SIZE, GROUPS),
        "hardsat analyze --measure group-redundant a.gcnf");
  }

  @Override
  public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
    if (!subject.formula().annotations().hasGroups()) {
      return Fields.empty();
    }
    // A group that was deleted follows from some of the others, and so from all.
    GroupDeletion deletion = GroupDeletion.of(subject);
    GroupReduction reduction = deletion.reduction();
    int[] open = deletion.kept().stream().filter(clause -> clause < reduction.count()).toArray();
    BitSet needed = new BitSet();
    try (Session session = subject.solver().open(reduction.formula(), subject.deadline())) {
      ClauseSet all = ClauseSet.all(reduction.formula().clauses());
      BitSet always = all.toBitSet();
      Arrays.stream(open).forEach(always::clear);
      session.narrow(ClauseSet.copyOf(always), all);
      // Until the first deletion, each group was judged with all others present.
      int firstDeleted = deletion.kept().toBitSet().nextClearBit(0);
      needed.set(0, firstDeleted);
      int[] asked = Arrays.stream(open).filter(clause -> clause > firstDeleted).toArray();
      Witnesses witnesses = new Witnesses(session, all, asked);
      for (int clause : asked) {
        needed.set(clause, witnesses.next().isPresent());
      }
    }
    int[] groups = reduction.groupsOf(clause -> !needed.get(clause));
    return Fields.of(SIZE, groups.length).with(GROUPS, groups);
  }
}
