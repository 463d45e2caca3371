package org.hardsat.engine.registry;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hardsat.analysis.Measure;
import org.hardsat.analysis.MeasureCatalog;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Extension;
import org.hardsat.extension.internal.Suggestions;
import org.hardsat.solver.SolverCatalog;
import org.jspecify.annotations.Nullable;

/**
 * Every installed extension, by kind and id. Any thread may call it.
 *
 * <p>A kind is loaded when it is first asked for, and an extension is injected when it is first
 * used, so a small job pays for neither Guice nor the solvers.
 */
public final class Extensions {
  /**
   * Where extensions come from.
   *
   * @param providers finds those that are installed, and those of plugins
   * @param pluginPath where the plugins are
   * @param pluginProblems a line for each file of that path that was left out
   */
  public record Origin(Providers providers, List<Path> pluginPath, List<String> pluginProblems) {}

  private final Origin origin;
  private final List<Extension> added;
  private final Map<Class<?>, ExtensionTable> tables = new ConcurrentHashMap<>();
  private final SolverCatalog solvers = new InstalledSolvers(this);
  private final MemberInjection injection;

  /** Starts with what an origin has. */
  public Extensions(Origin origin) {
    this(origin, List.of(), null);
  }

  private Extensions(Origin origin, List<Extension> added, @Nullable Injector parent) {
    this.origin = origin;
    this.added = added;
    this.injection = new MemberInjection(origin.providers(), solvers, measures(), parent);
  }

  /** Returns these with one more. */
  public Extensions with(Extension extension) {
    List<Extension> more = Stream.concat(added.stream(), Stream.of(extension)).toList();
    return new Extensions(origin, more, injection.parent());
  }

  /** Returns these anew, with their members injected from a user's injector. */
  public Extensions injectedFrom(Injector parent) {
    return new Extensions(origin, added, parent);
  }

  /** Returns where they come from. */
  public Origin origin() {
    return origin;
  }

  /** Returns an extension, ready for use. */
  public <E extends Extension> E get(Class<E> kind, String id) {
    return injection.wire(kind.cast(table(kind).get(id, origin.pluginProblems())));
  }

  /** Returns all of a kind by id, to read their declarations from. */
  public <E extends Extension> List<E> list(Class<E> kind) {
    return table(kind).all().stream().map(kind::cast).toList();
  }

  /** Returns a line for each provider of a kind that could not be loaded. */
  public List<String> problems(Class<? extends Extension> kind) {
    return table(kind).problems();
  }

  /** Returns the solvers. */
  public SolverCatalog solvers() {
    return solvers;
  }

  /** Returns the measures, by the fields that they give. */
  public MeasureCatalog measures() {
    return field ->
        get(
            Measure.class,
            measureGiving(field).orElseThrow(() -> unknownField(field, List.of())).id());
  }

  /** Returns the measure that declares a field, if one does. */
  public Optional<Measure> measureGiving(String field) {
    return list(Measure.class).stream()
        .filter(measure -> measure.fields().stream().anyMatch(it -> it.name().equals(field)))
        .findFirst();
  }

  /** Returns the error for a field that is no measure's, nor among these others. */
  public HardsatException unknownField(String field, Collection<String> others) {
    Set<String> known = new LinkedHashSet<>();
    list(Measure.class).forEach(measure -> measure.fields().forEach(it -> known.add(it.name())));
    known.addAll(others);
    return table(Measure.class)
        .lacks(Suggestions.unknownAmongMany("field", field, known), origin.pluginProblems());
  }

  private ExtensionTable table(Class<? extends Extension> kind) {
    return tables.computeIfAbsent(
        kind, unused -> new ExtensionTable(kind, origin.providers(), added));
  }
}
