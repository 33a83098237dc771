package org.yicun.internal.analysis;

import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The threads of one command, which all its stages share. */
public final class Workers implements AutoCloseable {
  /** The calling thread alone. */
  public static final Workers CALLER = new Workers(1);

  private static final int JOBS_PER_THREAD = 4;

  private static final ThreadLocal<Workers> LENT = new ThreadLocal<>();

  private final int threads;
  private final @Nullable ExecutorService pool;

  /** With one thread, every job runs on the caller's. */
  public Workers(int threads) {
    this.threads = threads;
    this.pool = threads > 1 ? Executors.newFixedThreadPool(threads) : null;
  }

  /**
   * Does some work on this thread, during which {@link Driver#run} uses these workers. UIMA has no
   * other way to hand them to an annotator.
   */
  public <T> T lendTo(Supplier<T> work) {
    LENT.set(this);
    try {
      return work.get();
    } finally {
      LENT.remove();
    }
  }

  /** Returns the workers that are lent to this thread, or else {@link #CALLER}. */
  static Workers lent() {
    return Objects.requireNonNullElse(LENT.get(), CALLER);
  }

  /** Starts a stage whose results go to a sink, on the thread that submits its jobs. */
  public <T> OrderedJobs<T> ordered(Consumer<T> sink) {
    return new OrderedJobs<>(pool, threads * JOBS_PER_THREAD, sink);
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
