package org.yicun.internal.pipeline;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.yicun.data.YicunException;

/** The engines of one pipeline: as many as have been in use at once. */
public final class Engines implements AutoCloseable {
  private final Pipeline pipeline;
  private final Queue<Engine> idle = new ConcurrentLinkedQueue<>();

  /** Starts the first engine, so that a mistake in the pipeline shows at once. */
  public Engines(Pipeline pipeline) {
    this.pipeline = pipeline;
    idle.add(pipeline.start());
  }

  /** Lends an engine to a function. Any number of threads may call this. */
  public <T> T with(Function<Engine, T> work) {
    Engine engine = Objects.requireNonNullElseGet(idle.poll(), pipeline::start);
    try {
      return work.apply(engine);
    } finally {
      idle.add(engine);
    }
  }

  /** Closes every engine, since each may hold a writer, and then throws the first failure. */
  @Override
  public void close() {
    YicunException first = null;
    for (Engine engine = idle.poll(); engine != null; engine = idle.poll()) {
      try {
        engine.close();
      } catch (YicunException e) {
        first = first == null ? e : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
