package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The links of the manual lead somewhere. Those that leave the project are not followed. */
class LinksTest {
  static List<Page> pages() throws IOException {
    return Page.all();
  }

  private static List<String> links(Page page) {
    return page.inProse("\\]\\((?!https?:)([^)]+)\\)");
  }

  private static Path target(Page page, String link) {
    String name = link.replaceFirst("#.*", "");
    return name.isEmpty() ? page.file() : page.file().resolveSibling(name).normalize();
  }

  /** Returns the anchors of its headings, as GitHub makes them. */
  private static List<String> anchors(Page page) {
    List<String> anchors = new ArrayList<>();
    for (String heading : page.inProse("(?m)^#+ (.*)")) {
      String plain =
          heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
      String anchor = plain;
      for (int repeat = 1; anchors.contains(anchor); repeat++) {
        anchor = plain + "-" + repeat;
      }
      anchors.add(anchor);
    }
    return anchors;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyFileAndAnchorExists(Page page) throws IOException {
    for (String link : links(page)) {
      Path target = target(page, link);
      assertThat(target).as(link).exists().startsWithRaw(Run.ROOT);
      if (link.contains("#")) {
        assertThat(anchors(Page.of(target.toString())))
            .as(link)
            .contains(link.substring(link.indexOf('#') + 1));
      }
    }
  }

  @Test
  void everyPageIsReachedFromTheReadme() throws IOException {
    List<Path> reached = new ArrayList<>(List.of(Page.of("README.md").file()));
    for (int next = 0; next < reached.size(); next++) {
      Page page = Page.of(reached.get(next).toString());
      for (String link : links(page)) {
        Path target = target(page, link);
        if (target.toString().endsWith(".md") && !reached.contains(target)) {
          reached.add(target);
        }
      }
    }
    assertThat(reached).containsAll(Page.all().stream().map(Page::file).toList());
  }
}
