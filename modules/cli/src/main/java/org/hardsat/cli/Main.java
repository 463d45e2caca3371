package org.hardsat.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Libraries;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Shutdown;
import org.hardsat.cli.terminal.StandardInput;
import org.hardsat.cli.terminal.Terminal;
import org.hardsat.extension.UsageException;
import org.hardsat.store.Failures;

/** The command line's entry, which turns every way of ending into one line and an exit code. */
public final class Main {

  private static final int USAGE = 2;

  /** What a shell reports for a process that SIGINT or SIGPIPE ended. */
  private static final int INTERRUPTED = 130;

  private static final int CLOSED_PIPE = 141;

  private Main() {}

  /** Runs a command on the standard streams, and exits. */
  public static void main(String[] arguments) {
    Libraries.configure();
    Terminal terminal =
        new Terminal(
            new StandardInput(),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            true);
    Shutdown shutdown = new Shutdown();
    if (!shutdown.install(terminal)) {
      return;
    }
    int code = Command.FAILURE;
    try {
      code = run(Arrays.asList(arguments), terminal, shutdown);
    } catch (OutOfMemoryError stillFull) {
      terminal.outOfMemory();
    }
    shutdown.exit(code);
  }

  /** Runs a command on other streams, and returns its exit code. */
  public static int run(
      List<String> arguments, InputStream in, OutputStream out, OutputStream err) {
    return run(arguments, new Terminal(in, out, err, false), new Shutdown());
  }

  private static int run(List<String> arguments, Terminal terminal, Shutdown shutdown) {
    try (terminal) {
      return Commands.run(arguments, terminal);
    } catch (IOException | RuntimeException | Error thrown) {
      Throwable cause = Objects.requireNonNullElse(shutdown.failure(), thrown);
      if (Thread.currentThread().isInterrupted() && shutdown.failure() == null) {
        terminal.interrupted();
        return INTERRUPTED;
      }
      IOException output = terminal.outputFailure();
      if (output != null && String.valueOf(output.getMessage()).contains("Broken pipe")) {
        return CLOSED_PIPE;
      }
      terminal.error(
          output == null
              ? Failures.describe(cause)
              : Failures.cannot("write to standard output", output));
      if (arguments.contains(Options.DEBUG.name())) {
        terminal.stackTrace(cause);
      }
      return cause instanceof UsageException ? USAGE : Command.FAILURE;
    }
  }
}
