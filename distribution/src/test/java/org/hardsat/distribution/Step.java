package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A shell command of the manual. CONTRIBUTING.md has the comments by which a page marks one.
 *
 * @param excused whether it is parsed and not run
 */
record Step(String command, boolean excused) {
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(?!#|$)(?:.*\\\\\\n)*(?:.*<<'?(\\w+)'?.*\\n(?s:.*?)^\\1$|.*)");
  private static final Pattern EXCUSE = Pattern.compile("<!-- not run(?: `([^`]+)`)?: \\S.* -->");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern EXIT = Pattern.compile("#.*exits with (\\d+)");

  static List<Step> of(Page.Block block) {
    List<String> commands = COMMAND.matcher(block.code()).results().map(it -> it.group()).toList();
    List<String> starts =
        EXCUSE
            .matcher(block.comments())
            .results()
            .map(it -> it.group(1) == null ? "" : it.group(1))
            .toList();
    for (String start : starts) {
      assertThat(commands)
          .as("the commands below an excuse for " + start)
          .anyMatch(it -> it.startsWith(start));
    }
    return commands.stream()
        .map(it -> new Step(it, starts.stream().anyMatch(it::startsWith)))
        .toList();
  }

  /** Returns the arguments of each call of hardsat, as the shell would split them. */
  List<List<String>> calls() {
    List<List<String>> calls = new ArrayList<>();
    List<String> words = new ArrayList<>();
    boolean atStart = true;
    for (Matcher found = WORD.matcher(command.replace("\\\n", " ")); found.find(); ) {
      String word = found.group();
      if (word.startsWith("#")) {
        break;
      } else if (word.matches("\\||&&|;|\\d?[<>].*")) {
        words = new ArrayList<>();
        atStart = word.matches("\\||&&|;");
      } else if (atStart && word.matches("(.*/)?hardsat")) {
        words = new ArrayList<>();
        calls.add(words);
        atStart = false;
      } else {
        words.add(word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"));
        atStart &= word.matches("\\w+=.*");
      }
    }
    return calls;
  }

  /** Returns the exit codes with which it may end. */
  List<Integer> codes() {
    Matcher stated = EXIT.matcher(command);
    if (stated.find()) {
      return List.of(Integer.valueOf(stated.group(1)));
    }
    return calls().stream().anyMatch(words -> words.indexOf("solve") == 0)
        ? List.of(10, 20)
        : List.of(0);
  }

  /** Returns it as help would show it: with no comment, and hardsat on the path. */
  String plain() {
    return command
        .replaceFirst("\\s+# .*", "")
        .replaceAll("\\s*\\\\\n\\s*", " ")
        .replace("./hardsat", "hardsat");
  }
}
