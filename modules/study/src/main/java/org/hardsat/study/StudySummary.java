package org.hardsat.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What the folder of a study holds after a run or a report.
 *
 * @param report its page
 * @param rows its rows
 * @param censored how many of them are censored
 * @param failed how many of the user's files this run could not read
 * @param incomplete the parts that lack rows
 * @param verdicts how many comparisons have each verdict
 */
public record StudySummary(
    Path report,
    long rows,
    long censored,
    long failed,
    List<String> incomplete,
    Map<String, Long> verdicts) {}
