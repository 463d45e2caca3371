package org.hardsat.engine.registry;

import java.io.UncheckedIOException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Arguments;
import org.hardsat.extension.Extension;
import org.hardsat.extension.Spec;

/**
 * An extension with checked arguments.
 *
 * @param <E> its kind
 * @param extension the extension, wired
 * @param arguments its arguments, resolved
 */
public record Configured<E extends Extension>(E extension, Arguments arguments) {
  /** Looks a spec up and checks it. */
  public static <E extends Extension> Configured<E> of(
      Extensions extensions, Class<E> kind, Spec spec) {
    E extension = extensions.get(kind, spec.id());
    return new Configured<>(
        extension, blaming(extension, () -> Arguments.of(extension, spec.values())));
  }

  /** Returns the extension's id. */
  public String id() {
    return extension.id();
  }

  /** Calls the extension. A fault in it becomes one line that names its provider. */
  public <T> T call(BiFunction<E, Arguments, T> call) {
    return blaming(extension, () -> call.apply(extension, arguments));
  }

  /**
   * Calls a family or transform.
   *
   * @throws DeadlineException also if it saw the time run out and returned what it had, as a time
   *     must never decide what is in a formula
   */
  public <T> T callWithin(Deadline deadline, BiFunction<E, Arguments, T> call) {
    long notices = deadline.notices();
    T result = call(call);
    if (deadline.notices() > notices) {
      throw new DeadlineException();
    }
    return result;
  }

  private static <T> T blaming(Extension extension, Supplier<T> call) {
    try {
      return call.get();
    } catch (HardsatException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      String provider = Providers.origin(extension.getClass());
      throw new HardsatException(
          extension.id() + " (" + provider + ") failed with " + e + "; its stack trace shows where",
          e);
    }
  }

  /** Returns the spec with every default spelled out. */
  @Override
  public String toString() {
    return arguments.toString();
  }
}
