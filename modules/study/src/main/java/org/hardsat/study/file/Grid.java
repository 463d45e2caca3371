package org.hardsat.study.file;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hardsat.engine.Registry;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Field;
import org.hardsat.extension.Fields;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.Spec;
import org.hardsat.extension.internal.Suggestions;

/** The points of a part: each of its cases, crossed with all values of its parameters. */
final class Grid {
  /** The most points in a part. */
  private static final int MAX_POINTS = 10_000;

  /** The most characters in a generator, step or measure, with its parameters filled in. */
  private static final int MAX_TEXT = 10_000;

  /** The parameter that only names a case. */
  private static final String LABEL = "label";

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z][\\w-]*)}");
  private static final Set<String> RESERVED =
      Set.of("part", "index", "file", "censored", "percentile", "error");

  /**
   * The value of a parameter at a point.
   *
   * @param value a Long, a Double, a Boolean or a String
   * @param node where it is written
   */
  record Coordinate(Object value, TomlNode node) {}

  private final Map<String, TomlNode> declared = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>(Set.of(LABEL));
  private final Set<String> offered = new LinkedHashSet<>();

  /** For each case, the values of each parameter. Points are made only when they are asked for. */
  private final List<Map<String, List<Coordinate>>> axes = new ArrayList<>();

  private int size;

  Grid(TomlNode cases, Map<String, TomlNode> parameters) {
    for (TomlNode item : cases.items()) {
      Map<String, TomlNode> own = new LinkedHashMap<>(item.limited().table());
      own.forEach(
          (name, node) -> {
            if (parameters.containsKey(name)) {
              throw node.mistake(name + " is also among the parameters; give it once");
            }
          });
      own.putAll(parameters);
      add(own, item);
    }
    if (!cases.exists()) {
      add(parameters, cases);
    } else if (axes.isEmpty()) {
      throw cases.mistake("the list is empty; give at least one case");
    }
  }

  private void add(Map<String, TomlNode> parameters, TomlNode place) {
    Map<String, List<Coordinate>> own = new LinkedHashMap<>();
    int product = 1;
    for (Map.Entry<String, TomlNode> parameter : parameters.entrySet()) {
      TomlNode node = parameter.getValue();
      if (RESERVED.contains(parameter.getKey())) {
        throw node.mistake("rows already have a field of this name; choose another");
      }
      declared.putIfAbsent(parameter.getKey(), node);
      List<Coordinate> values = values(node);
      own.put(parameter.getKey(), values);
      product *= values.size();
      requireRoom(size + product, node);
    }
    axes.add(own);
    size += product;
    requireRoom(size, place);
  }

  private static void requireRoom(long points, TomlNode node) {
    if (points > MAX_POINTS) {
      throw node.mistake(
          "the grid is above the limit of " + MAX_POINTS + " points; sweep fewer values");
    }
  }

  private static List<Coordinate> values(TomlNode parameter) {
    Map<String, Coordinate> values = new LinkedHashMap<>();
    for (TomlNode item : parameter.items()) {
      for (Object value : item.isTable() ? range(item) : List.of(item.scalar())) {
        if (values.put(ParameterValues.text(value), new Coordinate(value, item)) != null) {
          throw item.mistake(ParameterValues.text(value) + " is given twice; give it once");
        }
      }
      requireRoom(values.size(), parameter);
    }
    if (values.isEmpty()) {
      throw parameter.mistake("the list is empty; give at least one value");
    }
    return List.copyOf(values.values());
  }

  /** Counts in decimal, so that 4.1 + 2 * 0.1 is the 4.3 that a user would write. */
  private static List<Object> range(TomlNode range) {
    range.allow(List.of("from", "to", "step"));
    BigDecimal from = new BigDecimal(ParameterValues.text(range.get("from").real()));
    BigDecimal to = new BigDecimal(ParameterValues.text(range.get("to").real()));
    TomlNode given = range.get("step");
    BigDecimal step =
        given.exists() ? new BigDecimal(ParameterValues.text(given.real())) : BigDecimal.ONE;
    if (step.signum() <= 0 || to.compareTo(from) < 0) {
      throw range.mistake("a range needs a step above 0, and from at most to");
    }
    boolean whole =
        from.scale() == 0 && step.scale() == 0 && from.abs().max(to.abs()).doubleValue() < 1e18;
    List<Object> values = new ArrayList<>();
    for (BigDecimal value = from; value.compareTo(to) <= 0; value = value.add(step)) {
      values.add(whole ? (Object) value.longValue() : (Object) value.doubleValue());
      requireRoom(values.size(), range);
    }
    return values;
  }

  int size() {
    return size;
  }

  /** Returns the points, case by case, with the last parameter changing fastest. */
  List<Map<String, Coordinate>> points() {
    List<Map<String, Coordinate>> points = new ArrayList<>();
    for (Map<String, List<Coordinate>> own : axes) {
      int count = own.values().stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
      for (int index = 0; index < count; index++) {
        Map<String, Coordinate> point = new LinkedHashMap<>();
        int stride = count;
        for (Map.Entry<String, List<Coordinate>> axis : own.entrySet()) {
          List<Coordinate> values = axis.getValue();
          stride /= values.size();
          point.put(axis.getKey(), values.get(index / stride % values.size()));
        }
        points.add(point);
      }
    }
    return points;
  }

  /** Returns the type of each parameter. One with values of several types is text. */
  Map<String, Field.Type> types() {
    Map<String, Field.Type> types = new LinkedHashMap<>();
    for (Map<String, List<Coordinate>> own : axes) {
      own.forEach(
          (name, values) -> {
            for (Coordinate at : values) {
              types.merge(
                  name, ParameterValues.type(at.value()), (a, b) -> a == b ? a : Field.Type.TEXT);
            }
          });
    }
    return types;
  }

  boolean has(String parameter) {
    return declared.containsKey(parameter);
  }

  static Fields parameters(Map<String, Coordinate> point) {
    Map<String, Object> values = new LinkedHashMap<>();
    point.forEach((name, at) -> values.put(name, at.value()));
    return Fields.copyOf(values);
  }

  /** Returns a text with the point's value in place of each {name}. */
  String fill(TomlNode template, Map<String, Coordinate> point) {
    Matcher found = PLACEHOLDER.matcher(template.text());
    StringBuilder text = new StringBuilder();
    while (text.length() <= MAX_TEXT && found.find()) {
      Coordinate at = point.get(found.group(1));
      if (at == null) {
        throw template.mistake(Suggestions.unknown("parameter", found.group(1), point.keySet()));
      }
      used.add(found.group(1));
      found.appendReplacement(text, Matcher.quoteReplacement(ParameterValues.text(at.value())));
    }
    if (found.appendTail(text).length() > MAX_TEXT) {
      throw template.mistake("above the limit of " + MAX_TEXT + " characters; shorten it");
    }
    return text.toString();
  }

  /** Returns a family or a closed form, given those parameters of the point that it takes. */
  Spec subject(
      TomlNode template,
      Map<String, Coordinate> point,
      Registry registry,
      Class<? extends Extension> kind) {
    String text = fill(template, point);
    Spec spec = template.blamed(() -> Spec.parse(text));
    Extension extension = template.blamed(() -> registry.get(kind, spec.id()));
    List<String> names = extension.parameters().stream().map(Parameter::name).toList();
    Map<String, String> values = new LinkedHashMap<>(spec.values());
    for (Parameter<?> parameter : extension.parameters()) {
      Coordinate at = point.get(parameter.name());
      if (at != null && !template.text().contains("{" + parameter.name() + "}")) {
        String value = ParameterValues.text(at.value());
        at.node().blamed(() -> parameter.parse(value));
        if (values.put(parameter.name(), value) != null) {
          throw at.node().mistake("it is also set in '" + text + "'; give it once");
        }
        used.add(parameter.name());
      }
    }
    offered.addAll(names);
    return new Spec(spec.id(), values);
  }

  /** Refuses a parameter that no point has had a use for, as it is most likely misspelt. */
  void requireAllUsed() {
    declared.forEach(
        (name, node) -> {
          if (!used.contains(name)) {
            throw node.mistake(
                Suggestions.unknown("parameter", name, offered)
                    + " (to use it in a step or a measure, write {"
                    + name
                    + "} there)");
          }
        });
  }
}
