package org.hardsat.engine.recipe;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.LongFunction;
import org.hardsat.analysis.Subject;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.engine.setting.Events;
import org.hardsat.engine.setting.Setting;
import org.hardsat.gen.Context;
import org.hardsat.solver.SessionFactory;

/** The work on one formula, on one thread: its solver, its clock, its tries and its warnings. */
public final class InstanceWork {
  /** Starts such work. */
  public static final class Factory {
    private final SessionFactory solver;
    private final Deadlines deadlines;
    private final long maxTries;
    private final Events events;

    @Inject
    Factory(SessionFactory solver, Deadlines deadlines, Setting.MaxTries maxTries, Events events) {
      this.solver = solver;
      this.deadlines = deadlines;
      this.maxTries = maxTries.count();
      this.events = events;
    }

    /** Starts the clock for the formula that warnings know by this name. */
    public InstanceWork start(String name) {
      return new InstanceWork(this, name);
    }
  }

  private final Factory services;
  private final String name;
  private final Deadline deadline;
  private long triesNeeded;

  private InstanceWork(Factory services, String name) {
    this.services = services;
    this.name = name;
    this.deadline = services.deadlines.start();
  }

  Deadline deadline() {
    return deadline;
  }

  void warn(String warning) {
    services.events.warning().accept(name + ": " + warning);
  }

  /** Returns whether the candidate of this number, from 1, may be drawn, whoever rejects them. */
  boolean mayTry(long number) {
    if (number > services.maxTries) {
      return false;
    }
    triesNeeded = Math.max(triesNeeded, number);
    return true;
  }

  /**
   * Returns the words that a command needs to get as far, if any. They name the tries needed, as
   * the tries allowed must not show in the bytes.
   */
  List<String> triesOption() {
    return triesNeeded > Setting.MaxTries.DEFAULT
        ? List.of("--max-tries", Long.toString(triesNeeded))
        : List.of();
  }

  /** Returns what one call of a family or transform may use. */
  Context context(long index, LongFunction<RandomSource> streams) {
    return new Context(index, streams, services.solver, deadline, this::mayTry, this::warn);
  }

  /** Starts to measure a formula, with its root stream and the transforms that led to it. */
  public Measurements measure(Formula formula, RandomSource random, int transforms) {
    return new Measurements(
        new Subject(formula, services.solver, deadline), random, transforms, this::warn);
  }
}
