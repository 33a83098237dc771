package org.yicun.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Recognizes gzip by its first bytes, whatever the file is called. */
public final class Gzip {
  private static final int BUFFER_SIZE = 1 << 16;

  private Gzip() {}

  /** Returns a stream's content, decompressed if it is compressed. */
  public static InputStream unwrap(InputStream stream) throws IOException {
    InputStream whole = new BufferedInputStream(stream);
    whole.mark(2);
    byte[] start = whole.readNBytes(2);
    whole.reset();
    if (start.length < 2 || start[0] != 0x1F || start[1] != (byte) 0x8B) {
      return whole;
    }
    // Java looks for a further gzip member only if bytes are "available", which a pipe may deny.
    InputStream alwaysAvailable =
        new BufferedInputStream(whole) {
          @Override
          public synchronized int available() {
            return 1;
          }
        };
    return new GZIPInputStream(alwaysAvailable, BUFFER_SIZE);
  }
}
