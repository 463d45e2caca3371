package org.hardsat.cli.measure;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.hardsat.analysis.Theory;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Help;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Rows;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Fields;

/** {@code hardsat theory}. */
public final class TheoryCommand extends Command {
  public TheoryCommand() {
    super(
        "theory",
        "NAME",
        "Evaluates a closed form",
        "hardsat theory threshold:q=0.3",
        "hardsat theory balance -k 4 --format jsonl");
  }

  @Override
  public Optional<Class<? extends Extension>> subject() {
    return Optional.of(Theory.class);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Options.FORMAT, Options.PLUGIN_PATH);
  }

  @Override
  public String moreHelp(Registry registry) {
    return Help.list("Closed forms (see hardsat theory NAME --help)", Theory.class, registry);
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    invocation.operands(1, 1);
    List<Fields> points = invocation.engine().build().theory(invocation.subject());
    List<String> columns =
        points.stream().flatMap(point -> point.asMap().keySet().stream()).distinct().toList();
    try (Rows rows = invocation.rows(columns)) {
      points.forEach(rows);
    }
    return SUCCESS;
  }
}
