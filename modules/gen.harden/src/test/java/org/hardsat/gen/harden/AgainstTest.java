package org.hardsat.gen.harden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Instance;
import org.hardsat.gen.testkit.Families;
import org.hardsat.solver.testkit.BruteForce;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.Test;

class AgainstTest {
  private static final Formula INPUT = SmallFormulas.uniform(RandomSource.of(1), 9, 80, 3);

  /** Solvers whose costs are known: so much for each clause, or 59 whatever the formula. */
  private static final class Cost implements Measure {
    private static final Parameter<String> SOLVER = Parameter.text("solver", "whose cost");

    @Override
    public String id() {
      return "cost";
    }

    @Override
    public String summary() {
      return "made-up costs";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(SOLVER);
    }

    @Override
    public List<Field> fields() {
      return List.of(new Field("cost.steps", Field.Type.INTEGER, "steps, if they are counted"));
    }

    @Override
    public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
      return Fields.of(
          "cost.steps",
          switch (arguments.get(SOLVER)) {
            case "linear" -> subject.formula().clauses();
            case "constant" -> 59;
            case "free" -> 0;
            default -> null;
          });
    }
  }

  private static Instance harden(String mine, String theirs, double target) {
    Harden harden = new Harden();
    harden.setMeasures(field -> new Cost());
    String given = "measure=cost.steps,with=solver=" + mine + ",against=" + theirs;
    return harden.apply(
        new Instance(INPUT),
        Arguments.of(harden, given + ",target=" + target),
        Families.context(1, 0, BruteForce.solver(), Deadline.none()));
  }

  @Test
  void raisesTheRatioByEitherCost() {
    Instance fewer = harden("constant", "linear", 2);
    assertThat(fewer.formula().clauses()).isLessThan(30);
    assertThat(fewer.guarantees().claims().asMap())
        .containsEntry("harden.start", 60.0 / 81)
        .containsEntry("harden.value", 60.0 / (fewer.formula().clauses() + 1))
        .containsEntry("harden.met", true);
    assertThat(harden("linear", "constant", 2).formula().clauses()).isGreaterThanOrEqualTo(119);
  }

  @Test
  void aRivalThatSpendsNothingLeavesTheRatioFinite() {
    assertThat(harden("linear", "free", 1).guarantees().claims().asMap())
        .containsEntry("harden.value", 81.0);
  }

  @Test
  void refusesARivalThatIsTheSameOrDoesNotCount() {
    assertThatThrownBy(() -> harden("linear", "linear", 2))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("also the solver to be slowed");
    assertThatThrownBy(() -> harden("linear", "silent", 2))
        .hasMessageContaining("a solver does not report that field");
  }
}
