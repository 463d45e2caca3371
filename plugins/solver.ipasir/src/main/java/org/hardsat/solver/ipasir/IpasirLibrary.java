package org.hardsat.solver.ipasir;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.lang.invoke.MethodHandles;
import java.util.Optional;
import org.hardsat.cnf.HardsatException;
import org.hardsat.solver.jna.UserLibrary;

/** One IPASIR library, which makes solvers. */
final class IpasirLibrary {
  private final String path;
  private final IpasirApi api;

  /** Present if the library is CaDiCaL, which does not behave with its default options. */
  private final Optional<Function> setCadicalOption;

  /** Loads the library, or throws a {@link HardsatException} that names it and the cause. */
  IpasirLibrary(String path) {
    this.path = path;
    UserLibrary library =
        UserLibrary.open(path, "give the path of a shared library that exports ipasir_*");
    api = library.bind(MethodHandles.lookup(), IpasirApi.class, IpasirBinding.class);
    setCadicalOption =
        library
            .find("ipasir_signature")
            .map(signature -> signature.invokeString(new Object[0], false))
            .filter(signature -> signature.startsWith("cadical"))
            .flatMap(signature -> library.find("ccadical_set_option"));
  }

  Ipasir newSolver() {
    Pointer solver = api.ipasir_init();
    if (solver == null) {
      throw new HardsatException(path + " made no solver; try another Builder.solver()");
    }
    setCadicalOption.ifPresent(
        set -> {
          // It would print among our results, and from 3.0 add variables that clash with ours.
          set.invokeVoid(new Object[] {solver, "quiet", 1});
          set.invokeVoid(new Object[] {solver, "factor", 0});
        });
    return new Ipasir(path, api, solver);
  }
}
