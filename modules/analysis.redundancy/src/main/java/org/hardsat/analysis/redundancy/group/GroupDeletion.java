package org.hardsat.analysis.redundancy.group;

import java.util.stream.IntStream;
import org.hardsat.analysis.Subject;
import org.hardsat.analysis.internal.Subjects;
import org.hardsat.analysis.redundancy.IrredundantSubset;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.solver.Session;

/**
 * The one deletion of groups, in rising order, that a subject's measures share.
 *
 * @param reduction has a clause for each group
 * @param kept those of its clauses that are left
 */
record GroupDeletion(GroupReduction reduction, ClauseSet kept) {
  private static final Subject.Shared<GroupDeletion> SHARED = GroupDeletion::compute;

  static GroupDeletion of(Subject subject) {
    return subject.shared(SHARED);
  }

  private static GroupDeletion compute(Subject subject) {
    Subject compact = Subjects.compact(subject);
    GroupReduction reduction =
        new GroupReduction(
            compact.formula(),
            subject.formula().annotations(),
            compact.model(),
            subject.deadline());
    int[] order = IntStream.range(0, reduction.count()).toArray();
    try (Session session = subject.solver().open(reduction.formula(), subject.deadline())) {
      return new GroupDeletion(
          reduction,
          new IrredundantSubset(session, reduction.model(), order, false, subject.deadline())
              .kept());
    }
  }

  int[] keptGroups() {
    return reduction.groupsOf(kept::contains);
  }

  int[] deletedGroups() {
    return reduction.groupsOf(clause -> !kept.contains(clause));
  }
}
