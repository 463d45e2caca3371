package org.hardsat.analysis.theory;

import java.util.List;
import org.hardsat.analysis.Theory;
import org.hardsat.analysis.theory.weight.HidingWeight;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.base.AbstractExtension;

/** The q at which a literal of a q-hidden formula is as likely to be true as false. */
public final class Balance extends AbstractExtension implements Theory {
  private static final Parameter<Integer> WIDTH =
      Parameter.integer(
              "width",
              3,
              HiddenClauses.WIDEST,
              "literals per clause, k; no q balances fewer than 3")
          .withDefault(3);

  public Balance() {
    super(
        "balance",
        "The q* at which literals say nothing of the hidden assignment",
        List.of(WIDTH),
        "hardsat theory balance",
        "hardsat theory balance:width=5");
  }

  @Override
  public List<Fields> evaluate(Arguments arguments) {
    int width = arguments.get(WIDTH);
    return List.of(new HiddenClauses(width, HidingWeight.balanced(width)).row());
  }
}
