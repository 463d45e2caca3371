package org.hardsat.engine.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hardsat.cnf.HardsatException;
import org.jspecify.annotations.Nullable;

/**
 * Turns a plugin path into module layers. Each group of jars that has a plugin becomes a layer. A
 * group of libraries alone is offered to the others, as users write {@code plugin.jar:library.jar}.
 */
public final class PluginLoader {
  private static final String NO_MODULE =
      "it is no module, as it has no module-info.class; give it a module-info.java with a"
          + " provides line";
  private static final String NO_EXTENSION =
      "it provides no extension, and no plugin requires it; add a provides line";

  private final ModuleLayer parent =
      Objects.requireNonNullElse(PluginLoader.class.getModule().getLayer(), ModuleLayer.boot());
  private final Consumer<String> problems;
  private final Map<String, Jar> plugins = new HashMap<>();
  private final Set<Jar> used = new HashSet<>();

  /** What plugins require, broken ones too: their libraries lie unused through no fault. */
  private final Set<String> required = new HashSet<>();

  /** Creates a loader that reports each file that it leaves out. */
  public PluginLoader(Consumer<String> problems) {
    this.problems = problems;
  }

  /** Returns the layers of these entries. */
  public List<ModuleLayer> load(List<Path> entries) {
    List<Map<String, Jar>> groups = new ArrayList<>();
    for (Path entry : entries) {
      try {
        Entries.groups(entry).forEach(files -> groups.add(read(files)));
      } catch (HardsatException e) {
        refuse(entry, e.getMessage());
      }
    }
    Map<String, Jar> libraries = new LinkedHashMap<>();
    for (Map<String, Jar> group : groups) {
      if (group.values().stream().noneMatch(Jar::isPlugin)) {
        group.forEach(libraries::putIfAbsent);
      }
    }
    List<ModuleLayer> layers = new ArrayList<>();
    groups.forEach(group -> layer(group, libraries).ifPresent(layers::add));
    // A build's folder of dependencies also has their annotations, which nothing requires.
    boolean anyPlugin = !required.isEmpty();
    for (Map<String, Jar> group : groups) {
      for (Jar jar : group.values()) {
        boolean asked = !anyPlugin || entries.contains(jar.file());
        if (asked && !required.contains(jar.name()) && used.add(jar)) {
          refuse(jar.file(), jar.descriptor().isAutomatic() ? NO_MODULE : NO_EXTENSION);
        }
      }
    }
    return layers;
  }

  private Map<String, Jar> read(List<Path> files) {
    Map<String, Jar> group = new LinkedHashMap<>();
    for (Path file : files) {
      try {
        Jar jar = Jar.read(file);
        if (isNew(jar, files.size() == 1)) {
          group.putIfAbsent(jar.name(), jar);
        }
      } catch (HardsatException e) {
        refuse(file, e.getMessage());
      }
    }
    return group;
  }

  /** Returns whether a jar is still to be loaded, and throws if it must not be. */
  private boolean isNew(Jar jar, boolean alone) {
    boolean installed = parent.findModule(jar.name()).isPresent();
    if (installed && (jar.isPlugin() || PluginContract.isShared(jar.name()))) {
      if (alone) {
        throw new HardsatException("its module " + jar.name() + " is installed already");
      }
      return false;
    }
    if (jar.isPlugin()) {
      jar.descriptor().requires().forEach(line -> required.add(line.name()));
    }
    Optional<String> fault =
        jar.isPlugin() && jar.descriptor().isAutomatic()
            ? Optional.of(NO_MODULE)
            : PluginContract.mismatch(jar.descriptor(), Version.current());
    if (fault.isPresent()) {
      throw new HardsatException(fault.get());
    }
    Jar earlier = jar.isPlugin() ? plugins.putIfAbsent(jar.name(), jar) : null;
    if (earlier != null && !isSameFile(earlier.file(), jar.file())) {
      throw new HardsatException(
          "its module " + jar.name() + " is also in " + earlier.file() + "; remove one");
    }
    return earlier == null;
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException gone) {
      return false;
    }
  }

  private Optional<ModuleLayer> layer(Map<String, Jar> group, Map<String, Jar> libraries) {
    Map<String, Jar> offered = new LinkedHashMap<>(group);
    libraries.forEach(offered::putIfAbsent);
    Layer layer = new Layer(parent, offered);
    group.values().stream().filter(Jar::isPlugin).forEach(plugin -> add(layer, plugin));
    if (layer.members().isEmpty()) {
      return Optional.empty();
    }
    // No requires line names the providers of a library's services, or what a plain jar needs.
    boolean hasPlainJar = layer.members().stream().anyMatch(jar -> jar.descriptor().isAutomatic());
    for (Jar jar : offered.values()) {
      if (!jar.isPlugin()
          && (hasPlainJar || layer.members().stream().anyMatch(member -> serves(jar, member)))) {
        add(layer, jar);
      }
    }
    used.addAll(layer.members());
    return Optional.of(layer.defined());
  }

  private static boolean serves(Jar provider, Jar user) {
    return provider.descriptor().provides().stream()
        .anyMatch(provides -> user.descriptor().uses().contains(provides.service()));
  }

  private void add(Layer layer, Jar jar) {
    try {
      layer.add(jar);
    } catch (HardsatException e) {
      used.add(jar);
      refuse(jar.file(), e.getMessage());
    }
  }

  private void refuse(Path file, @Nullable String cause) {
    problems.accept("cannot load the plugin " + file + ": " + cause);
  }
}
