package org.yicun.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tagset.Tagsets;

/** Takes one batch through some steps, and gives them what they know of the batch's input. */
public final class Context {
  /** The words in a batch. It is more than the sample on which an input's tags are judged. */
  public static final int WORDS = 3 * Tagsets.SAMPLE_SIZE;

  private static final int CHARACTERS_IN_A_WORD = 5;

  private final Consumer<String> warnings;
  private final Map<Step, CompletableFuture<Object>> judgements;
  private final CompletableFuture<?> earlierBatches;
  private final CompletableFuture<Void> done = new CompletableFuture<>();

  /** Creates the context of an input's first batch. */
  public Context(Consumer<String> warnings) {
    // A judgement must not keep the models of a language loaded.
    this(
        warnings,
        Collections.synchronizedMap(new WeakHashMap<>()),
        CompletableFuture.completedFuture(null));
  }

  private Context(
      Consumer<String> warnings,
      Map<Step, CompletableFuture<Object>> judgements,
      CompletableFuture<?> earlierBatches) {
    this.warnings = warnings;
    this.judgements = judgements;
    this.earlierBatches = earlierBatches;
  }

  /** Returns the context of the next batch, which may have to wait until this one is finished. */
  public Context next() {
    return new Context(warnings, judgements, CompletableFuture.allOf(earlierBatches, done));
  }

  /** Says that the batch is through, or has failed. */
  public void finish() {
    done.complete(null);
  }

  /** Reads the next batch of an input, which is empty at its end. */
  public static List<Sentence> nextBatch(SentenceReader input) {
    List<Sentence> batch = new ArrayList<>();
    for (int words = 0; words < WORDS; ) {
      Sentence sentence = input.next();
      if (sentence == null) {
        break;
      }
      batch.add(sentence);
      words += words(sentence);
    }
    return batch;
  }

  /** Returns how many words a sentence or a passage counts for in a batch. */
  public static int words(Sentence sentence) {
    boolean uncut = sentence.size() == 0 && sentence.has(Layer.TEXT);
    return Math.max(
        1,
        uncut
            ? (sentence.excerpt().end() - sentence.excerpt().begin()) / CHARACTERS_IN_A_WORD
            : sentence.size());
  }

  /** Applies steps in turn, each to the sentences that it is for. */
  public List<Sentence> run(List<Step> steps, List<Sentence> batch) {
    List<Sentence> sentences = batch;
    for (Step step : steps) {
      // A long passage becomes many batches of sentences.
      SentenceReader rest = SentenceReader.of(sentences);
      sentences = new ArrayList<>();
      for (List<Sentence> part = nextBatch(rest); !part.isEmpty(); part = nextBatch(rest)) {
        sentences.addAll(where(step::isFor, part, taken -> step.apply(taken, this)));
      }
    }
    return sentences;
  }

  /** Changes together the sentences that pass a test, and leaves the others in their places. */
  public static List<Sentence> where(
      Predicate<Sentence> test, List<Sentence> batch, UnaryOperator<List<Sentence>> change) {
    int[] places = IntStream.range(0, batch.size()).filter(i -> test.test(batch.get(i))).toArray();
    if (places.length == 0 || places.length == batch.size()) {
      return places.length == 0 ? batch : change.apply(batch);
    }
    Iterator<Sentence> changed =
        change.apply(Arrays.stream(places).mapToObj(batch::get).toList()).iterator();
    List<Sentence> all = new ArrayList<>(batch);
    Arrays.stream(places).forEach(i -> all.set(i, changed.next()));
    return all;
  }

  /**
   * Returns a step's one judgement of the input. It is made for the first batch that asks, in the
   * input's order, so it does not depend on the threads.
   */
  @SuppressWarnings("unchecked") // A step stores values of one type.
  public <T> T once(Step step, Supplier<T> judge) {
    CompletableFuture<Object> judgement =
        judgements.computeIfAbsent(step, key -> new CompletableFuture<>());
    CompletableFuture.anyOf(judgement, earlierBatches).join();
    if (!judgement.isDone()) {
      judgement.complete(judge.get());
    }
    return (T) judgement.join();
  }

  /** Warns the user, who hears each text once. */
  public void warn(String warning) {
    warnings.accept(warning);
  }

  /** Warns of something about a whole batch, after the name of its file if it has one. */
  public void warn(List<Sentence> batch, String warning) {
    Sentence first = batch.get(0);
    warn(
        first.line() == 0 ? warning : first.file().replaceFirst(":sentence$", "") + ": " + warning);
  }
}
