package org.hardsat.gen.minimal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Formula;
import org.hardsat.gen.Context;
import org.hardsat.solver.Session;
import org.hardsat.solver.internal.Witnesses;

/**
 * An irredundant formula that grows, with a witness for each clause: an assignment that falsifies
 * that clause alone.
 *
 * <p>Boufkhad and Roussel, AAAI 2000. A new clause needs a witness of its own, and each witness
 * that falsifies it must be repaired or replaced. The paper repairs by extending a partial
 * assignment; here a short local search does it. Whether a clause is accepted does not depend on
 * the witnesses.
 */
final class IrredundantBuilder {
  private final int vars;
  private final Context context;
  private final WitnessRepair repair;
  private final Formula.Builder accepted;
  private final List<long[]> witnesses = new ArrayList<>();

  IrredundantBuilder(int vars, Context context) {
    this.vars = vars;
    this.context = context;
    repair = new WitnessRepair(vars, context.random().derive("repair"), context.deadline());
    accepted = Formula.builder(vars);
  }

  int clauses() {
    return witnesses.size();
  }

  Formula formula() {
    return accepted.build();
  }

  /** Adds a clause if that leaves every clause irredundant; else changes nothing. */
  boolean offer(int[] clause) {
    int added = witnesses.size();
    repair.push(clause);
    Map<Integer, long[]> changed = new LinkedHashMap<>();
    List<Integer> lost = new ArrayList<>();
    long[] start = added == 0 ? new long[Assignment.wordsFor(vars)] : witnesses.get(added - 1);
    repair
        .witness(start, added, added - 1)
        .ifPresentOrElse(own -> changed.put(added, own), () -> lost.add(added));
    for (int c = 0; c < added; c++) {
      if (!repair.satisfies(witnesses.get(c), added)) {
        int broken = c;
        repair
            .witness(witnesses.get(c), c, added)
            .ifPresentOrElse(mended -> changed.put(broken, mended), () -> lost.add(broken));
      }
    }
    if (!lost.isEmpty() && !replace(formula().with(clause), lost, changed)) {
      repair.pop();
      return false;
    }
    accepted.add(clause);
    witnesses.add(start);
    changed.forEach(witnesses::set);
    return true;
  }

  /** Asks the solver for the lost witnesses, and returns whether they all exist. */
  private boolean replace(Formula formula, List<Integer> lost, Map<Integer, long[]> changed) {
    int[] clauses = lost.stream().mapToInt(c -> c).toArray();
    try (Session session = context.open(formula)) {
      Witnesses found = new Witnesses(session, ClauseSet.all(formula.clauses()), clauses);
      for (int clause : clauses) {
        Optional<Assignment> witness = found.next();
        if (witness.isEmpty()) {
          return false;
        }
        changed.put(clause, witness.get().words());
      }
    }
    return true;
  }
}
