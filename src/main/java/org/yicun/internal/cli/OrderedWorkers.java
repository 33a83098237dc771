package org.yicun.internal.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;

/** Runs jobs on several threads and hands over their results in order, with few in memory. */
final class OrderedWorkers<T> implements AutoCloseable {
  private static final int JOBS_PER_THREAD = 4;

  private final @Nullable ExecutorService pool;
  private final Deque<Future<T>> pending = new ArrayDeque<>();
  private final int mostPending;
  private final Consumer<T> sink;

  /** With one thread, every job runs on the caller's. */
  OrderedWorkers(int threads, Consumer<T> sink) {
    this.pool = threads > 1 ? Executors.newFixedThreadPool(threads) : null;
    this.mostPending = threads * JOBS_PER_THREAD;
    this.sink = sink;
  }

  void submit(Supplier<T> job) {
    if (pool == null) {
      sink.accept(job.get());
      return;
    }
    pending.add(pool.submit(job::get));
    while (pending.size() >= mostPending || (!pending.isEmpty() && pending.element().isDone())) {
      handOver();
    }
  }

  /** Waits for every job. */
  void finish() {
    while (!pending.isEmpty()) {
      handOver();
    }
  }

  private void handOver() {
    try {
      sink.accept(pending.remove().get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new YicunException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
