package org.hardsat.study.file;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hardsat.engine.Recipe;
import org.hardsat.extension.Fields;
import org.hardsat.study.expression.Term;

/** Where the rows of a part come from. */
public sealed interface RowSource {
  /**
   * Instances of recipes.
   *
   * @param points the grid
   * @param count the instances at each point
   * @param timeout the time for each formula
   */
  record Generated(List<Point> points, long count, Optional<Duration> timeout)
      implements RowSource {}

  /**
   * A closed form.
   *
   * @param rows its values at each point, with the parameters
   */
  record Computed(List<Fields> rows) implements RowSource {}

  /**
   * The formulas in a folder.
   *
   * @param path the folder, unless the user is to name it
   * @param measures what is measured of each
   * @param timeout the time for each formula
   */
  record Folder(Optional<String> path, List<String> measures, Optional<Duration> timeout)
      implements RowSource {}

  /**
   * One point of a grid.
   *
   * @param parameters its coordinates
   * @param recipe makes its instances
   * @param pairs by name, recipes whose instance i is a transform of its instance i
   * @param pick narrows it to a few instances
   */
  record Point(Fields parameters, Recipe recipe, Map<String, Recipe> pairs, Optional<Pick> pick) {}

  /**
   * The choice of the instances at some percentiles, which alone get further measures.
   *
   * @param by what ranks the instances
   * @param percentiles which are taken
   * @param recipe the point's recipe, with the further measures instead of its own
   */
  record Pick(Term by, List<Double> percentiles, Recipe recipe) {}
}
