package org.hardsat.runtime;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.store.Drafts;
import org.hardsat.store.Failures;
import org.hardsat.store.Lock;
import org.hardsat.store.PlainFiles;

/** Builds an image from the modules that are running. It appears under its name only when whole. */
public final class Image {
  private final ImageContents contents;
  private final Path work;
  private final Path image;
  private final ToolRunner tool;
  private final List<String> options = new ArrayList<>();

  private Image(ImageContents contents, Path work) {
    this.contents = contents;
    this.work = work;
    this.image = work.resolve("image");
    this.tool = new ToolRunner(work);
  }

  /**
   * Builds one, and returns its size in bytes.
   *
   * @param force whether an earlier image in that folder is replaced
   * @throws HardsatException with the cause and the remedy
   */
  @SuppressWarnings("try") // The lock is held, not called.
  public static long build(
      ImageContents contents, Path folder, boolean force, Consumer<String> warnings) {
    try {
      Path target =
          Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath().normalize();
      checkRoom(folder, target, force);
      Jlink jlink = Jlink.find();
      Path drafts = Drafts.of(target);
      try (Lock lock = Lock.ofFile(target, Duration.ZERO, () -> PlainFiles.deleteAll(drafts))) {
        // The jlink of a run that was killed may still be writing into that run's folder.
        Path work = Files.createTempDirectory(Files.createDirectories(drafts), "");
        Image draft = new Image(contents, work);
        draft.link(jlink);
        draft.writeManual();
        draft
            .archiveClasses()
            .ifPresent(
                cause ->
                    warnings.accept(
                        "the image has no class-data archive, so it starts slowly: " + cause));
        Failures.stopIfInterrupted();
        checkRoom(folder, target, force);
        if (Files.exists(target)) {
          Files.move(target, work.resolve("replaced"));
        }
        Files.move(draft.image, target);
      }
      return size(target);
    } catch (IOException e) {
      throw Failures.cannot("write", folder, e);
    }
  }

  private static void checkRoom(Path given, Path target, boolean force) throws IOException {
    if (target.toString().contains(File.pathSeparator)) {
      throw new HardsatException(
          "Java cannot run from "
              + target
              + ", as its path has a '"
              + File.pathSeparator
              + "'; choose another");
    }
    if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS) || isEmptyFolder(target)) {
      return;
    }
    if (!Files.exists(target.resolve("bin/hardsat"))
        || !Files.exists(target.resolve("lib/modules"))) {
      throw new HardsatException(given + " is in the way, and is no image; choose a new folder");
    } else if (!force) {
      throw new HardsatException(given + " holds an image already; add --force to replace it");
    }
  }

  private static boolean isEmptyFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.findAny().isEmpty();
    }
  }

  private void link(Jlink jlink) throws IOException {
    ModuleGraph graph = new ModuleGraph(contents);
    ImageExtras extras = new ImageExtras();
    Set<String> modules = new TreeSet<>(graph.jdk());
    modules.addAll(contents.jdkModules());
    for (ModuleGraph.Node node : graph.linked()) {
      extras.takeFrom(node.part());
      modules.add(node.part().name());
    }
    Path jars = Files.createDirectory(work.resolve("jars"));
    ModuleJars.write(graph.linked(), new ModuleInfo(contents, graph.linked(), modules), jars);
    jlink.link(jars, modules, image, tool);
    shrinkVirtualMachine();
    for (String module : List.of(ImageExtras.JNA, ImageExtras.ZSTD)) {
      if (modules.contains(module)) {
        options.add("--enable-native-access=" + module);
      }
    }
    ImageExtras.copyPlugins(graph.plugins(), image);
    extras.writeTo(image, inMainModule(contents.main().getSimpleName()), options);
  }

  /** Drops the JVM's symbol table, a fifth of its size, where binutils are installed. */
  private void shrinkVirtualMachine() throws IOException {
    Path library = image.resolve("lib/server/libjvm.so");
    Path stripped = work.resolve("stripped");
    if (tool.failureOf(
            List.of("strip", "--strip-unneeded", "-o", stripped.toString(), library.toString()))
        .isEmpty()) {
      Files.delete(library);
      Files.move(stripped, library);
    }
  }

  /** This is also the image's first run. */
  private void writeManual() throws IOException {
    Path plugins = image.resolve("lib/plugins");
    String property = "-Dhardsat.plugin.dir=" + (Files.exists(plugins) ? plugins : "");
    Optional<String> failure =
        java(property, "--module", inMainModule("ManPage"), image.resolve("share").toString());
    if (failure.isPresent()) {
      throw new HardsatException("the new image does not start: " + failure.get());
    }
  }

  /**
   * Dumps the classes of some small jobs as the JVM's default archive. That names no path, so it
   * moves with the image.
   */
  private Optional<String> archiveClasses() throws IOException {
    String training = Files.createDirectory(work.resolve("training")).toString();
    Optional<String> failure =
        java("-XX:DumpLoadedClassList=classes", "--module", inMainModule("StartupJobs"), training);
    if (failure.isEmpty()) {
      String main = inMainModule(contents.main().getSimpleName());
      failure = java("-Xshare:dump", "-XX:SharedClassListFile=classes", "--module", main);
    }
    if (failure.isPresent()) {
      Files.deleteIfExists(image.resolve("lib/server/classes.jsa"));
    }
    return failure;
  }

  private String inMainModule(String simpleName) {
    Class<?> main = contents.main();
    return main.getModule().getName() + "/" + main.getPackageName() + "." + simpleName;
  }

  private Optional<String> java(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(image.resolve("bin/java").toString()));
    command.addAll(List.of("-Xlog:disable", "-XX:-UsePerfData", "-XX:+UseSerialGC", "-Xmx1g"));
    command.add("-Dhardsat.native.dir=" + image.resolve("lib/native"));
    command.addAll(options);
    command.addAll(List.of(arguments));
    return tool.failureOf(command);
  }

  private static long size(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }
}
