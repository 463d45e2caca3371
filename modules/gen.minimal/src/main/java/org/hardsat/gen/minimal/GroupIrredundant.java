package org.hardsat.gen.minimal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hardsat.analysis.redundancy.group.GroupReduction;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.index.CompactFormula;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.base.AbstractExtension;
import org.hardsat.gen.Claim;
import org.hardsat.gen.Context;
import org.hardsat.gen.Guarantees;
import org.hardsat.gen.Instance;
import org.hardsat.gen.Transform;
import org.hardsat.solver.Query;
import org.hardsat.solver.Session;

/** The transform {@code group-irredundant}: {@code irredundant}, a group at a time. */
public final class GroupIrredundant extends AbstractExtension implements Transform {
  private static final Parameter<DeletionOrder> ORDER = DeletionOrder.GIVEN.asDefault();

  public GroupIrredundant() {
    super(
        "group-irredundant",
        "Deletes each group of clauses that follows from the others still kept; group 0 stays",
        List.of(ORDER),
        "hardsat transform group-irredundant a.gcnf -o lean.gcnf");
  }

  @Override
  public List<Claim> claims(List<Claim> ofInput) {
    return List.of(
        Claim.SAT.asIn(ofInput), Claim.SOURCE_CLAUSES, Claim.SOURCE_EQUIVALENT.always(true));
  }

  @Override
  public boolean randomized(Arguments arguments) {
    return arguments.get(ORDER) == DeletionOrder.RANDOM;
  }

  @Override
  public Instance apply(Instance input, Arguments arguments, Context context) {
    return reduce(id(), input.formula(), arguments.get(ORDER), context, () -> {});
  }

  /** Deletes the groups. Before any deletion, the caller hears if there is a model. */
  static Instance reduce(
      String id, Formula given, DeletionOrder order, Context context, Runnable ifSatisfiable) {
    Formula source = given;
    if (!given.annotations().hasGroups()) {
      context.warn("there are no groups, so " + id + " takes each clause for one");
      int[] own = IntStream.rangeClosed(1, given.clauses()).toArray();
      source = given.annotated(given.annotations().withGroups(own));
    }
    Formula compact = new CompactFormula(source, context.deadline()).formula();
    Optional<Assignment> model;
    try (Session session = context.open(compact)) {
      model = session.solve(Query.whole()).findModel();
    }
    model.ifPresent(unused -> ifSatisfiable.run());
    Guarantees known =
        model.isPresent() && !CompactFormula.isSparse(source)
            ? Guarantees.none().satisfiedBy(model.get())
            : Guarantees.none().claiming(Claim.SAT, model.isPresent());
    GroupReduction groups =
        new GroupReduction(compact, source.annotations(), model, context.deadline());
    try (Session session = context.open(groups.formula())) {
      ClauseSet kept = order.delete(session, groups.model(), groups.count(), context);
      return new Instance(source.select(groups.clausesOf(kept)), known.equivalentTo(source));
    }
  }

  /** Warns that a transform of single clauses was given groups, which it does not keep whole. */
  static void warnOfGroups(String id, Formula source, Context context) {
    if (source.annotations().hasGroups()) {
      context.warn(id + " deletes single clauses, of group 0 too; group-" + id + " deletes groups");
    }
  }
}
