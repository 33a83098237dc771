package org.yicun.internal.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.pipeline.batch.BatchRun;

/** Shows how far a batch is: as a bar at a terminal, and otherwise as a line now and then. */
final class RunProgress implements BatchRun.Listener, AutoCloseable {
  private static final long NANOS_PER_LINE = TimeUnit.SECONDS.toNanos(10);

  private final Console console;
  private final int documents;
  private final long bytes;
  private final @Nullable ProgressBar bar;
  private final long start = System.nanoTime();
  private long nextLine = start + NANOS_PER_LINE / 10;
  private boolean spoke;
  private int documentsEnded;
  private long bytesEnded;
  private long words;

  RunProgress(Console console, int documents, long bytes) {
    this.console = console;
    this.documents = documents;
    this.bytes = bytes;
    this.bar =
        console.interactive() && documents > 0
            ? ConsoleProgress.bar(console, "", documents).hideEta().build()
            : null;
  }

  @Override
  public synchronized void ended(long documentBytes, long documentWords) {
    documentsEnded++;
    bytesEnded += documentBytes;
    words += documentWords;
    long now = System.nanoTime();
    if (bar != null) {
      bar.step().setExtraMessage(outlook(now));
    } else if (isTimeForLine(now)) {
      spoke = true;
      nextLine = now + NANOS_PER_LINE;
      console
          .err()
          .printf(Locale.ROOT, "%d of %d documents, %s%n", documentsEnded, documents, outlook(now));
    }
  }

  /** The first estimate waits for a second or a tenth of the input; an earlier one is far off. */
  private boolean isTimeForLine(long now) {
    boolean due = now - nextLine >= 0 || (!spoke && 10 * bytesEnded >= bytes);
    return due && documentsEnded < documents;
  }

  /** The time left is judged by bytes, since documents differ in size. */
  private String outlook(long now) {
    Duration left =
        Duration.ofNanos(
            (long) ((double) (now - start) * (bytes - bytesEnded) / Math.max(1, bytesEnded)));
    return String.format(
        Locale.ROOT,
        "%.0f words/s, %d:%02d:%02d left",
        words * 1e9 / (now - start),
        left.toHours(),
        left.toMinutesPart(),
        left.toSecondsPart());
  }

  /** Returns the words, the time and the speed of the run so far. */
  synchronized String totals() {
    double seconds = (System.nanoTime() - start) / 1e9;
    return String.format(
        Locale.ROOT, "%d words in %.1f s, %.0f words/s", words, seconds, words / seconds);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
