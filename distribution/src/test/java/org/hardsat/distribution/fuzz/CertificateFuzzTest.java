package org.hardsat.distribution.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hardsat.cert.evidence.Claims;
import org.hardsat.extension.Fields;
import org.junit.jupiter.api.Test;

/** Whatever a certificate says, each claim that the checker lets pass is true by brute force. */
class CertificateFuzzTest {
  @Test
  void generatedCertificatesAndProofs() throws InterruptedException {
    Map<String, Long> counts =
        Fuzz.run(
            "certificates, generated",
            1500,
            fuzz -> {
              Forger forger = new Forger(fuzz);
              judge(fuzz, forger.formula(), forger.certificate().getBytes(ISO_8859_1));
            });
    Models none = new Models(0, List.of());
    assertThat(counts).containsKeys(none.claims(none).asMap().keySet().toArray(String[]::new));
    assertThat(counts).containsKeys("trees accepted", "trees refused");
    assertThat(counts).containsKeys("changes accepted", "changes refused");
  }

  @Test
  void mutatedCertificatesAndProofs() throws InterruptedException {
    Fuzz.run(
        "certificates, mutated",
        1500,
        fuzz -> {
          Forger forger = new Forger(fuzz);
          judge(fuzz, forger.formula(), fuzz.mutate(forger.certificate().getBytes(ISO_8859_1)));
        });
  }

  private static void judge(Fuzz fuzz, Models formula, byte[] certificate) throws IOException {
    String text = new String(certificate, ISO_8859_1);
    fuzz.given(formula.formula() + "\n" + text);
    boolean faultless = unproved(formula, Fields.empty(), certificate).isEmpty();
    fuzz.count(faultless ? Fuzz.ACCEPTED : Fuzz.REFUSED);
    if (text.contains("tree")) {
      fuzz.count(faultless ? "trees accepted" : "trees refused");
    }
    if (text.contains(" with ")) {
      fuzz.count(faultless ? "changes accepted" : "changes refused");
    }
    Fields truth = formula.claims(faultless ? source(formula, text) : formula);
    for (Fields row : List.of(truth, lies(fuzz, truth), lies(fuzz, truth))) {
      Map<String, String> unproved = unproved(formula, row, certificate);
      assertThat(faultless || !unproved.isEmpty()).as("a fault is reported").isTrue();
      for (String key : Claims.of(row)) {
        boolean isTrue = row.get(key).equals(truth.get(key));
        // A certificate with a fault fails anyway, and its source may have been read only in part.
        if (!isTrue && (faultless || !key.startsWith("source."))) {
          assertThat(unproved).as("%s", row).containsKey(key);
          fuzz.count("false claims refused");
        } else if (isTrue && faultless && !unproved.containsKey(key)) {
          fuzz.count(key);
          fuzz.count("true claims proved");
        }
      }
    }
  }

  private static Map<String, String> unproved(Models formula, Fields row, byte[] certificate)
      throws IOException {
    return Claims.unproved(formula.formula(), row, new ByteArrayInputStream(certificate));
  }

  private static Models source(Models formula, String certificate) {
    List<int[]> clauses = new ArrayList<>(formula.clauses());
    for (String line : certificate.split("\n", -1)) {
      String[] words = line.strip().split("\\s+", -1);
      if (words[0].equals("source")) {
        int[] numbers = Stream.of(words).skip(1).mapToInt(Integer::parseInt).toArray();
        clauses.add(numbers[0] - 1, Arrays.copyOfRange(numbers, 1, numbers.length - 1));
      }
    }
    return new Models(formula.vars(), clauses);
  }

  /** Returns a row whose every value is a near miss. */
  private static Fields lies(Fuzz fuzz, Fields truth) {
    Map<String, Object> lies = new HashMap<>();
    truth.asMap().forEach((key, value) -> lies.put(key, lie(fuzz, key, value)));
    return Fields.copyOf(lies);
  }

  private static Object lie(Fuzz fuzz, String key, Object value) {
    int step = fuzz.oneIn(2) ? 1 : -1;
    if (value instanceof Boolean truth) {
      return !truth;
    } else if (value instanceof Long number) {
      return number + step;
    } else if (value instanceof Double level) {
      return level + step / (1.0 + fuzz.below(8));
    } else if (value instanceof List<?> literals && !literals.isEmpty()) {
      List<Object> fewer = new ArrayList<>(literals);
      fewer.remove(fuzz.below(fewer.size()));
      return fuzz.oneIn(5) ? null : fewer;
    } else if (key.equals("backbone.literals")) {
      return value == null ? List.of() : List.of(step);
    }
    return value instanceof String hash ? hash.substring(1) + "x" : (Object) fuzz.below(2);
  }
}
