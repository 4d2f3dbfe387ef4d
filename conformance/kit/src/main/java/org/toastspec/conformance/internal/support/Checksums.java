package org.toastspec.conformance.internal.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 in hexadecimal, and a quicker digest. */
public final class Checksums {
  private Checksums() {}

  /** A short checksum of some texts, for use as a file name. */
  public static String key(String... parts) {
    return HexFormat.of()
        .formatHex(
            sha256().digest(String.join("\0", parts).getBytes(StandardCharsets.UTF_8)), 0, 12);
  }

  public static String ofFile(Path file) {
    MessageDigest digest = sha256();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        digest.update(buffer, 0, read);
      }
    } catch (IOException e) {
      throw new ToolException("cannot read " + file + ": " + e, e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Adds a value to a quick digest of 64 bits, which is for telling runs apart. */
  public static long mix(long digest, long value) {
    long mixed = (digest ^ value) * 0x9E3779B97F4A7C15L + 1;
    return mixed ^ (mixed >>> 29);
  }

  /** The quick digest of a text. */
  public static long digestOf(String text) {
    return text.chars().asLongStream().reduce(0, Checksums::mix);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
