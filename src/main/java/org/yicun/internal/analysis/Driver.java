package org.yicun.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
  private final OrderedJobs<Supplier<List<Sentence>>> jobs;

  /** The sentences that have been read for the next batches. */
  private Window unsent = new Window();

  /** The context of the next batch. */
  private Context context;

  /** Holds sentences back until their language is known, if the steps ask for that. */
  private @Nullable DocumentLanguages languages;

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
    this.context = new Context(this.warnings);
    this.jobs =
        workers.ordered(
            due ->
                sink.accept(
                    due.get().stream()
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
    startInput();
    boolean more = true;
    while (more) {
      more = submitNext(input);
    }
  }

  /**
   * Waits until all that has been read has reached the sink. More may be added afterwards, and an
   * input that pauses may call this while it is being added.
   */
  public void finish() {
    if (languages != null) {
      languages.flush();
    }
    submitUnsent();
    jobs.finish();
  }

  private void startInput() {
    context = new Context(warnings);
    languages =
        steps.contains(LanguageStep.DETECTING) ? new DocumentLanguages(this::take, warnings) : null;
  }

  /** Reads a sentence, and starts the jobs that are due. Returns false at the end of the input. */
  private boolean submitNext(SentenceReader input) {
    Sentence sentence = input.next();
    if (sentence == null) {
      if (languages != null) {
        languages.end();
      }
      submitUnsent();
    } else if (languages == null) {
      take(sentence);
    } else {
      languages.add(sentence);
    }
    return sentence != null;
  }

  private void take(Sentence sentence) {
    unsent.add(sentence);
    if (unsent.isFull()) {
      submitUnsent();
    }
  }

  private void submitUnsent() {
    Window window = unsent;
    unsent = new Window();
    for (List<Sentence> batch : window.batches()) {
      Context own = context;
      context = own.next();
      jobs.submit(
          () -> {
            try {
              List<Sentence> result = own.run(steps, batch);
              return () -> window.finish(batch.get(0).language(), result);
            } finally {
              own.finish();
            }
          });
    }
  }

  /**
   * Returns the result for an input that is in memory, from the calling thread or the workers that
   * are lent to it. The warnings come on the calling thread, at the end.
   */
  public static List<Sentence> run(
      List<Step> steps, List<Sentence> input, Consumer<String> warnings) {
    Queue<String> given = new ConcurrentLinkedQueue<>();
    try {
      return run(steps, input, Workers.lent(), given::add);
    } finally {
      given.forEach(warnings);
    }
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
    driver.startInput();
    return () -> {
      boolean more = true;
      while (ready.isEmpty() && more) {
        more = driver.submitNext(input);
      }
      return ready.poll();
    };
  }
}
