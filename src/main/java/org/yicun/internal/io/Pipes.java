package org.yicun.internal.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a reader that has left, as {@code head} does, from other failures to write. */
public final class Pipes {
  private Pipes() {}

  /**
   * Tells whether a write failed because its pipe is closed. Java gives only the C library's
   * message, in the user's language, so this compares it with that of a pipe closed on purpose.
   */
  public static boolean isClosed(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    // Windows says "The pipe is being closed", but makes Java's pipes of sockets.
    return message.toLowerCase(Locale.ROOT).contains("pipe") || message.equals(closedPipeMessage());
  }

  private static @Nullable String closedPipeMessage() {
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return null;
    } catch (IOException e) {
      return e.getMessage();
    }
  }
}
