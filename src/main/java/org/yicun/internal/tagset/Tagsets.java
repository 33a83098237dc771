package org.yicun.internal.tagset;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.sentence.Sentence;

/**
 * The coarse and the fine tags that a model was trained on. One of the layers may be empty.
 *
 * @param coarse the layer that the treebank had in its UPOS column
 * @param fine the layer that the treebank had in its XPOS column
 */
public record Tagsets(
    Tagset coarse, Tagset fine, TagGuesser coarseFromFine, TagGuesser fineFromCoarse) {
  /** The number of words over which the layers of an input are judged. */
  public static final int SAMPLE_SIZE = 1000;

  /** The tagsets of a model whose input has no tags. */
  public static final Tagsets NONE =
      new Tagsets(
          new Tagset(List.of()),
          new Tagset(List.of()),
          new TagGuesser(Map.of()),
          new TagGuesser(Map.of()));

  private static final int MOST_TAGS = 20_000;

  /** Learns the tagsets of training sentences, of which there must be some. */
  public static Tagsets learn(List<Sentence> sentences) {
    List<Word> words = sentences.stream().flatMap(s -> s.words().stream()).toList();
    Tagset coarse = layer(words, Word::upos);
    // CoNLL-X files often repeat their one tag in both columns.
    boolean repeated = words.stream().allMatch(w -> Objects.equals(w.upos(), w.xpos()));
    Tagset fine = repeated ? new Tagset(List.of()) : layer(words, Word::xpos);
    if (coarse.isEmpty() && fine.isEmpty()) {
      throw sentences.get(0).error("most words have no part-of-speech tag; training needs tags");
    }
    if (coarse.tags().size() + fine.tags().size() > MOST_TAGS) {
      throw sentences.get(0).error("the treebank is over the limit of " + MOST_TAGS + " tags");
    }
    List<Word> pairs = coarse.isEmpty() || fine.isEmpty() ? List.of() : words;
    return new Tagsets(
        coarse,
        fine,
        TagGuesser.learn(pairs, Word::xpos, Word::upos),
        TagGuesser.learn(pairs, Word::upos, Word::xpos));
  }

  private static Tagset layer(List<Word> words, Function<Word, @Nullable String> field) {
    Counts counts = new Counts();
    words.forEach(word -> counts.add(field.apply(word)));
    return new Tagset(counts.total() * 2 > words.size() ? counts.ranked() : List.of());
  }

  /** Returns these tagsets with the further tags of others. */
  public Tagsets with(Tagsets more) {
    BinaryOperator<Tagset> both =
        (own, other) ->
            own.isEmpty()
                ? own
                : new Tagset(
                    Stream.concat(own.tags().stream(), other.tags().stream()).distinct().toList());
    return new Tagsets(
        both.apply(coarse, more.coarse),
        both.apply(fine, more.fine),
        coarseFromFine.with(more.coarseFromFine),
        fineFromCoarse.with(more.fineFromCoarse));
  }

  /** Reads tagsets. */
  public static Tagsets read(ModelInput in) {
    return new Tagsets(
        new Tagset(in.readStrings()),
        new Tagset(in.readStrings()),
        new TagGuesser(in.readMap()),
        new TagGuesser(in.readMap()));
  }

  /** Writes the tagsets. */
  public void write(ModelOutput out) {
    out.writeStrings(coarse.tags());
    out.writeStrings(fine.tags());
    coarseFromFine.write(out);
    fineFromCoarse.write(out);
  }

  /** Tells whether the model has both layers. */
  public boolean hasTwoLayers() {
    return !coarse.isEmpty() && !fine.isEmpty();
  }

  /**
   * Decides which field of an input holds which layer, from its first {@link #SAMPLE_SIZE} words.
   *
   * @throws YicunException if neither field is mostly known; the message has no file name
   */
  public TagReading reading(List<List<Word>> sentences) {
    return reading(sentences, TagMap.NONE);
  }

  /** Does the same for tags that a map translates first. */
  public TagReading reading(List<List<Word>> sentences, TagMap map) {
    return TagReading.judge(
        this, map, sentences.stream().flatMap(List::stream).limit(SAMPLE_SIZE).toList());
  }

  /** Does the same for the sentences of a file, which an error then names. */
  public TagReading readingOf(List<Sentence> sentences) {

    try {
      return reading(sentences.stream().map(Sentence::words).toList());
    } catch (YicunException e) {
      throw sentences.get(0).error(e);
    }
  }

  /** Returns the reading for the training data, whose fields hold the layers by definition. */
  public TagReading trainingReading() {
    return TagReading.direct(this);
  }

  /**
   * Returns the word with both tags filled in, as features read it. A missing layer is guessed from
   * the other, and a model with one layer has it in both fields.
   */
  Word complete(Word word, @Nullable String coarseTag, @Nullable String fineTag) {
    String upos = coarseTag;
    String xpos = fineTag;
    if (upos == null && xpos != null) {
      upos = coarse.isEmpty() ? xpos : coarseFromFine.guess(word.form(), xpos);
    } else if (xpos == null && upos != null) {
      xpos = fine.isEmpty() ? upos : fineFromCoarse.guess(word.form(), upos);
    }
    return new Word(word.form(), upos, xpos, word.lemma(), word.features());
  }

  /** Lists the first few tags of each layer, for a message. */
  String describe() {
    return Stream.of(coarse, fine)
        .filter(layer -> !layer.isEmpty())
        .map(layer -> "[" + Tagset.sample(layer.tags()) + "]")
        .collect(Collectors.joining(" or "));
  }
}
