package org.hardsat.benchmark;

import java.util.List;
import java.util.Locale;

/** Prints the results as a Markdown table, a row at a time. */
final class MarkdownTable {
  private final List<String> chosen;
  private boolean started;

  /** Takes the starts of the names of the jobs to run; none means all. */
  MarkdownTable(List<String> chosen) {
    this.chosen = chosen;
  }

  boolean wants(String job) {
    return chosen.isEmpty() || chosen.stream().anyMatch(job::startsWith);
  }

  /** Prints how many times faster we are. A target of 0 is none. */
  void row(String job, String set, double ours, String peer, double theirs, double target) {
    if (!started) {
      System.out.println("| Job | Set | hardsat | Against | Its time | Ratio | Target |");
      System.out.println("|---|---|---|---|---|---|---|");
      started = true;
    }
    double ratio = theirs / ours;
    String verdict = target == 0 ? "" : digits(target) + (ratio < target ? "x MISSED" : "x");
    System.out.println(
        "| "
            + String.join(
                " | ", job, set, time(ours), peer, time(theirs), digits(ratio) + "x", verdict)
            + " |");
  }

  private static String time(double seconds) {
    double value = seconds;
    for (String unit : List.of("s", "ms", "us")) {
      if (value >= 1) {
        return digits(value) + " " + unit;
      }
      value *= 1000;
    }
    return digits(value) + " ns";
  }

  private static String digits(double value) {
    return String.format(Locale.ROOT, value >= 10 ? "%.0f" : value >= 1 ? "%.1f" : "%.2f", value);
  }
}
