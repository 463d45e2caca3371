package org.hardsat.distribution;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Dependencies point one way. */
class ArchitectureTest {
  /**
   * The layers, by the folders of their modules. A module may use its own layer and those before.
   */
  private static final List<String> LAYERS =
      List.of(
          "cnf\\.api",
          "cnf\\.index",
          "cnf\\.io|solver\\.spi",
          "cert|store|(gen|analysis)\\.spi",
          "(gen|analysis|solver)\\..*",
          "engine|report",
          "study|export|workbench",
          "runtime",
          "cli");

  private static final Pattern HOME = Pattern.compile("/(modules|plugins)/([^/]+)/target/");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.hardsat");

  /** Selects the classes of modules by their folders, such as {@code modules/cnf\..*}. */
  private static DescribedPredicate<JavaClass> in(String folders) {
    Pattern wanted = Pattern.compile(folders);
    return DescribedPredicate.describe(
        "are in " + folders,
        type -> {
          Matcher home = HOME.matcher(type.getSource().map(s -> s.getUri().toString()).orElse(""));
          return home.find() && wanted.matcher(home.group(1) + "/" + home.group(2)).matches();
        });
  }

  private static List<String> folders(String parent) throws IOException {
    try (Stream<Path> folders = Files.list(Run.ROOT.resolve(parent))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("pom.xml")))
          .map(folder -> folder.getFileName().toString())
          .toList();
    }
  }

  private static int layerOf(String module) {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      if (module.matches(LAYERS.get(layer))) {
        return layer;
      }
    }
    throw new AssertionError(module + " is in no layer");
  }

  @Test
  void noModuleUsesALayerAboveIt() throws IOException {
    List<String> modules = folders("modules");
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      int top = layer;
      List<String> above = modules.stream().filter(module -> layerOf(module) > top).toList();
      DescribedPredicate<JavaClass> upper = in("modules/(" + String.join("|", above) + ")");
      noClasses()
          .that(in("modules/.*").and(DescribedPredicate.not(upper)))
          .should()
          .dependOnClassesThat(upper)
          .check(PRODUCT);
    }
  }

  @Test
  void noModuleNamesAPlugin() throws IOException {
    assertThat(PRODUCT).anyMatch(in("plugins/.*"));
    noClasses()
        .that(in("modules/.*"))
        .should()
        .dependOnClassesThat(in("plugins/.*"))
        .check(PRODUCT);
    for (String module : folders("modules")) {
      String pom = Files.readString(Run.ROOT.resolve("modules/" + module + "/pom.xml"));
      for (String plugin : folders("plugins")) {
        assertThat(pom).as(module).doesNotContain(">hardsat-" + plugin.replace('.', '-') + "<");
      }
    }
  }

  @Test
  void theCheckerSeesFormulasAlone() {
    noClasses()
        .that(in("modules/cert"))
        .should()
        .dependOnClassesThat(in("(?!modules/(cert|cnf\\.api|cnf\\.io)$).*"))
        .check(PRODUCT);
  }

  @Test
  void theEngineKnowsNoFamilyAndNoMeasure() {
    noClasses()
        .that(in("modules/(engine|study|export|workbench|cli)"))
        .should()
        .dependOnClassesThat(in("modules/(gen|analysis)\\.(?!spi$).*"))
        .check(PRODUCT);
  }

  @Test
  void algorithmsNeverSeeTheInjector() {
    noClasses()
        .that(in("(?!modules/engine$).*"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("com\\.google\\.inject\\.(Injector|Guice)")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCircle() {
    slices().matching("org.hardsat.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  private static Stream<JavaClass> files() {
    return PRODUCT.stream().filter(JavaClass::isTopLevelClass);
  }

  @Test
  void noPackageHasMoreThan24Files() {
    assertThat(files().collect(groupingBy(JavaClass::getPackageName, counting())))
        .containsKey("org.hardsat.store")
        .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(24));
  }

  @Test
  void noNameServesTwoClasses() {
    assertThat(files().map(JavaClass::getSimpleName)).contains("Formula").doesNotHaveDuplicates();
  }

  @Test
  void othersUseTheEnginesApiAlone() {
    noClasses()
        .that(in("(?!modules/engine$).*"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.hardsat.engine.*..")
        .check(PRODUCT);
  }
}
