package org.yicun.internal.spark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.util.ShutdownHookManager;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.yicun.data.YicunException;
import org.yicun.internal.pipeline.Engine;
import org.yicun.internal.pipeline.Engines;

/**
 * The pipelines that are started in this JVM. They outlive the tasks, which is what keeps their
 * models loaded. One that no task uses is closed when it is no longer among the few that were used
 * last, or when the JVM ends.
 *
 * <p>A pipeline that allows only one instance is closed at the end of each task instead. It usually
 * holds a writer, whose output must be complete when the action returns.
 */
final class ExecutorCache {
  /** Enough to alternate between the pipelines of several languages. */
  private static final int KEPT = 4;

  private static final Logger LOG = LoggerFactory.getLogger(ExecutorCache.class);

  /** From the least recently used to the most. It also guards every count of users. */
  private static final Map<UUID, Entry> STARTED = new LinkedHashMap<>();

  static {
    // Spark's own hook runs this, before it closes the file systems that a writer may need.
    ShutdownHookManager.get().addShutdownHook(() -> trim(0), FileSystem.SHUTDOWN_HOOK_PRIORITY + 1);
  }

  private ExecutorCache() {}

  /**
   * Returns a spec's pipeline, which the caller must close.
   *
   * @throws YicunException if it does not start
   */
  static Entry acquire(PipelineSpec spec) {
    Entry entry;
    synchronized (STARTED) {
      entry = STARTED.remove(spec.key());
      if (entry == null) {
        entry = new Entry(spec);
      }
      STARTED.put(spec.key(), entry);
      entry.users++;
    }
    try {
      trim(KEPT);
      entry.engines();
      return entry;
    } catch (RuntimeException | Error e) {
      entry.close();
      throw e;
    }
  }

  private static void trim(int kept) {
    List<Entry> unused;
    synchronized (STARTED) {
      unused =
          STARTED.values().stream()
              .limit(Math.max(0, STARTED.size() - kept))
              .filter(entry -> entry.users == 0)
              .toList();
      STARTED.values().removeAll(unused);
    }
    unused.forEach(Entry::evict);
  }

  /** One pipeline, with an engine for each task that runs it at the same time. */
  static final class Entry implements AutoCloseable {
    private final PipelineSpec spec;
    private @Nullable Engines engines;
    private int users;

    private Entry(PipelineSpec spec) {
      this.spec = spec;
    }

    /** Lends an engine. Tasks take turns if a component allows only one instance. */
    <T> T with(Function<Engine, T> work) {
      if (spec.singleThreaded() == null) {
        return engines().with(work);
      }
      synchronized (this) {
        return engines().with(work);
      }
    }

    private synchronized Engines engines() {
      if (engines == null) {
        engines = new Engines(spec.unpack());
        LOG.info("Started the pipeline {}", spec.name());
      }
      return engines;
    }

    private synchronized void stop() {
      Engines started = engines;
      engines = null;
      if (started != null) {
        started.close();
      }
    }

    /** Whoever happens to evict a pipeline has nothing to do with its failures. */
    private void evict() {
      try {
        stop();
      } catch (RuntimeException | Error e) {
        LOG.error("{}", Engine.describe(spec.name(), e));
      }
    }

    @Override
    public void close() {
      synchronized (STARTED) {
        users--;
      }
      if (spec.singleThreaded() != null) {
        stop();
      }
      trim(KEPT);
    }
  }
}
