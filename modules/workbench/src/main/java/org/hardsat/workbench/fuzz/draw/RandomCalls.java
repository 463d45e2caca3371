package org.hardsat.workbench.fuzz.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hardsat.cnf.Assignment;
import org.hardsat.cnf.ClauseSet;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.solver.Query;
import org.hardsat.solver.proof.Proofs;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.solver.testkit.calls.RandomQueries;
import org.hardsat.solver.testkit.calls.SolverCall;

/** Draws calls about a formula, after CaDiCaL's mobical: those of IPASIR, or those of a session. */
final class RandomCalls {
  /** An incremental solver is promised few gaps among its variables. */
  private static final int MOST_INCREMENTAL_VARS = 70_000;

  private static final int SMALL_LENGTH = 200;

  private final Formula formula;
  private final RandomSource random;
  private final RandomQueries queries;
  private final List<SolverCall> calls = new ArrayList<>();

  private RandomCalls(Formula formula, RandomSource random) {
    this.formula = formula;
    this.random = random;
    queries = new RandomQueries(formula, random);
  }

  static CallSequence about(Formula formula, RandomSource random) {
    int kind = random.nextInt(5);
    if (kind == 0 || formula.vars() > MOST_INCREMENTAL_VARS) {
      return CallSequence.of(formula);
    }
    int most = formula.length() + formula.vars() > SMALL_LENGTH ? 6 : 16;
    int count = FuzzSizes.upTo(random, 1, most > 6 && random.nextInt(10) == 0 ? 300 : most);
    RandomCalls drawn = new RandomCalls(formula, random);
    if (kind <= 2) {
      drawn.ofIpasir(count);
    } else {
      drawn.ofSession(count);
    }
    return new CallSequence(formula, List.copyOf(drawn.calls));
  }

  private void ofIpasir(int searches) {
    Optional<Assignment> model =
        Proofs.search().solve(formula, Query.UNLIMITED, Deadline.none()).findModel();
    int added = random.nextInt(formula.clauses() + 1);
    for (int left = searches; left > 0; left--) {
      Query query = Query.whole().assuming(assumptions(model));
      calls.add(new SolverCall.Solve(random.nextInt(10) == 0 ? query.within(2) : query));
      if (random.nextBoolean()) {
        calls.add(new SolverCall.Failed());
      }
      int missing = formula.clauses() - added;
      int more = left == 1 ? missing : Math.min(missing, random.nextInt(2 * missing / left + 2));
      if (more > 0) {
        calls.add(new SolverCall.Add(ClauseSet.of(IntStream.range(added, added + more).toArray())));
        added += more;
      }
    }
    calls.add(new SolverCall.Solve(Query.whole()));
  }

  /** Many random assumptions would conflict early, and the later ones would never matter. */
  private int[] assumptions(Optional<Assignment> model) {
    if (model.isEmpty() || formula.vars() == 0 || random.nextInt(3) != 0) {
      return queries.literals(random.nextInt(4) == 0 ? 12 : 3);
    }
    int[] literals = model.get().literals();
    random.shuffle(literals);
    int count = Math.min(literals.length, 1 + random.nextInt(Math.min(2 * literals.length, 600)));
    literals[count - 1] *= random.nextBoolean() ? 1 : -1;
    return IntStream.of(literals).limit(count).toArray();
  }

  private void ofSession(int count) {
    boolean narrows = random.nextInt(3) == 0;
    for (int i = 0; i < count; i++) {
      if (narrows && random.nextInt(4) == 0) {
        queries.narrow();
        calls.add(new SolverCall.Narrow(queries.always(), queries.possible()));
      }
      if (random.nextInt(8) == 0) {
        boolean wide = formula.length() + formula.vars() <= SMALL_LENGTH && random.nextInt(8) == 0;
        int size = wide ? FuzzSizes.nearBoundary(random, 256) : random.nextInt(6);
        calls.add(new SolverCall.SolveAll(Stream.generate(queries::next).limit(size).toList()));
      } else {
        calls.add(new SolverCall.Solve(queries.next()));
      }
    }
  }
}
