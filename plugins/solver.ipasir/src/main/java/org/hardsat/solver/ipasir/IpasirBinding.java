package org.hardsat.solver.ipasir;

import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The template of which each library gets a copy. JNA binds each method by its name in C. */
final class IpasirBinding implements IpasirApi {
  @Override
  public native @Nullable Pointer ipasir_init();

  @Override
  public native void ipasir_release(Pointer solver);

  @Override
  public native void ipasir_add(Pointer solver, int literalOrZero);

  @Override
  public native void ipasir_assume(Pointer solver, int literal);

  @Override
  public native int ipasir_solve(Pointer solver);

  @Override
  public native int ipasir_val(Pointer solver, int literal);

  @Override
  public native int ipasir_failed(Pointer solver, int literal);

  @Override
  public native void ipasir_set_terminate(Pointer solver, Pointer state, Terminate terminate);
}
