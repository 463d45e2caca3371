package org.hardsat.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hardsat.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the pages in headless Chromium, where it is on the PATH. */
class ReportPageTest {
  private static final String HOSTILE = "<img src=x onerror=alert(1)> & <!--<script>";

  /** Runs after the page's own script: uses each chart as a reader would, and says what it saw. */
  private static final String PROBE =
      """
      <script>
      const seen = [];
      let saved;
      window.Blob = class extends Blob {
        constructor(parts, options) { super(parts, options); saved = parts[0]; }
      };
      HTMLAnchorElement.prototype.click = function () { seen.push('file ' + this.download); };
      for (const holder of document.querySelectorAll('.chart')) {
        holder.previousElementSibling.click();
        const svg = new DOMParser().parseFromString(saved, 'image/svg+xml');
        seen.push('svg ' + !svg.querySelector('parsererror') + ' ' + !saved.includes('NaN'));
        svg.querySelectorAll('text').forEach(text => seen.push('text ' + text.textContent));
        const shapes = echarts.getInstanceByDom(holder).getZr().storage.getDisplayList();
        echarts.getInstanceByDom(holder).getOption().series.forEach(it => seen.push('colour ' + it.name + ' ' + it.color));
        seen.push('triangles ' + shapes.filter(shape => shape.type === 'polygon').length);
        echarts.getInstanceByDom(holder).dispatchAction({ type: 'showTip', seriesIndex: 0, dataIndex: 0 });
        seen.push('tip ' + holder.lastElementChild.textContent);
      }
      seen.push('title ' + document.title, 'images ' + document.images.length);
      document.documentElement.textContent = '@@' + encodeURIComponent(seen.join('\\n')) + '@@';
      </script>
      """;

  @TempDir Path folder;

