package org.hardsat.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of an image that jlink does not write: libraries, licences, plugins and a launcher. */
final class ImageExtras {
  static final String JNA = "com.sun.jna";
  static final String ZSTD = "com.github.luben.zstd_jni";

  private static final Pattern OUR_LIBRARY = Pattern.compile("META-INF/native/(lib[^/]+)");
  private static final Pattern JNA_LIBRARY =
      Pattern.compile("com/sun/jna/([^/]+)/((lib)?jnidispatch\\.\\w+)");
  private static final Pattern ZSTD_LIBRARY = Pattern.compile("(\\w+)/(\\w+)/libzstd-jni-[^/]+");
  private static final Pattern LICENCE =
      Pattern.compile("(.*/)?([\\w-]*(LICENSE|NOTICE)[\\w-]*(\\.txt|\\.md)?|about\\.html)");

  private final Map<String, byte[]> files = new TreeMap<>();

  /** Takes what must lie outside a module, and drops the libraries for other platforms. */
  void takeFrom(ModuleFiles part) {
    for (Map.Entry<String, byte[]> file : new TreeMap<>(part.files()).entrySet()) {
      Matcher ours = OUR_LIBRARY.matcher(file.getKey());
      Matcher jna = JNA_LIBRARY.matcher(file.getKey());
      Matcher licence = LICENCE.matcher(file.getKey());
      if (ours.matches()) {
        files.put("lib/native/" + ours.group(1), file.getValue());
      } else if (jna.matches() && jna.group(1).equals(platform())) {
        files.put("lib/native/" + jna.group(2), file.getValue());
      } else if (jna.matches() && !jna.group(1).startsWith(system())) {
        part.files().remove(file.getKey());
      } else if (isZstdOfAnotherPlatform(file.getKey())) {
        part.files().remove(file.getKey());
      } else if (licence.matches()) {
        files.put("legal/" + part.name() + "/" + licence.group(2), file.getValue());
      }
    }
  }

  /** Its folders are named as Java names the platform, but for "win" and "darwin". */
  private static boolean isZstdOfAnotherPlatform(String file) {
    Matcher zstd = ZSTD_LIBRARY.matcher(file);
    return zstd.matches()
        && !(system().startsWith(zstd.group(1))
            && platform().endsWith("-" + processor(zstd.group(2))));
  }

  /** Returns JNA's name for this platform. Where ours differs, JNA unpacks its library itself. */
  private static String platform() {
    return system() + "-" + processor(System.getProperty("os.arch"));
  }

  private static String processor(String name) {
    return name.replaceFirst("amd64|x86_64", "x86-64");
  }

  private static String system() {
    return System.getProperty("os.name").toLowerCase(Locale.ROOT).replaceFirst("^mac.*", "darwin");
  }

  /** Writes them into an image, with a launcher that passes these options to the JVM. */
  void writeTo(Path image, String main, List<String> options) throws IOException {
    String launcher =
        new String(resource("launcher.sh"), StandardCharsets.UTF_8)
            .replace("@OPTIONS@", String.join(" ", options))
            .replace("@MAIN@", main);
    files.put("bin/hardsat", launcher.getBytes(StandardCharsets.UTF_8));
    for (String name : List.of("LICENSE", "THIRD-PARTY.md")) {
      files.put(name, resource(name));
    }
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path target = image.resolve(file.getKey());
      Files.createDirectories(target.getParent());
      Files.write(target, file.getValue());
    }
    if (!image.resolve("bin/hardsat").toFile().setExecutable(true, false)) {
      throw new IOException("its file system has no executable files");
    }
  }

  /** Copies plugins into an image, a folder for each layer, so that they keep their layers. */
  static void copyPlugins(List<Module> modules, Path image) throws IOException {
    Map<ModuleLayer, Path> folders = new HashMap<>();
    for (Module module : modules) {
      Path folder =
          folders.computeIfAbsent(
              module.getLayer(), unused -> image.resolve("lib/plugins/" + module.getName()));
      Files.createDirectories(folder);
      Path source = Path.of(ModuleGraph.reference(module).location().orElseThrow());
      if (Files.isDirectory(source)) {
        ModuleJars.jar(
            ModuleFiles.read(ModuleGraph.reference(module)).files(),
            folder.resolve(module.getName() + ".jar"));
      } else {
        // An automatic module takes its name from its file.
        String name =
            module.getDescriptor().isAutomatic()
                ? "" + source.getFileName()
                : module.getName() + ".jar";
        Files.write(folder.resolve(name), Files.readAllBytes(source));
      }
    }
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream bytes = ImageExtras.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(bytes, name).readAllBytes();
    }
  }
}
