package org.hardsat.cli.solvers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.hardsat.cli.command.Command;
import org.hardsat.cli.command.Invocation;
import org.hardsat.cli.command.Option;
import org.hardsat.cli.command.Options;
import org.hardsat.cli.terminal.Terminal;
import org.hardsat.cnf.HardsatException;
import org.hardsat.extension.Parameter;
import org.hardsat.extension.Spec;
import org.hardsat.extension.UsageException;
import org.hardsat.gen.Generator;
import org.hardsat.store.Failures;
import org.hardsat.store.FormulaFolders;
import org.hardsat.store.TerminalText;
import org.hardsat.workbench.fuzz.FuzzFinding;
import org.hardsat.workbench.fuzz.FuzzTarget;
import org.hardsat.workbench.fuzz.Fuzzer;
import org.hardsat.workbench.fuzz.GivenFailures;

/** {@code hardsat fuzz}. */
public final class FuzzCommand extends Command {
  private static final Option<Long> COUNT =
      Option.of("N", Parameter.count("--count", 1, Long.MAX_VALUE, "How many formulas to try"))
          .byDefault(1000);
  private static final Option<Integer> CONFLICTS =
      Option.of(
              "N",
              Parameter.integer(
                  "--conflicts", 1, 100_000_000, "About what the hardest formulas take CDCL"))
          .byDefault(4000);
  private static final Option<Double> SHRINK_TIMEOUT = TargetOptions.SHRINK_TIMEOUT.byDefault(120);
  private static final Option<String> FORCE =
      Options.FORCE.meaning("Remove the findings of an earlier run");
  private static final Option<String> REPLAY =
      Option.repeated(
          "PATH", "Draw nothing, and run this file or folder once; may be repeated", "--replay");

  private static final List<Option<?>> OF_DRAWING =
      List.of(
          COUNT,
          Options.OUTPUT_FOLDER,
          FORCE,
          Options.SEED,
          CONFLICTS,
          Options.JOBS,
          SHRINK_TIMEOUT);

  public FuzzCommand() {
    super(
        "fuzz",
        "SOLVER",
        "Looks for wrong answers, crashes, hangs and bad proofs, and shrinks each to a small file",
        "hardsat fuzz sat4j --count 30 --seed 1 --jobs 1 -o findings/");
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(OF_DRAWING);
    options.addAll(
        List.of(TargetOptions.TIMEOUT, TargetOptions.MEMORY, REPLAY, Options.PLUGIN_PATH));
    return options;
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    FuzzTarget target = TargetOptions.target(invocation, invocation.operands(1, 1).get(0));
    if (invocation.has(REPLAY)) {
      return replay(invocation, target);
    }
    Terminal terminal = invocation.terminal();
    Path folder = invocation.outputFolder();
    Fuzzer.Result result =
        Fuzzer.run(
            target, plan(invocation), folder, invocation.has(FORCE), terminal, terminal::aside);
    for (FuzzFinding finding : result.findings()) {
      terminal.print(finding.summary() + "\n  " + finding.command() + "\n");
    }
    terminal.print(result.summary() + "\n");
    return result.findings().isEmpty() ? SUCCESS : FAILURE;
  }

  private static Fuzzer.Plan plan(Invocation invocation) {
    List<Generator> families = new ArrayList<>();
    List<Spec> examples = new ArrayList<>();
    for (Generator listed : invocation.registry().list(Generator.class)) {
      try {
        examples.addAll(FamilyExamples.of(listed));
        families.add(invocation.registry().get(Generator.class, listed.id()));
      } catch (HardsatException e) {
        invocation.terminal().warning(listed.id() + " is left out: " + Failures.describe(e));
      }
    }
    return new Fuzzer.Plan(
        invocation.value(Options.SEED).orElse(ThreadLocalRandom.current().nextLong(1_000_000_000)),
        invocation.get(COUNT),
        families,
        examples,
        invocation.get(CONFLICTS),
        invocation.jobs(),
        Invocation.duration(invocation.get(SHRINK_TIMEOUT)));
  }

  private static int replay(Invocation invocation, FuzzTarget target) throws IOException {
    for (Option<?> option : OF_DRAWING) {
      if (invocation.has(option)) {
        throw new UsageException("--replay draws and writes nothing; leave out " + option.name());
      }
    }
    Terminal terminal = invocation.terminal();
    List<Path> files = new ArrayList<>();
    for (String name : invocation.texts(REPLAY)) {
      FormulaFolders.walk(
          Invocation.path(name),
          (file, shortName) -> files.add(file),
          (folder, problem) -> {
            throw new HardsatException(problem);
          },
          terminal::warning);
    }
    int code = SUCCESS;
    try (GivenFailures given =
        new GivenFailures(target, TargetOptions.reader(invocation), Optional.empty())) {
      for (Path file : files) {
        Optional<String> fault = given.replay(file);
        String line = file + ": " + fault.map(words -> "the solver " + words).orElse("ok");
        terminal.print(TerminalText.oneLine(line) + "\n");
        terminal.out().flush();
        code = fault.isPresent() ? FAILURE : code;
      }
    }
    return code;
  }
}
