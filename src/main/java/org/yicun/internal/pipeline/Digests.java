package org.yicun.internal.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Locations;

/** SHA-256 in hexadecimal, as {@code sha256sum} prints it. */
public final class Digests {
  private Digests() {}

  /** Returns the digest of a text in UTF-8. */
  public static String of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the digest of some bytes. */
  public static String of(byte[] bytes) {
    return HexFormat.of().formatHex(start().digest(bytes));
  }

  /** Returns the digest of a file's content. */
  public static String of(Path file) {
    return Failures.read(file, () -> of(Files.newInputStream(file)));
  }

  /** Returns the digest of a resource's content. */
  static String of(URL resource) {
    return Failures.read(resource, () -> of(Locations.open(resource)));
  }

  /** Returns the digest of the rest of a stream, and closes it. */
  public static String of(InputStream stream) throws IOException {
    MessageDigest digest = start();
    try (stream) {
      stream.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest start() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
