package org.hardsat.cert.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hardsat.cnf.DeadlineException;
import org.hardsat.cnf.Formula;
import org.hardsat.cnf.RandomSource;
import org.hardsat.extension.Fields;
import org.hardsat.solver.testkit.SmallFormulas;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TreeCheckerTest {
  private static final String START = "hardsat-certificate 2\nproof all\n";
  private static final String REFUTATION = START + "tree 0\n";

  /** Any decision on variable 1 or 2 gives a conflict, and no other does. */
  private static final Formula SQUARE =
      Formula.of(Formula.MAX_VARS, new int[][] {{1, 2}, {1, -2}, {-1, 2}, {-1, -2}});

  private final ExecutorService pool = Executors.newFixedThreadPool(3);
  private final List<Workers> teams =
      List.of(Workers.NONE, new Workers(pool, 3), new Workers(neverStarted -> {}, 2));

  @AfterEach
  void stopThePool() {
    pool.shutdownNow();
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** Returns the first fault, or nothing, which must be the same with any workers. */
  private String fault(Formula formula, String certificate) throws IOException {
    List<String> faults = new ArrayList<>();
    for (Workers workers : teams) {
      faults.add(
          Claims.unproved(formula, Fields.empty(), bytes(certificate), workers)
              .getOrDefault(Claims.CERTIFICATE, ""));
    }
    assertThat(faults).containsOnly(faults.get(0));
    return faults.get(0);
  }

  private static String noConflict(long line, long leaf) {
    return "line %s of the certificate: unit propagation reaches no conflict at leaf %s of the tree"
        .formatted(line, leaf);
  }

  /** A proof of random trees, a leaf on each line, and its first fault by plain propagation. */
  private static final class RandomProof {
    final StringBuilder text = new StringBuilder(START);
    String fault = "";
    int leaves;

    private final RandomSource random;
    private final int vars;
    private final int careless;
    private final List<int[]> held = new ArrayList<>();
    private int line = 3;

    /** One node in {@code careless} is made a leaf with no regard for the truth. */
    RandomProof(Formula formula, RandomSource random, int careless) {
      this.random = random;
      this.vars = formula.vars();
      this.careless = careless;
      IntStream.range(0, formula.clauses()).forEach(c -> held.add(formula.clause(c)));
    }

    void prove(int[] lemma) {
      text.append("tree ");
      IntStream.of(lemma).forEach(literal -> text.append(literal).append(' '));
      text.append("0\n");
      line++;
      leaves = 0;
      grow(lemma, IntStream.rangeClosed(1, vars).toArray());
      held.add(lemma);
    }

    private void grow(int[] falsified, int[] undecided) {
      boolean conflict = RupCheckerTest.propagatesToConflict(held, falsified);
      if (undecided.length == 0 || random.nextInt(careless) < (conflict ? careless * 0.8 : 1)) {
        leaves++;
        fault = fault.isEmpty() && !conflict ? noConflict(line, leaves) : fault;
        text.append("0\n");
        line++;
        return;
      }
      int variable = undecided[random.nextInt(undecided.length)];
      int literal = random.nextBoolean() ? variable : -variable;
      text.append(literal).append(' ');
      for (int decided : new int[] {literal, -literal}) {
        grow(
            IntStream.concat(IntStream.of(falsified), IntStream.of(-decided)).toArray(),
            IntStream.of(undecided).filter(v -> v != variable).toArray());
      }
    }
  }

  @Test
  void acceptsExactlyWhatPlainPropagationDoes() throws IOException {
    RandomSource random = RandomSource.of(1);
    int accepted = 0;
    for (Formula formula : SmallFormulas.sample(1, 1500, 8)) {
      RandomProof proof = new RandomProof(formula, random, 30);
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        proof.prove(RupCheckerTest.clause(formula, random));
      }
      assertThat(fault(formula, proof.text + "end\n"))
          .as("%s\n%s", formula, proof.text)
          .isEqualTo(proof.fault);
      accepted += proof.fault.isEmpty() ? 1 : 0;
    }
    assertThat(accepted).isBetween(200, 1300);
  }

  @Test
  void threadsAgreeOnLargeTreesOverWideClauses() throws IOException {
    RandomSource random = RandomSource.of(2);
    Formula.Builder builder = Formula.builder(23);
    SmallFormulas.uniform(random, 23, 1200, 6).writeTo(builder);
    Formula formula = builder.add(1, 2).add(3, -4, 5).build();
    Formula watched = formula.with(ClauseCounters.MAX_VARS + 1, 1);
    for (int careless : new int[] {1_000_000, 3000}) {
      RandomProof proof = new RandomProof(formula, random, careless);
      proof.prove(new int[0]);
      assertThat(proof.leaves).isGreaterThan(3 * TreeReader.LEAVES_PER_CHUNK);
      assertThat(fault(formula, proof.text + "end\n")).isEqualTo(proof.fault);
      assertThat(fault(watched, proof.text + "end\n")).isEqualTo(proof.fault);
    }
  }

  /** Returns a refutation of the square, with two leaves on each of 2^levels lines. */
  private static List<String> bush(int levels) {
    if (levels == 0) {
      return new ArrayList<>(List.of("1 0 0"));
    }
    List<String> lines = bush(levels - 1);
    lines.addAll(List.copyOf(lines));
    lines.set(0, (Formula.MAX_VARS - levels) + " " + lines.get(0));
    return lines;
  }

  @Test
  void theFirstFaultInTheFileIsReported() throws IOException {
    assertThat(fault(SQUARE, REFUTATION + String.join("\n", bush(13)) + "\nend\n")).isEmpty();
    for (int first : new int[] {0, 255, 256, 3000, 8191}) {
      List<String> lines = bush(13);
      for (int at = first; at < lines.size(); at += 100) {
        lines.set(at, lines.get(at).replace("1 0 0", "3 0 0"));
      }
      for (int kept : new int[] {first + 1, lines.size()}) {
        assertThat(fault(SQUARE, REFUTATION + String.join("\n", lines.subList(0, kept))))
            .isEqualTo(noConflict(4 + first, 2 * first + 1));
      }
    }
  }

  @Test
  void textThatIsNoTreeIsRefusedWithItsLine() throws IOException {
    String[][] cases = {
      {"1 0\nend\n", "5: the tree is cut short"},
      {"1\n0", "5: the tree is cut short"},
      {"1 0 0 0\nend\n", "4: more text than this kind of line has"},
      {"1 0\n-1 0 0\nend\n", "5: variable 1 is decided twice on a path of the tree"},
      {"1 65537 0 0 65537 1 0", "4: variable 1 is decided twice on a path of the tree"},
      {"1 0 -0\nend\n", "4: expected a number from -250000000 to 250000000"},
      {"1 0 0\n", "5: the proof has no 'end'"}
    };
    for (String[] given : cases) {
      assertThat(fault(SQUARE, REFUTATION + given[0]))
          .isEqualTo("line " + given[1].replaceFirst(":", " of the certificate:"));
    }
    assertThat(fault(SQUARE, START + "tree 0 1 0 0\nend\n")).startsWith("line 3 ");
  }

  @Test
  void version1HasNoTree() throws IOException {
    String certificate = REFUTATION + "1 0 0\nend\n";
    assertThat(Claims.unproved(SQUARE, Fields.of("sat", false), bytes(certificate))).isEmpty();
    assertThat(fault(SQUARE, certificate.replace("certificate 2", "certificate 1")))
        .isEqualTo("line 3 of the certificate: version 1 has no 'tree'");
  }

  @Test
  void aPathMayBeAsLongAsTheLimitAndNoLonger() throws IOException {
    int limit = TreeReader.MAX_DEPTH;
    String path =
        IntStream.rangeClosed(1, limit).mapToObj(v -> v + "\n").collect(Collectors.joining());
    assertThat(fault(SQUARE, REFUTATION + path + "0\n".repeat(limit + 1) + "end\n")).isEmpty();
    assertThat(fault(SQUARE, REFUTATION + path + "99999 0"))
        .startsWith("line " + (4 + limit) + " of the certificate: a tree above the limit of 65536");
  }

  @Test
  void aFailedReadIsNoVerdict() throws IOException {
    String half = REFUTATION + String.join("\n", bush(13).subList(0, 5000));
    InputStream broken = InputStream.nullInputStream();
    broken.close();
    for (Workers workers : teams) {
      InputStream in = new SequenceInputStream(bytes(half), broken);
      assertThatThrownBy(() -> Claims.unproved(SQUARE, Fields.empty(), in, workers))
          .isInstanceOf(IOException.class);
    }
  }

  /** The lines of a valid tree with 2^61 leaves. It opens a latch once some have been read. */
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes no iterator.
  private static final class EndlessTree implements Enumeration<InputStream> {
    final CountDownLatch underWay = new CountDownLatch(10_000);
    private long lines;

    @Override
    public boolean hasMoreElements() {
      return true;
    }

    @Override
    public InputStream nextElement() {
      StringBuilder text = new StringBuilder(lines == 0 ? REFUTATION : "");
      for (int level = Math.min(60, Long.numberOfTrailingZeros(lines++)); level > 0; level--) {
        text.append(2 + level).append(' ');
      }
      underWay.countDown();
      return bytes(text + "1 0 0\n");
    }
  }

  @Test
  void anInterruptOfTheReaderStopsEveryThread() throws InterruptedException {
    EndlessTree tree = new EndlessTree();
    InputStream text = new SequenceInputStream(tree);
    ExecutorService reader = Executors.newSingleThreadExecutor();
    Future<?> check =
        reader.submit(() -> Claims.unproved(SQUARE, Fields.empty(), text, new Workers(pool, 3)));
    assertThat(tree.underWay.await(1, TimeUnit.MINUTES)).isTrue();
    reader.shutdownNow();
    assertThatThrownBy(check::get).hasCauseInstanceOf(DeadlineException.class);
    pool.shutdown();
    assertThat(pool.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
  }
}
