package org.yicun.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.yicun.internal.format.SentenceIds;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;

/**
 * Runs steps over inputs. One job takes a batch through all the steps, and the results come in the
 * inputs' order. It numbers the sentences that are cut from text, and gives each warning once.
 */
public final class Driver {
  private final List<Step> steps;
  private final Consumer<String> warnings;
  private final OrderedJobs<List<Sentence>> jobs;

  /** Prepares to hand each finished batch to a sink, on the thread that adds the inputs. */
  public Driver(
      List<Step> steps, Workers workers, Consumer<String> warnings, Consumer<List<Sentence>> sink) {
    checkOrder(steps);
    Set<String> given = ConcurrentHashMap.newKeySet();
    SentenceIds ids = new SentenceIds();
    this.steps = steps;
    this.warnings =
        warning -> {
          if (given.add(warning)) {
            warnings.accept(warning);
          }
        };
    this.jobs =
        workers.ordered(
            batch ->
                sink.accept(
                    batch.stream()
                        .map(s -> s.has(Layer.TEXT) && s.header().id() == null ? ids.add(s) : s)
                        .toList()));
  }

  /** A layer that no step adds may come with the input, but not one that a later step adds. */
  private static void checkOrder(List<Step> steps) {
    Set<Layer> added = EnumSet.noneOf(Layer.class);
    Set<Layer> given = EnumSet.noneOf(Layer.class);
    for (Step step : steps) {
      if (!Collections.disjoint(given, step.layers().adds())) {
        throw new IllegalArgumentException(step + " comes after a step that needs it");
      }
      added.addAll(step.layers().adds());
      step.layers().needs().stream().filter(layer -> !added.contains(layer)).forEach(given::add);
    }
  }

  /** Reads an input to its end. Its last batches may still be in progress afterwards. */
  public void add(SentenceReader input) {
    for (Context context = new Context(warnings); submit(input, context); ) {
      context = context.next();
    }
  }

  /** Waits until all that was added has reached the sink. More may be added afterwards. */
  public void finish() {
    jobs.finish();
  }

  private boolean submit(SentenceReader input, Context context) {
    List<Sentence> batch = Context.nextBatch(input);
    if (!batch.isEmpty()) {
      jobs.submit(
          () -> {
            try {
              return context.run(steps, batch);
            } finally {
              context.finish();
            }
          });
    }
    return !batch.isEmpty();
  }

  /** Returns the result for an input that is in memory, from the calling thread. */
  public static List<Sentence> run(
      List<Step> steps, List<Sentence> input, Consumer<String> warnings) {
    return run(steps, input, Workers.CALLER, warnings);
  }

  /** Does the same on some threads. */
  public static List<Sentence> run(
      List<Step> steps, List<Sentence> input, Workers workers, Consumer<String> warnings) {
    List<Sentence> done = new ArrayList<>(input.size());
    Driver driver = new Driver(steps, workers, warnings, done::addAll);
    driver.add(SentenceReader.of(input));
    driver.finish();
    return done;
  }

  /** Returns a reader of the results, which does a batch's work when it is asked for the batch. */
  public static SentenceReader stream(
      List<Step> steps, SentenceReader input, Consumer<String> warnings) {
    Deque<Sentence> ready = new ArrayDeque<>();
    Driver driver = new Driver(steps, Workers.CALLER, warnings, ready::addAll);
    Context context = new Context(driver.warnings);
    return () -> {
      boolean more = true;
      while (ready.isEmpty() && more) {
        more = driver.submit(input, context);
      }
      return ready.poll();
    };
  }
}
