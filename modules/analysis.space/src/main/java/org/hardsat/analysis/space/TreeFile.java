package org.hardsat.analysis.space;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.UUID;
import java.util.stream.IntStream;
import org.hardsat.cnf.Deadline;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.HardsatException;
import org.hardsat.cnf.index.CompactFormula;
import org.hardsat.cnf.index.IndexedFormula;
import org.hardsat.cnf.io.GbdHash;
import org.hardsat.cnf.io.internal.Codec;
import org.hardsat.cnf.io.internal.Pipes;

/**
 * Writes a refutation as a program for a stack of clauses. The child of the higher Strahler number
 * comes first, so the stack never holds more than one clause above the tree's Strahler number.
 */
final class TreeFile {
  private TreeFile() {}

  /** A subtree that is still to be written, or only its last step. */
  private record Task(Derivation tree, boolean childrenWritten) {}

  /** Refuses, before any search, a file whose name asks for compression that is not written. */
  static void checkName(String name) {
    if (!name.endsWith("/") && !new File(name).isDirectory()) {
      Codec.forWriting(name);
    }
  }

  /** Writes to a file, or into a folder under the formula's hash. It replaces no other content. */
  static void save(Derivation tree, CompactFormula names, IndexedFormula formula, String name) {
    Formula original = names.original();
    try {
      Path path = Path.of(name).toAbsolutePath();
      if (name.endsWith("/") || Files.isDirectory(path)) {
        path = Files.createDirectories(path).resolve(GbdHash.of(original) + ".tree");
      }
      Codec codec = Codec.forWriting(path.toString());
      // The trees of two threads must not mix in a pipe.
      synchronized (TreeFile.class) {
        try (OutputStream pipe = Pipes.open(path)) {
          if (pipe != null) {
            write(tree, names, formula, codec.compress(pipe));
            return;
          }
        }
      }
      Path draft = path.resolveSibling("." + UUID.randomUUID() + ".tmp");
      try {
        try (OutputStream file = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
          write(tree, names, formula, codec.compress(file));
        }
        publish(draft, path);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException | InvalidPathException e) {
      throw new HardsatException(
          "cannot write the tree to " + name + "; name a file in a folder that you can write to",
          e);
    }
  }

  private static void publish(Path draft, Path path) throws IOException {
    // Two threads may both find the name free, and the second move would replace the first.
    synchronized (TreeFile.class) {
      try {
        Files.move(draft, path);
      } catch (FileAlreadyExistsException e) {
        if (Files.mismatch(draft, path) >= 0) {
          throw new HardsatException(
              path + " exists; remove it, or name a folder to get a tree for each formula", e);
        }
      }
    }
  }

  private static void write(
      Derivation tree, CompactFormula names, IndexedFormula formula, OutputStream bytes)
      throws IOException {
    Formula original = names.original();
    try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
      out.write(
          "p tree " + original.vars() + " " + original.clauses() + " " + tree.strahler() + "\n");
      writeSteps(tree, names, formula, out);
    }
  }

  private static void writeSteps(
      Derivation root, CompactFormula names, IndexedFormula formula, Writer out)
      throws IOException {
    Deque<Task> tasks = new ArrayDeque<>();
    Deque<int[]> stack = new ArrayDeque<>();
    tasks.push(new Task(root, false));
    while (!tasks.isEmpty()) {
      // A tree found before the time limit is still written; only an interrupt stops that.
      Deadline.none().check();
      Task task = tasks.pop();
      if (task.tree instanceof Derivation.Leaf leaf) {
        out.write(
            leaf.clause() == Derivation.BLOCKING
                ? "b"
                : "a " + (formula.origin(leaf.clause()) + 1));
        stack.push(leaf.literals());
      } else if (task.childrenWritten) {
        int pivot = ((Derivation.Step) task.tree).pivot();
        out.write("r " + names.restore(formula.restore(2 * pivot)));
        stack.push(
            IntStream.concat(Arrays.stream(stack.pop()), Arrays.stream(stack.pop()))
                .filter(literal -> literal >> 1 != pivot)
                .sorted()
                .distinct()
                .toArray());
      } else {
        Derivation.Step step = (Derivation.Step) task.tree;
        boolean leftFirst = step.left().strahler() >= step.right().strahler();
        tasks.push(new Task(step, true));
        tasks.push(new Task(leftFirst ? step.right() : step.left(), false));
        tasks.push(new Task(leftFirst ? step.left() : step.right(), false));
        continue;
      }
      for (int literal : stack.element()) {
        out.write(" " + names.restore(formula.restore(literal)));
      }
      out.write(" 0\n");
    }
  }
}
