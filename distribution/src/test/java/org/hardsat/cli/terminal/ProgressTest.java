package org.hardsat.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  @Test
  @Timeout(120)
  void theTimesHaveLabels() throws InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Progress progress = new Progress("gen", new PrintStream(screen, true, UTF_8), screen);
    progress.set(1, 4);
    while (screen.size() == 0) {
      Thread.sleep(20);
    }
    progress.close();
    String line = screen.toString(UTF_8).split("\r\u001b\\[K", -1)[1];
    assertThat(line).containsPattern("1/4 \\d:\\d\\d:\\d\\d spent, \\S+ left").hasSizeLessThan(80);
  }
}
