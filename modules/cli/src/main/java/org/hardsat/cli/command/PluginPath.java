package org.hardsat.cli.command;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hardsat.engine.Registry;

/** Reads the plugin path. That comes before parsing, as a plugin's parameters are options. */
public final class PluginPath {
  private PluginPath() {}

  /** Returns the registry: of the options, the environment, and what an image was built with. */
  public static Registry registry(List<String> words) {
    String option = Options.PLUGIN_PATH.name();
    List<String> paths = new ArrayList<>();
    for (int at = 0; at < words.size() && !words.get(at).equals("--"); at++) {
      if (words.get(at).equals(option) && at + 1 < words.size()) {
        paths.add(words.get(++at));
      } else if (words.get(at).startsWith(option + "=")) {
        paths.add(words.get(at).substring(option.length() + 1));
      }
    }
    paths.add(System.getenv().getOrDefault("HARDSAT_PLUGIN_PATH", ""));
    paths.add(System.getProperty("hardsat.plugin.dir", ""));
    Set<String> entries = new LinkedHashSet<>();
    paths.forEach(path -> entries.addAll(List.of(path.split(File.pathSeparator, -1))));
    entries.remove("");
    return Registry.of(entries.stream().map(Invocation::path).toList());
  }
}
