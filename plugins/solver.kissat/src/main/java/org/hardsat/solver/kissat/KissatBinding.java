package org.hardsat.solver.kissat;

import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The template of which each library gets a copy. JNA binds each method by its name in C. */
final class KissatBinding implements KissatApi {
  @Override
  public native @Nullable Pointer kissat_init();

  @Override
  public native void kissat_release(Pointer solver);

  @Override
  public native void kissat_add(Pointer solver, int literalOrZero);

  @Override
  public native int kissat_solve(Pointer solver);

  @Override
  public native int kissat_value(Pointer solver, int literal);

  @Override
  public native void kissat_terminate(Pointer solver);
}
