package org.yicun.internal.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Runs numbered tasks on a fixed number of threads, of which the caller's is one. */
public final class Parallel implements AutoCloseable {
  private final int threads;
  private final ExecutorService pool =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "yicun-worker");
            thread.setDaemon(true);
            return thread;
          });

  /** Prepares so many threads; they start when they are first needed. */
  public Parallel(int threads) {
    this.threads = threads;
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Runs the tasks from 0 below the count, and returns when all are done or one has thrown. */
  public void run(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      others.add(CompletableFuture.runAsync(work, pool));
    }
    work.run();
    others.forEach(CompletableFuture::join);
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
