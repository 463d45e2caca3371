package org.hardsat.distribution.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.RandomSource;

/**
 * Seeded rounds of a fuzzer, and the draws that make their inputs. {@code -Dhardsat.fuzz=N} runs N
 * times as many rounds, and {@code -Dhardsat.fuzz.seed} other ones.
 */
final class Fuzz {
  static final String ACCEPTED = "accepted";
  static final String REFUSED = "refused";

  /** Texts that parsers trip over, for any grammar. */
  static final List<String> AWKWARD =
      List.of(
          ("0 -0 +0 1 -1 00 1.0 .5 5. 0.5 1e3 1e-999 1e308 1e999 1e999999999 1e-999999999 0x10 1_0"
                  + " 1,5 NaN inf -Infinity 2147483647 2147483648 -2147483648 250000000 250000001"
                  + " 1000000000 9223372036854775807 9223372036854775808 -9223372036854775808 true"
                  + " \" ' \\ { } [ ] ( ) , ,, = : # % $1 \n \r \t \0 \u001a \u00a0 \u2212 \ufeff"
                  + " \u2028 \u0663 \u0130 \u0131 \u00df \u201c \ud83d\ude00")
              .split(" ", -1));

  private static final int HANG_SECONDS = 60;

  /** One input and its checks. */
  interface Round {
    void run(Fuzz fuzz) throws Exception;
  }

  private final Map<String, Long> counts = new TreeMap<>();
  private RandomSource random = RandomSource.of(0);
  private volatile long round;
  private volatile byte[] input = {};

  private Fuzz() {}

  /** Runs the rounds, of which some must be accepted and some refused, and returns the counts. */
  static Map<String, Long> run(String name, int rounds, Round check) throws InterruptedException {
    long total = rounds * Long.getLong("hardsat.fuzz", 1);
    RandomSource root = RandomSource.of(Long.getLong("hardsat.fuzz.seed", 1)).derive(name);
    Fuzz fuzz = new Fuzz();
    FutureTask<Void> task =
        new FutureTask<>(
            () -> {
              for (long round = 0; round < total; round++) {
                fuzz.round = round;
                fuzz.random = root.derive(round);
                check.run(fuzz);
              }
              return null;
            });
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    fuzz.await(name, task);
    if (total > rounds) {
      System.out.println(name + ": " + total + " rounds: " + fuzz.counts);
    }
    assertThat(fuzz.counts).as(name).containsKeys(ACCEPTED, REFUSED);
    return fuzz.counts;
  }

  private void await(String name, FutureTask<Void> task) throws InterruptedException {
    for (long seen = -1; seen != round; ) {
      seen = round;
      try {
        task.get(HANG_SECONDS, TimeUnit.SECONDS);
        return;
      } catch (ExecutionException e) {
        throw new AssertionError(name + " fails in " + describe(), e.getCause());
      } catch (TimeoutException e) {
        // It hangs only if it is still in the same round.
      }
    }
    task.cancel(true);
    throw new AssertionError(name + " hangs in " + describe());
  }

  private String describe() {
    return "round " + round + ", on:\n" + new String(input, 0, Math.min(input.length, 3000), UTF_8);
  }

  /** Notes the input, for the report of a failure. */
  byte[] given(byte[] bytes) {
    input = bytes;
    return bytes;
  }

  String given(String text) {
    given(text.getBytes(UTF_8));
    return text;
  }

  void count(String outcome) {
    counts.merge(outcome, 1L, Long::sum);
  }

  /** Returns the result, or nothing for an error of ours. Any other exception is a failure. */
  <T> Optional<T> attempt(Callable<T> work) throws Exception {
    try {
      T result = work.call();
      count(ACCEPTED);
      return Optional.of(result);
    } catch (HardsatException e) {
      assertThat(e.getMessage())
          .isNotBlank()
          .doesNotContain("Exception", "java.", "internal error");
      count(REFUSED);
      return Optional.empty();
    }
  }

  RandomSource random() {
    return random;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  String pick(String... choices) {
    return pick(List.of(choices));
  }

  String join(int count, String separator, Supplier<String> item) {
    return Stream.generate(item).limit(count).collect(Collectors.joining(separator));
  }

  String mutate(String text) {
    return new String(mutate(text.getBytes(UTF_8)), UTF_8);
  }

  /** Makes a few edits: of a byte, a run, a word or a line. */
  byte[] mutate(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    for (int edits = 1 + below(1 + below(4)); edits > 0; edits--) {
      text = edit(text);
    }
    return text.getBytes(ISO_8859_1);
  }

  private String edit(String text) {
    int from = below(text.length() + 1);
    int to = Math.min(text.length(), from + below(1 + below(12)));
    if (random.nextBoolean()) {
      String borders = pick("\n", " \n,=:()[]\"");
      while (from > 0 && borders.indexOf(text.charAt(from - 1)) < 0) {
        from--;
      }
      to = from;
      while (to < text.length() && borders.indexOf(text.charAt(to)) < 0) {
        to++;
      }
      to += borders.equals("\n") && to < text.length() ? 1 : 0;
    }
    String before = text.substring(0, from);
    String run = text.substring(from, to);
    String after = text.substring(to);
    int elsewhere = below(text.length() + 1);
    return switch (below(9)) {
      case 0 -> before + after;
      case 1 -> oneIn(3) ? before : before + run + run + after;
      case 2 -> before + (char) below(256) + after;
      case 3 -> before + (char) ('0' + below(10)) + after;
      case 4 -> text.substring(0, elsewhere) + run + text.substring(elsewhere);
      case 5 -> before + run.repeat(Math.min(1 << below(12), 20_000 / (run.length() + 1))) + after;
      case 6 -> before + run.replace('0', '\1').replace('1', '0').replace('\1', '1') + after;
      default -> before + new String(pick(AWKWARD).getBytes(UTF_8), ISO_8859_1) + after;
    };
  }
}
