package org.hardsat.engine.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginContractTest {
  @ParameterizedTest
  @CsvSource({
    "0.1.0, 0.1.7, true",
    "0.1.7, 0.1.0-SNAPSHOT, true",
    "0.1.0, 0.2.0, true",
    "0.10.0, 0.1.0, false",
    "1.2.0, 1.10.0, true",
    "1.3.0, 1.2.0, false",
    "1.3.0, 2.0.0, true",
    "2.0.0, 1.3.0, false",
    "next, 1.0.0, false"
  })
  void pluginsRunOnEveryLaterRelease(String builtFor, String running, boolean compatible) {
    assertThat(PluginContract.compatible(builtFor, running)).isEqualTo(compatible);
  }
}
