package org.hardsat.study.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import org.hardsat.store.Json;
import org.jspecify.annotations.Nullable;

/** Names content by its SHA-256. */
final class Digests {
  private Digests() {}

  static String of(Map<String, ? extends @Nullable Object> json) {
    return HexFormat.of().formatHex(sha256().digest(Json.line(json)), 0, 8);
  }

  /** Returns that of a file's bytes, or nothing if it cannot be read. */
  static String of(Path file) {
    try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), sha256())) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException unreadable) {
      // Reading it as a formula gives the row with the reason.
      return "";
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
