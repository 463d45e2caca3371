package org.hardsat.cli.plugins;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Help;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Rows;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Extension;
import org.hardsat.extension.UsageException;
import org.hardsat.extension.internal.Suggestions;
import org.hardsat.store.RowFormat;

/** {@code hardsat plugins}. */
public final class PluginsCommand extends Command {
  public PluginsCommand() {
    super(
        "plugins",
        "[ID]",
        "Lists every extension and what it can do, or shows one's parameters and fields",
        "hardsat plugins",
        "hardsat plugins backbone",
        "hardsat plugins --format jsonl");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Options.FORMAT, Options.PLUGIN_PATH);
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    List<String> wanted = invocation.operands(0, 1);
    Registry registry = invocation.registry();
    List<InstalledExtension> shown = new ArrayList<>();
    TreeSet<String> ids = new TreeSet<>();
    for (InstalledExtension.Kind kind : InstalledExtension.Kind.values()) {
      registry.problems(kind.type()).forEach(invocation.terminal()::warning);
      for (Extension extension : registry.list(kind.type())) {
        ids.add(extension.id());
        if (wanted.isEmpty() || wanted.contains(extension.id())) {
          shown.add(InstalledExtension.examine(kind, extension, registry));
        }
      }
    }
    if (shown.isEmpty() && !wanted.isEmpty()) {
      throw new UsageException(Suggestions.unknown("extension", wanted.get(0), ids));
    }
    if (invocation.get(Options.FORMAT) != RowFormat.TABLE) {
      try (Rows rows = invocation.rows(InstalledExtension.COLUMNS)) {
        shown.forEach(extension -> rows.accept(extension.row()));
      }
    } else {
      invocation.terminal().print(wanted.isEmpty() ? overview(shown) : details(shown));
    }
    return SUCCESS;
  }

  private static String overview(List<InstalledExtension> all) {
    StringBuilder text = new StringBuilder();
    for (InstalledExtension.Kind kind : InstalledExtension.Kind.values()) {
      Map<String, String> rows = new LinkedHashMap<>();
      for (InstalledExtension one : all) {
        if (one.kind() == kind) {
          rows.put(one.extension().id(), one.extension().summary() + "\n" + one.status());
        }
      }
      text.append(Help.section(kind.plural(), rows));
    }
    return text.toString().stripLeading();
  }

  private static String details(List<InstalledExtension> sharingAnId) {
    List<String> pages = new ArrayList<>();
    for (InstalledExtension one : sharingAnId) {
      pages.add(Help.of(one.kind().noun(), one.extension()) + "\n" + one.status() + "\n");
    }
    return String.join("\n", pages);
  }
}