  private List<String> open(Path page) throws IOException, InterruptedException {
    Optional<Path> chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(
                place -> Stream.of(Path.of(place, "chromium"), Path.of(place, "chromium-browser")))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "chromium is not on the PATH");
    Path probed = Files.writeString(folder.resolve("probed.html"), Files.readString(page) + PROBE);
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                probed.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root otherwise.
      command.add(1, "--no-sandbox");
    }
    Path dom = folder.resolve("dom");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      browser.destroy();
    }
    Matcher seen = Pattern.compile("<html[^>]*>@@(.*)@@").matcher(Files.readString(dom));
    assertThat(seen.find()).as("the probe ran to its end").isTrue();
    return URLDecoder.decode(seen.group(1), StandardCharsets.UTF_8).lines().toList();
  }

  @Test
  void aComparisonHasItsPlotsAndItsVerdict() throws Exception {
    Path in = folder.resolve("in");
    Run.of("gen tseitin --vertices 6 --count 4 --seed 1 -o", in).succeeded();
    Path good = Tools.script(folder.resolve("good"), "echo s UNSATISFIABLE");
    Path bad = Tools.script(folder.resolve("bad"), "echo '" + HOSTILE + "' >&2; exit 3");
    Path out = folder.resolve("out");
    Run.of(
            "compare --timeout 9 --shuffles 1",
            in,
            "-o",
            out,
            "--solver",
            "</script><i>=" + good,
            "--solver",
            "b=" + bad)
        .succeeded();
    List<String> seen = open(out.resolve("report.html"));
    assertThat(seen.stream().filter(line -> line.startsWith("svg")))
        .hasSize(2)
        .containsOnly("svg true true");
    assertThat(seen).contains("images 0", "text virtual best", "text </script><i>, seconds");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("A beats B", "<td>tseitin</td>", "&lt;img");
  }

  @Test
  void aStudyHasChartsWithAxesTooltipsAndExport() throws Exception {
    String study =
        """
        title = "</script>HOSTILE"
        generator = "uniform:vars=20"
        measures = ["walksat:runs=3,max-flips=2000"]
        censored = "walksat.unsolved > 0"
        count = 9
        parameters = { label = "</script>HOSTILE", ratio = [2, 3, 9] }
        plot = [
          { title = "Cost", x = "ratio", y = "walksat.median", series = "label", log = "y", y-label = "HOSTILE" },
          { kind = "scatter", x = "ratio", y = "walksat.flips", log = "xy", fit = true },
          { kind = "bar", x = "label", y = "mean(clauses)" },
          { kind = "histogram", x = "walksat.flips" },
        ]
        """
            .replace("HOSTILE", HOSTILE);
    Run.of(
            "study run",
            Files.writeString(folder.resolve("s.toml"), study),
            "-o",
            folder.resolve("out"))
        .succeeded();
    List<String> seen = open(folder.resolve("out/report.html"));
    assertThat(seen.stream().filter(line -> line.startsWith("svg")))
        .hasSize(4)
        .containsOnly("svg true true");
    assertThat(seen)
        .contains("title </script>" + HOSTILE, "images 0", "file cost.svg", "triangles 1")
        .contains("text " + HOSTILE, "text ratio", "text 10", "text 100")
        .anyMatch(
            line -> line.startsWith("tip </script>" + HOSTILE) && line.contains("95% interval"));
  }

  @Test
  void anAnalysisHasThemToo() throws Exception {
    Path own = Files.createDirectory(folder.resolve("own"));
    Run.of("gen uniform -n 20 -m 70 --seed 1 -o", own.resolve(HOSTILE + ".cnf")).succeeded();
    Files.writeString(own.resolve("broken.cnf"), "p cnf x");
    Path page = folder.resolve("page.html");
    Run run = Run.of("analyze", own, "--report", page);
    assertThat(run.failed(1)).contains("broken.cnf");
    assertThat(run.out()).isEqualTo(Run.of("analyze", own).out());
    assertThat(Run.of("analyze", own, "--report", page).failed(1)).contains("--force");
    assertThat(Run.of("analyze --report", own.resolve("broken.cnf"), own).failed(2))
        .contains(".html");
    assertThat(Files.readString(page)).contains("1 failed").doesNotContain(HOSTILE);
    assertThat(open(page))
        .contains("svg true true", "text backbone.size", "images 0")
        .doesNotContain("svg true false")
        .anyMatch(line -> line.startsWith("tip ") && line.contains(HOSTILE));
  }

  @Test
  void aSeriesKeepsItsColourInEveryFigure() throws Exception {
    String study =
        """
        generator = "uniform:ratio=4"
        count = 3
        parameters = { label = ["a", "b"], vars = [5, 9] }
        plot = [
          { x = "vars", y = "clauses", series = "label" },
          { x = "vars", y = "clauses", series = "label", where = "label = 'b'" },
        ]
        """;
    Run.of(
            "study run",
            Files.writeString(folder.resolve("s.toml"), study),
            "-o",
            folder.resolve("out"))
        .succeeded();
    Path page = folder.resolve("out/report.html");
    assertThat(page).content().contains("Whiskers are 95% intervals.");
    assertThat(open(page).stream().filter(line -> line.startsWith("colour ")).distinct())
        .containsExactly("colour a #0072b2", "colour b #d55e00");
  }

  @Test
  void countsBeyondTheRangeOfADoubleAreShown() throws Exception {
    Path own = Files.createDirectory(folder.resolve("own"));
    for (int vars : new int[] {3, 1001, 4187}) {
      Files.writeString(own.resolve(vars + ".cnf"), "p cnf " + vars + " 1\n1 0\n");
    }
    Path page = folder.resolve("page.html");
    Run.of("analyze --measure count", own, "--report", page).succeeded();
    // They are 4, 2^1000 and 2^4186.
    assertThat(page)
        .content()
        .contains("<td>count.models</td><td>3</td><td>0</td><td>1.072E+301")
        .contains("<td>4.31E+1259</td><td>4</td><td>1.293E+1260</td>");
    assertThat(open(page))
        .contains("text 1e1000")
        .doesNotContain("svg true false")
        .anyMatch(line -> line.endsWith("count.models: 4"));

    String study =
        """
        folder = "own"
        measures = ["count"]
        fields.debt = "0 - count.models"
        table = [{ columns = ["max(count.models)", "max(log2(count.models))", "share(count.models > 1e1000)"] }]
        plot = [{ kind = "scatter", x = "vars", y = "count.models", fit = true }, { kind = "histogram", x = "count.models" }]
        """;
    Path out = folder.resolve("out");
    Run.of("study run", Files.writeString(folder.resolve("s.toml"), study), "-o", out).succeeded();
    assertThat(out.resolve("summary.csv"))
        .content()
        .contains(",1.292891E+1260,", ",4186.0,", ",0.3333333,");
    assertThat(out.resolve("results.csv")).content().containsPattern(",-1.29289\\d+E\\+1260\\n");
    assertThat(open(out.resolve("report.html")))
        .contains("text 1e1000")
        .doesNotContain("svg true false");
  }

  @Test
  void thePageIsWrittenThoughNobodyReadsTheRows() throws Exception {
    Path own = folder.resolve("own");
    Run.of("gen uniform -n 5 -m 9 --seed 1 --count 1500 -o", own).succeeded();
    Path page = folder.resolve("page.html");
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    List<String> words =
        Run.arguments("analyze --measure hash --format jsonl", own, "--report", page);
    assertThat(
            Main.run(words, InputStream.nullInputStream(), closed, OutputStream.nullOutputStream()))
        .isEqualTo(141);
    assertThat(page).content().contains("1500 formulas.");
  }
}
