package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.Stage;
import com.google.inject.name.Names;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Output;
import org.hardsat.engine.Recipe;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.solver.SessionFactory;
import org.hardsat.solver.SolverCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An engine that Guice builds is the one that is built without it, and takes a user's bindings. */
class GuiceTest {
  private static final Formula UNIT = Formula.of(1, new int[] {1});
  private static final Module LAB =
      binder -> binder.bindConstant().annotatedWith(Names.named("lab")).to("north");

  @TempDir private Path temp;

  static final class Lab implements Measure {
    @Inject
    @Named("lab")
    String name;

    @Inject SolverCatalog solvers;

    @Override
    public String id() {
      return "lab";
    }

    @Override
    public String summary() {
      return "Says what it was given";
    }

    @Override
    public List<Field> fields() {
      return List.of(new Field("lab", Field.Type.TEXT, "its name"));
    }

    @Override
    public Fields measure(Subject subject, Arguments arguments, RandomSource random) {
      return Fields.of("lab", solvers.installed().isEmpty() ? null : name);
    }
  }

  private static Hardsat.Builder withLab() {
    return Hardsat.builder().registry(Registry.installed().with(new Lab()));
  }

  @Test
  void bothWaysGiveTheSameBytes() throws IOException {
    Recipe recipe =
        Recipe.of("uniform:vars=20,clauses=85").where("sat").then("bms").measure("effort").seed(1);
    Recipe timeless =
        Recipe.of("uniform:vars=20,clauses=85").where("sat").then("bms").measure("count").seed(1);
    Hardsat wired = Hardsat.builder().module(LAB).jobs(2).build();
    wired.generate(timeless, Output.to(temp.resolve("guice")).count(5).certify());
    Hardsat.create().generate(timeless, Output.to(temp.resolve("plain")).count(5).certify());
    assertThat(Run.contents(temp.resolve("guice")))
        .hasSize(12)
        .isEqualTo(Run.contents(temp.resolve("plain")));
    assertThat(wired.describe(recipe)).isEqualTo(Hardsat.create().describe(recipe));
  }

  @Test
  void theSettingsReachTheServices() {
    Hardsat once = Hardsat.builder().module(LAB).maxTries(2).build();
    assertThatThrownBy(
            () ->
                once.instance(Recipe.of("uniform:vars=5,clauses=1").where("sat=false").seed(1), 0))
        .hasMessageContaining("in 2 tries");
    assertThatThrownBy(() -> Hardsat.builder().module(LAB).solver("none").build())
        .hasMessageContaining("unknown solver");
  }

  @Test
  void anExtensionGetsWhatAUsersModuleBinds() {
    assertThat(withLab().module(LAB).build().analysis("lab").of(UNIT).getText("lab"))
        .contains("north");
    assertThatThrownBy(() -> withLab().build().analysis("lab"))
        .hasMessageContaining("could not be wired");
  }

  @Test
  void aModuleMayReplaceTheSolver() {
    AtomicInteger opened = new AtomicInteger();
    SessionFactory sat4j = Everything.REGISTRY.solvers().named("sat4j");
    SessionFactory counting =
        (formula, deadline) -> {
          opened.incrementAndGet();
          return sat4j.open(formula, deadline);
        };
    Hardsat engine =
        Hardsat.builder()
            .module(binder -> binder.bind(SessionFactory.class).toInstance(counting))
            .build();
    assertThat(engine.analysis("sat").of(UNIT).getBoolean("sat")).contains(true);
    assertThat(opened).hasValue(1);
  }

  @Test
  void theEngineCanBeInstalledInAStrictInjectorOfOnesOwn() {
    Module strict =
        binder -> {
          binder.requireExplicitBindings();
          binder.requireAtInjectOnConstructors();
          binder.disableCircularProxies();
        };
    Injector own = Guice.createInjector(Stage.PRODUCTION, strict, LAB, withLab().asModule());
    assertThat(own.getInstance(Hardsat.class)).isSameAs(own.getInstance(Hardsat.class));
    assertThat(own.getInstance(Hardsat.class).analysis("lab").of(UNIT).getText("lab"))
        .contains("north");
  }

  @Test
  void aBrokenModuleIsNamedAsTheCause() {
    assertThatThrownBy(() -> Hardsat.builder().module(binder -> binder.addError("no lab")).build())
        .isInstanceOf(HardsatException.class)
        .hasMessageContaining("no lab");
  }
}
