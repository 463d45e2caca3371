package org.hardsat.runtime;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the descriptor that a module has in an image. jlink refuses an automatic module, so that
 * becomes an open one that exports everything and requires what its classes refer to.
 *
 * <p>{@code jdeps --generate-module-info} is no substitute. It takes 3 s of processor time for
 * eight such libraries, stops at Guice unless told to ignore all missing classes, and writes only
 * source, with no {@code uses}. The explicit modules must be rewritten too, to drop providers and
 * to read the libraries that automatic ones lent them.
 */
final class ModuleInfo {
  private final ImageContents contents;
  private final List<ModuleGraph.Node> all;
  private final Set<String> names;

  /** Takes the modules outside the JDK, and the names of all in the image. */
  ModuleInfo(ImageContents contents, List<ModuleGraph.Node> all, Set<String> names) {
    this.names = names;
    this.contents = contents;
    this.all = all;
  }

  /** Returns the class file of a module that has these packages, those of resources included. */
  byte[] of(ModuleGraph.Node node, Set<String> packages) {
    ModuleDescriptor old = node.part().descriptor();
    ClassWriter file = new ClassWriter(0);
    file.visit(Opcodes.V9, Opcodes.ACC_MODULE, "module-info", null, null, null);
    int access = old.isAutomatic() || old.isOpen() ? Opcodes.ACC_OPEN : 0;
    ModuleVisitor module = file.visitModule(old.name(), access, old.rawVersion().orElse(null));
    Map<String, Integer> requires = requires(node);
    if (old.name().equals(contents.main().getModule().getName())) {
      // jlink resolves the modules of a main class once, in place of the JVM at each start.
      module.visitMainClass(slashed(contents.main().getName()));
      // A plugin's layer can use only what was resolved then. The mark keeps these out of an
      // image that is made from this one.
      names.forEach(name -> requires.putIfAbsent(name, Opcodes.ACC_SYNTHETIC));
      requires.remove(old.name());
    }
    packages.forEach(name -> module.visitPackage(slashed(name)));
    requires.forEach((name, flags) -> module.visitRequire(name, flags, null));
    if (old.isAutomatic()) {
      new TreeSet<>(old.packages()).forEach(name -> module.visitExport(slashed(name), 0));
    }
    for (ModuleDescriptor.Exports line : new TreeSet<>(old.exports())) {
      module.visitExport(slashed(line.source()), 0, targets(line.targets()));
    }
    for (ModuleDescriptor.Opens line : new TreeSet<>(old.opens())) {
      module.visitOpen(slashed(line.source()), 0, targets(line.targets()));
    }
    uses(node).forEach(service -> module.visitUse(slashed(service)));
    for (ModuleDescriptor.Provides line : new TreeSet<>(old.provides())) {
      String[] providers =
          line.providers().stream()
              .filter(provider -> !contents.omitted().contains(provider))
              .map(ModuleInfo::slashed)
              .toArray(String[]::new);
      if (providers.length > 0 && (!old.isAutomatic() || sees(node, line.service()))) {
        module.visitProvide(slashed(line.service()), providers);
      }
    }
    module.visitEnd();
    return file.toByteArray();
  }

  private static Map<String, Integer> requires(ModuleGraph.Node node) {
    ModuleDescriptor old = node.part().descriptor();
    Map<String, Integer> flags = new TreeMap<>();
    node.reads()
        .forEach(
            (name, read) -> {
              boolean lent = old.isAutomatic() && read.getDescriptor().isAutomatic();
              flags.put(name, lent ? Opcodes.ACC_TRANSITIVE : 0);
            });
    for (Requires line : old.requires()) {
      if (line.modifiers().contains(Requires.Modifier.SYNTHETIC)
          && !node.reads().containsKey(line.name())) {
        continue;
      }
      flags.put(
          line.name(),
          (line.modifiers().contains(Requires.Modifier.TRANSITIVE) ? Opcodes.ACC_TRANSITIVE : 0)
              | (node.reads().containsKey(line.name()) ? 0 : Opcodes.ACC_STATIC_PHASE));
    }
    return flags;
  }

  /** An automatic module may load any service, so it gets those that the image provides. */
  private Set<String> uses(ModuleGraph.Node node) {
    ModuleDescriptor old = node.part().descriptor();
    Set<String> services = new TreeSet<>(old.uses());
    if (old.isAutomatic() && node.loadsServices()) {
      all.stream()
          .flatMap(other -> other.part().descriptor().provides().stream())
          .map(ModuleDescriptor.Provides::service)
          .filter(service -> sees(node, service))
          .forEach(services::add);
    }
    return services;
  }

  private static boolean sees(ModuleGraph.Node node, String type) {
    String name = ModuleFiles.packageOf(slashed(type));
    return node.part().descriptor().packages().contains(name)
        || node.reads().values().stream().anyMatch(read -> read.isExported(name));
  }

  private static String @Nullable [] targets(Collection<String> modules) {
    return modules.isEmpty() ? null : modules.stream().sorted().toArray(String[]::new);
  }

  private static String slashed(String name) {
    return name.replace('.', '/');
  }
}
