package org.yicun.internal.server;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects a reply and its warnings. It is sent whole, so that a late error still has a status. */
final class ReplyBody {
  private static final int MOST_BYTES = 64_000_000;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 12);
  private final Set<String> warnings = new LinkedHashSet<>();

  void add(CharSequence text) {
    requireRoom(text.length());
    bytes.writeBytes(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Fails unless there is room for so much more. */
  void requireRoom(long more) {
    if (bytes.size() + more > MOST_BYTES) {
      throw Refusal.tooLarge("the reply", MOST_BYTES, "bytes");
    }
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  Reply as(String type) {
    return new Reply(200, type, bytes.toByteArray(), List.copyOf(warnings));
  }
}
