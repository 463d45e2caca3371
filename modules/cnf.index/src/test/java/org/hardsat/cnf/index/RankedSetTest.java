package org.hardsat.cnf.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hardsat.cnf.RandomSource;
import org.junit.jupiter.api.Test;

class RankedSetTest {
  @Test
  void ranksMembersAtEveryDepth() {
    RandomSource random = RandomSource.of(2);
    for (int capacity : new int[] {1, 64, 1023, 1024, 1025, 16384, 300_000}) {
      RankedSet set = new RankedSet(capacity);
      TreeSet<Integer> expected = new TreeSet<>();
      for (int i = 0; i < 3001; i++) {
        int member = i == 0 ? capacity - 1 : random.nextInt(capacity);
        boolean removed = expected.remove(member);
        if (!removed) {
          expected.add(member);
        }
        set.change(member, removed ? -1 : 1);
      }
      assertThat(IntStream.range(0, set.size()).map(set::select).boxed().toList())
          .isEqualTo(List.copyOf(expected));
    }
  }
}
