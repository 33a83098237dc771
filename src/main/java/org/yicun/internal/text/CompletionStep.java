package org.yicun.internal.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;

/**
 * Fills the columns that someone else's tagger has left empty, and leaves the others as they are. A
 * parser still reads the tags as they were given.
 *
 * @param tagger is asked when a column is first found empty, and may have none to give
 */
public record CompletionStep(Supplier<Optional<TaggingStep>> tagger) implements Step {
  /** The columns to fill in a sentence. */
  private record Empty(boolean upos, boolean xpos, boolean lemmas, boolean features) {
    boolean any() {
      return upos || xpos || lemmas || features;
    }
  }

  @Override
  public Layers layers() {
    return Layers.from(Layer.MODEL_TAGS);
  }

  @Override
  public boolean isFor(Sentence sentence) {
    return sentence.has(Layer.MODEL_TAGS)
        && sentence.has(Layer.TAGS)
        && !sentence.hasOwnTags()
        && sentence.size() <= Sentence.MAX_WORDS;
  }

  @Override
  public List<Sentence> apply(List<Sentence> batch, Context context) {
    // One sentence may well have no features, so that column is judged on the start of the input.
    boolean featureless =
        context.once(this, () -> batch.stream().allMatch(s -> lacks(s, Word::features)));
    Empty wanted = new Empty(true, true, true, featureless);
    if (batch.stream().noneMatch(sentence -> empty(sentence, wanted).any())) {
      return batch;
    }
    return tagger.get().map(own -> complete(batch, own, featureless)).orElse(batch);
  }

  private static List<Sentence> complete(
      List<Sentence> batch, TaggingStep tagger, boolean featureless) {
    Empty offered =
        new Empty(
            true,
            tagger.writesXpos(),
            tagger.writesLemmas(),
            featureless && tagger.model().writesFeatures());
    return Context.where(
        sentence -> empty(sentence, offered).any(),
        batch,
        some -> {
          Iterator<List<Word>> own =
              tagger.analyse(some.stream().map(Sentence::words).toList()).iterator();
          return some.stream().map(s -> complete(s, own.next(), empty(s, offered))).toList();
        });
  }

  private static Sentence complete(Sentence sentence, List<Word> analysed, Empty empty) {
    List<Word> words = new ArrayList<>(sentence.size());
    List<Word> read = new ArrayList<>(sentence.size());
    for (int i = 0; i < sentence.size(); i++) {
      Word given = sentence.words().get(i);
      Word own = analysed.get(i);
      String lemma = (empty.lemmas ? own : given).lemma();
      String features = (empty.features ? own : given).features();
      words.add(
          new Word(
              given.form(),
              (empty.upos ? own : given).upos(),
              (empty.xpos ? own : given).xpos(),
              lemma,
              features));
      Word tags = sentence.modelWords().get(i);
      read.add(new Word(tags.form(), tags.upos(), tags.xpos(), lemma, features));
    }
    return sentence.withWords(words).withModelWords(read);
  }

  private static Empty empty(Sentence sentence, Empty among) {
    return new Empty(
        among.upos && lacks(sentence, Word::upos),
        among.xpos && lacks(sentence, Word::xpos),
        among.lemmas && lacks(sentence, Word::lemma),
        among.features && lacks(sentence, Word::features));
  }

  private static boolean lacks(Sentence sentence, Function<Word, @Nullable String> column) {
    for (Word word : sentence.words()) {
      if (column.apply(word) != null) {
        return false;
      }
    }
    return true;
  }
}
