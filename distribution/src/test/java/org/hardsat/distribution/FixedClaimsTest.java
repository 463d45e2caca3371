package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hardsat.engine.Hardsat;
import org.hardsat.engine.Recipe;
import org.hardsat.extension.Spec;
import org.hardsat.gen.Generator;
import org.junit.jupiter.api.Test;

/** A condition that a family rules out by construction fails at once. */
class FixedClaimsTest {
  @Test
  void theMessageNamesTheClaim() {
    assertThat(Run.of("gen sr -n 10 --seed 1 --where sat").failed(1))
        .contains("instance 0: sr gives it sat=false by construction");
    assertThat(
            Run.of("gen backbone -n 9 -m 30 --size 2 --seed 1 --where backbone.size=3").failed(1))
        .contains("backbone.size=2 by construction");
  }

  @Test
  void otherConditionsAreStillTried() {
    Run.of("gen sr -n 10 --seed 1 --from 1 --where sat").succeeded();
    assertThat(Run.of("gen spence --groups 2 --seed 1 --max-tries 3 --where vars=1").failed(1))
        .contains("in 3 tries");
    assertThat(
            Run.of("gen spence --groups 2 --seed 1 --max-tries 3 --then mus --where sat").failed(1))
        .contains("in 3 tries");
  }

  @Test
  void everyFamilyThatSaysSoClaimsTheSameOnAnySeed() {
    Hardsat engine = Everything.engine().build();
    List<Spec> families =
        Everything.of(Generator.class).stream()
            .filter(spec -> Everything.REGISTRY.get(Generator.class, spec.id()).hasFixedClaims())
            .toList();
    assertThat(families).isNotEmpty();
    for (Spec family : families) {
      Recipe recipe = Recipe.of(family.toString());
      assertThat(claims(engine, recipe.seed(1)))
          .as(family.id())
          .isEqualTo(claims(engine, recipe.seed(2)));
    }
  }

  private static Map<String, ?> claims(Hardsat engine, Recipe recipe) {
    Map<String, ?> claims =
        new LinkedHashMap<>(engine.instance(recipe, 0).guarantees().claims().asMap());
    claims.values().removeIf(List.class::isInstance);
    return claims;
  }
}
