package org.hardsat.gen.crafted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Generator;
import org.hardsat.gen.Instance;
import org.hardsat.gen.crafted.sudoku.Sudoku;
import org.hardsat.gen.testkit.Contract;
import org.hardsat.gen.testkit.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CraftedTest {
  private static final List<Generator> FAMILIES =
      List.of(
          new Spence(),
          new Pigeonhole(),
          new SpaceExample14(),
          new SpaceExample16(),
          new Sudoku(),
          new Sgen(),
          new CubicPigeonhole(),
          new Tseitin(),
          new Xor(),
          new Colouring());

  private static Generator family(String id) {
    return FAMILIES.stream().filter(f -> f.id().equals(id)).findFirst().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pigeonhole | holes=1 | 2 | 3 | false
      pigeonhole | holes=4 | 20 | 45 | false
      pigeonhole | holes=2,pigeons=5 | 10 | 25 | false
      pigeonhole | holes=4,pigeons=4 | 16 | 28 | true
      pigeonhole | holes=3,pigeons=1 | 3 | 1 | true
      space-example14 | blocks=1 | 3 | 8 | false
      space-example14 | blocks=3 | 9 | 22 | false
      space-example14 | blocks=4,width=2 | 8 | 13 | false
      space-example16 | cycles=1 | 3 | 4 | false
      space-example16 | cycles=6 | 18 | 24 | false
      sgen | vars=5 | 5 | 20 | false
      sgen | vars=21 | 21 | 52 | false
      sgen | vars=5,planted=true | 5 | 12 | true
      sgen | vars=30,planted=true | 30 | 72 | true
      cubic-pigeonhole | holes=3 | 6 | 12 | false
      cubic-pigeonhole | holes=8 | 16 | 27 | false
      tseitin | vertices=9 | 18 | 72 | false
      tseitin | vertices=10,degree=3,planted=true | 15 | 40 | true
      xor | vars=20,ratio=1.5,width=4,planted=true | 20 | 240 | true
      colouring | vertices=7,edges=16,planted=true | 21 | 76 | true
      colouring | vertices=2,ratio=0.5,colours=4,planted=true | 8 | 18 | true
      """)
  void sizesAndGuaranteesHold(String id, String arguments, int vars, int clauses, boolean sat) {
    Contract.check(family(id), arguments);
    Instance instance = Families.generate(family(id), arguments, 0);
    assertThat(List.of(instance.formula().vars(), instance.formula().clauses()))
        .containsExactly(vars, clauses);
    assertThat(instance.guarantees().claims().get("sat")).contains(sat);
    Contract.checkGuarantees(instance);
  }

  @Test
  void aCubicPigeonholeHasEightLiteralsForEachHoleAndNoClauseToSpare() {
    Formula formula = Families.formula(new CubicPigeonhole(), "holes=8", 0);
    assertThat(formula.length()).isEqualTo(8 * 8 + 4);
    assertThat(Contract.isIrredundant(formula)).isTrue();
  }

  @Test
  void example16IsThePapers() {
    int[][] clauses = {{-1, 3}, {-3, 2}, {-2, 5}, {-5, 1}, {-2, 4}, {-4, -1}, {1, 6}, {-6, 2}};
    assertThat(Families.formula(new SpaceExample16(), "cycles=2", 0))
        .isEqualTo(Formula.of(6, clauses));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      spence | groups=1,width=20 | clauses, above the limit
      spence | groups=250000000,width=100 | variables, above the limit
      spence | groups=0 | from 1
      pigeonhole | holes=2000 | clauses, above the limit
      pigeonhole | holes=249999999 | variables, above the limit
      space-example14 | blocks=9,width=30 | clauses, above the limit
      sgen | vars=60 | give vars 57 or 61
      sgen | vars=61,planted=true | give vars 60 or 65
      tseitin | vertices=9,degree=3 | cannot both be odd
      tseitin | vertices=4 | at most 3 neighbours
      tseitin | vertices=100,degree=27 | clauses, above the limit
      xor | vars=2,equations=1 | 3 distinct variables
      xor | vars=9 | exactly one of equations and ratio
      xor | vars=1e8,ratio=1e9 | clauses, above the limit
      colouring | vertices=5,edges=11 | at most 10 edges
      colouring | vertices=7,edges=17,planted=true | at most 16 edges
      colouring | vertices=7,edges=1,colours=1,planted=true | at most 0 edges
      colouring | vertices=5,edges=1,ratio=1 | exactly one of edges and ratio
      """)
  void impossibleRequestsAreRefused(String id, String arguments, String reason) {
    assertThatThrownBy(() -> Arguments.of(family(id), arguments))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      spence | groups=10 | f7f1d48205b83a1bdf2b1b429c52958d
      spence | groups=3,width=4,derangement=true | 39ca9c7e7e52e1d3516fabff81812992
      pigeonhole | holes=6 | 2ab17a67eff375460a0f2e3971494e18
      space-example14 | blocks=4 | 97eb3a6d29235a55a6d7a5e37acf9944
      space-example16 | cycles=7 | 2e5b79cec48759f5bd3cc4ca64e6e604
      sudoku | puzzle=1.....2..3.....4 | 389ea75d9c01bb02befee11ff963724f
      sudoku | puzzle=1.....2..3.....4,encoding=minimal | 87a922edd539adfaa728bb21b8f3ef10
      sgen | vars=61 | 365538363bbd5656a0b960ff661fb00f
      sgen | vars=40,planted=true | c595a3d2c2dc3145d1b0847b27c244bb
      cubic-pigeonhole | holes=12 | 14166267c4bb04e777cbbfa67dd097ab
      tseitin | vertices=30 | 3a84fbe0386bf234ceb7e1740e3f0139
      tseitin | vertices=8,degree=5,planted=true | 47051bd5ac7921d640a69aa563ba1c83
      xor | vars=50,ratio=0.9 | 3b0307546788f969598466f5a910dc74
      xor | vars=50,equations=20,width=5,planted=true | a1fd8c19f5155b85168dbd151a5104dd
      colouring | vertices=30,ratio=2.3 | e1969c04ae36094aceef244fcd739de0
      colouring | vertices=30,edges=99,colours=4,planted=true | d6a6e974270db7036b29980161d815c4
      """)
  void bytesNeverChange(String id, String arguments, String expected) {
    Contract.check(family(id), arguments);
    assertThat(Families.fingerprint(Families.formula(family(id), arguments, 0)))
        .isEqualTo(expected);
  }
}
