package org.hardsat.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hardsat.cnf.RandomSource;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
  @Test
  void digitsCountAsNumbers() {
    List<String> names =
        List.of("f", "f0", "f01", "f1", "f1a", "f2", "f010", "f10", "f99999999999999999999", "g");
    List<String> sorted = new ArrayList<>(names);
    sorted.sort(null);
    sorted.sort(NaturalOrder::compare);
    assertThat(sorted).isEqualTo(names);
  }

  @Test
  void itIsATotalOrder() {
    RandomSource random = RandomSource.of(1);
    List<String> names = new ArrayList<>();
    for (int n = 0; n < 400; n++) {
      StringBuilder name = new StringBuilder();
      for (int length = random.nextInt(6); length > 0; length--) {
        name.append("0019.a".charAt(random.nextInt(6)));
      }
      names.add(name.toString());
    }
    List<String> sorted = names.stream().distinct().sorted(NaturalOrder::compare).toList();
    for (int i = 0; i < sorted.size(); i++) {
      for (int j = 0; j < sorted.size(); j++) {
        assertThat(Integer.signum(NaturalOrder.compare(sorted.get(i), sorted.get(j))))
            .isEqualTo(Integer.compare(i, j));
      }
    }
  }
}
