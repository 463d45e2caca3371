package org.hardsat.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.junit.jupiter.api.Test;

class SubjectTest {
  @Test
  void everyResultIsClosedThoughEachFailsTo() {
    List<String> closed = new ArrayList<>();
    Subject subject = new Subject(Formula.of(0), (formula, deadline) -> null, Deadline.none());
    for (String name : List.of("a", "b", "c")) {
      AutoCloseable failing =
          () -> {
            closed.add(name);
            throw new IOException(name);
          };
      subject.shared(unused -> failing);
    }
    assertThatThrownBy(subject::close)
        .isInstanceOf(IllegalStateException.class)
        .satisfies(thrown -> assertThat(thrown.getCause().getSuppressed()).hasSize(2));
    assertThat(closed).containsExactlyInAnyOrder("a", "b", "c");
  }
}
