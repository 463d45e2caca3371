package org.hardsat.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Input;
import org.hardsat.engine.Registry;
import org.hardsat.engine.Transformation;
import org.hardsat.extension.Extension;
import org.hardsat.gen.Transform;

/** {@code hardsat transform}. */
final class TransformCommand implements Command {
  @Override
  public String name() {
    return "transform";
  }

  @Override
  public String summary() {
    return "Transforms a formula into a file, or files and folders into a dataset";
  }

  @Override
  public String operands() {
    return "NAME PATH...";
  }

  @Override
  public Optional<Class<? extends Extension>> subject() {
    return Optional.of(Transform.class);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Options.SEED,
        Writing.OUTPUT,
        Options.MEASURE,
        Writing.CERTIFY,
        Writing.COMPRESS,
        Writing.BARE,
        Options.FORCE,
        Options.SOLVER,
        Options.JOBS,
        Options.TIMEOUT,
        Options.LENIENT,
        Options.PLUGIN_PATH);
  }

  @Override
  public String moreHelp(Registry registry) {
    return Help.list("Transforms (see hardsat transform NAME --help)", Transform.class, registry);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "hardsat transform mus unsatisfiable.cnf -o core.cnf",
        "hardsat transform irredundant:order=random formulas/ --seed 1 --certify -o subsets/");
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    List<String> operands = invocation.operands(2, Integer.MAX_VALUE);
    Transformation what = Transformation.of(invocation.subject());
    for (String measure : invocation.texts(Options.MEASURE)) {
      what = what.measure(measure);
    }
    what = invocation.value(Options.SEED).map(what::seed).orElse(what);
    Writing writing = new Writing(invocation);
    Hardsat engine = invocation.engine().listener(writing).build();
    List<Input> inputs = invocation.inputs(operands.subList(1, operands.size()));
    return writing.report(engine.transform(what, inputs, writing.output()));
  }
}
