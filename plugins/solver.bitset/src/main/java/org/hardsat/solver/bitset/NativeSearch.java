package org.hardsat.solver.bitset;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.bitset.java.KernelSearch;
import org.hardsat.solver.bitset.java.QueryBatch;
import org.jspecify.annotations.Nullable;

/** A search in the C kernel; {@code search.c} documents the calls. */
final class NativeSearch implements KernelSearch {
  /**
   * Workspaces between searches, at most one for each search that ever ran at the same time. Fresh
   * memory would cost more in page faults than a small search takes.
   */
  private static final Deque<Pointer> IDLE = new ArrayDeque<>();

  static {
    Native.register(NativeSearch.class, Kernel.library());
  }

  private final Pointer workspace;

  @SuppressWarnings("EnumOrdinal") // The ordinals are the kernel's mode numbers.
  NativeSearch(QueryBatch batch, Mode mode, int enough) {
    Pointer idle;
    synchronized (IDLE) {
      idle = IDLE.poll();
    }
    Pointer taken = idle != null ? idle : hardsat_search_new();
    if (taken == null) {
      throw outOfMemory();
    }
    workspace = taken;
    int started =
        hardsat_search_start(
            workspace,
            batch.vars,
            batch.on.length,
            batch.literals,
            batch.starts,
            batch.queries,
            batch.on,
            batch.assumed,
            batch.constrained,
            batch.member,
            mode.ordinal(),
            enough);
    if (started == 0) {
      close();
      throw outOfMemory();
    }
  }

  @Override
  public boolean run(long maxNodes, long[] report) {
    int state = hardsat_search_run(workspace, maxNodes, report, MAX_CUBES);
    if (state < 0) {
      throw outOfMemory();
    }
    return state == 0;
  }

  @Override
  public void close() {
    synchronized (IDLE) {
      IDLE.push(workspace);
    }
  }

  static HardsatException outOfMemory() {
    return new HardsatException("the bitset solver ran out of memory; use a CDCL Builder.solver()");
  }

  private static native @Nullable Pointer hardsat_search_new();

  private static native int hardsat_search_start(
      Pointer search,
      int vars,
      int clauses,
      int[] literals,
      int[] starts,
      int queries,
      long[] on,
      long[] assumed,
      long constrained,
      long[] member,
      int mode,
      int enough);

  private static native int hardsat_search_run(
      Pointer search, long maxNodes, long[] report, int maxCubes);
}
