package org.yicun.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A pipe whose writer may wait for an answer before it writes more. {@link #available} is 0 only
 * while the input pauses, so whatever looks ahead can stop there, through any buffers.
 */
public final class LiveInput extends InputStream {
  /** The format and the tagset are judged on what comes before the first pause. */
  private static final long FIRST_PAUSE_MILLIS = 500;

  private static final long PAUSE_MILLIS = 10;
  private static final int CHUNK_SIZE = 1 << 16;

  private final InputStream in;
  private final Runnable atPause;
  private byte[] chunk = {};
  private int position;
  private boolean ended;
  private @Nullable FutureTask<byte[]> coming;
  private boolean isPausing;
  private long pauseMillis = FIRST_PAUSE_MILLIS;

  /** Takes over a stream. The reading thread runs an action before it waits out a pause. */
  public LiveInput(InputStream in, Runnable atPause) {
    this.in = in;
    this.atPause = atPause;
  }

  /**
   * Reads up to a number of bytes from a stream that draws on a live input. It returns fewer at a
   * pause, and -1 at the end.
   */
  public static int readUntilPause(InputStream stream, byte[] into, int start, int length)
      throws IOException {
    int count = 0;
    do {
      int read = stream.read(into, start + count, length - count);
      if (read < 0) {
        return count == 0 ? -1 : count;
      }
      count += read;
    } while (count < length && stream.available() > 0);
    return count;
  }

  /** Waits a moment for more. The end counts as available, since reading it takes no time. */
  @Override
  public int available() throws IOException {
    if (position == chunk.length && !ended) {
      isPausing = !receive(isPausing ? 0 : pauseMillis);
      pauseMillis = isPausing && chunk.length > 0 ? PAUSE_MILLIS : pauseMillis;
    }
    return ended ? 1 : chunk.length - position;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int start, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (available() == 0) {
      atPause.run();
      isPausing = !receive(Long.MAX_VALUE);
    }
    int count = Math.min(length, chunk.length - position);
    System.arraycopy(chunk, position, into, start, count);
    position += count;
    return ended ? -1 : count;
  }

  /** Takes the next chunk or the end, and tells whether that came in time. */
  private boolean receive(long millis) throws IOException {
    if (coming == null) {
      coming = new FutureTask<>(this::readChunk);
      if (in.available() > 0) {
        coming.run();
      } else {
        // Only a read tells a pause from the end, and it has no time limit.
        Thread reader = new Thread(coming, "live input");
        reader.setDaemon(true);
        reader.start();
      }
    }
    try {
      chunk = coming.get(millis, TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    coming = null;
    position = 0;
    ended = chunk.length == 0;
    return true;
  }

  private byte[] readChunk() throws IOException {
    byte[] bytes = new byte[CHUNK_SIZE];
    return Arrays.copyOf(bytes, Math.max(0, in.read(bytes)));
  }

  /** A stream that is being read is left open, since closing it may wait for that read. */
  @Override
  public void close() throws IOException {
    if (coming == null) {
      in.close();
    }
  }
}
