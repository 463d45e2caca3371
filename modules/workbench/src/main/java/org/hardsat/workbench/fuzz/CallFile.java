package org.hardsat.workbench.fuzz;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.io.DimacsReader;
import org.hardsat.cnf.io.DimacsWriter;
import org.hardsat.cnf.io.internal.CommentSink;
import org.hardsat.solver.testkit.calls.CallSequence;
import org.hardsat.solver.testkit.calls.CallText;
import org.hardsat.solver.testkit.calls.SolverCall;

/** A test as a DIMACS file, with its calls in comments. A file with none asks to be decided. */
final class CallFile implements CommentSink {
  private static final String CALL = "hardsat call: ";

  /** Stands for the sequence that only loads its formula. */
  private static final String NONE = "none";

  private final Formula.Builder formula = Formula.builder(0);
  private final List<String> lines = new ArrayList<>();

  private CallFile() {}

  static void write(CallSequence test, List<String> comments, OutputStream out) {
    List<String> all = new ArrayList<>(comments);
    if (test.calls().isEmpty()) {
      all.add(CALL + NONE);
    } else if (!test.isPlain()) {
      test.calls().forEach(call -> all.add(CALL + CallText.of(call)));
    }
    DimacsWriter.write(test.formula(), all, out);
  }

  static CallSequence read(DimacsReader reader, Path file) {
    CallFile sink = new CallFile();
    reader.read(file, sink);
    return sink.build(file.toString());
  }

  static CallSequence read(DimacsReader reader, InputStream in, String name) {
    CallFile sink = new CallFile();
    reader.read(in, name, sink);
    return sink.build(name);
  }

  private CallSequence build(String name) {
    Formula clauses = formula.build();
    List<SolverCall> calls = new ArrayList<>();
    for (String line : lines.equals(List.of(NONE)) ? List.<String>of() : lines) {
      try {
        calls.add(CallText.parse(line, clauses));
      } catch (IllegalArgumentException e) {
        throw new HardsatException(
            name + ": cannot read call " + (calls.size() + 1) + ": " + e.getMessage(), e);
      }
    }
    CallSequence test =
        lines.isEmpty() ? CallSequence.of(clauses) : new CallSequence(clauses, calls);
    if (!test.isValid()) {
      throw new HardsatException(
          name
              + ": the calls break the promise of a narrow, or mix add or failed with batch,"
              + " narrow, mask, constrain or core");
    }
    return test;
  }

  @Override
  public void comment(String text) {
    if (text.startsWith(CALL)) {
      lines.add(text.substring(CALL.length()).strip());
    }
  }

  @Override
  public void begin(int vars, int clauses) {
    formula.begin(vars, clauses);
  }

  @Override
  public void add(int[] buffer, int offset, int width) {
    formula.add(buffer, offset, width);
  }
}
