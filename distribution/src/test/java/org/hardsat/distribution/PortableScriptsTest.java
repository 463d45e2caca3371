package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scripts that users run keep to macOS's bash 3.2 and BSD tools, which shellcheck ignores. */
class PortableScriptsTest {
  private static final Pattern TOO_NEW =
      Pattern.compile(
          String.join(
              "|",
              // Bash 4 and later.
              "\\b(BASH_CMDS|BASH_ALIASES|BASHPID|BASHOPTS|EPOCH\\w+|SRANDOM)\\b",
              "\\b(mapfile|readarray|coproc|globstar|lastpipe|inherit_errexit)\\b",
              "\\b(declare|local|typeset) -\\w*[Aglnu]",
              "\\$\\{\\w+(\\[[^]]*])?(\\^|,|@[A-Za-z])",
              "\\[-\\d+]|\\[\\[ (! )?-v |\\bwait -n|;;?&|\\|&|&>>|\\{\\w+}[<>]|%\\([^)]*\\)T",
              // GNU's tools and options.
              "\\b(realpath|nproc|timeout|tac|sha\\d+sum|md5sum|stat) ",
              "\\b(readlink -[fem]|sed -[ir]|grep -\\w*P|(date|touch) -d|xargs -[dr]|head -n -)",
              "\\b(cp|mv|ln) -\\w*[Ttu]\\b|\\b(cp|mv|ln|rm|mkdir|mktemp|sort|head|tail) --\\w",
              " -(printf|quit|regextype|executable|newermt)\\b"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hardsat",
        "native/inputs",
        "native/bitset/build",
        "native/cadical/build",
        "modules/runtime/src/main/resources/org/hardsat/runtime/launcher.sh",
        "benchmark/run",
        "benchmark/growth"
      })
  void aScriptUsesNothingNewer(String script) throws IOException {
    assertThat(Files.readAllLines(Run.ROOT.resolve(script)))
        .filteredOn(line -> !line.strip().startsWith("#") && TOO_NEW.matcher(line).find())
        .isEmpty();
  }
}
