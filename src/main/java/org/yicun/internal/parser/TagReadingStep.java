package org.yicun.internal.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.language.Language;
import org.yicun.internal.language.LanguageCheck;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;
import org.yicun.internal.tagset.BundledTagMap;
import org.yicun.internal.tagset.TagMap;
import org.yicun.internal.tagset.TagReading;
import org.yicun.internal.tagset.Tagsets;

/**
 * Reads a sentence's tags as a model knows them. Other people's tags are judged on the start of
 * their input. Yicun's own are what they say, so their reading depends on no other sentence.
 */
record TagReadingStep(ParserModel model, TagMap map) implements Step {

  @Override
  public Layers layers() {
    return Layers.from(Layer.TAGS, Layer.MODEL_TAGS);
  }

  /** A parser copes with a few sentences that have no tags. */
  @Override
  public boolean isFor(Sentence sentence) {
    return true;
  }

  @Override
  public List<Sentence> apply(List<Sentence> batch, Context context) {
    Optional<TagReading> foreign = context.once(this, () -> judge(batch, context));
    List<Sentence> read = new ArrayList<>(batch.size());
    for (Sentence sentence : batch) {
      TagReading reading =
          sentence.hasOwnTags() || foreign.isEmpty()
              ? TagReading.ofOwn(model.tagsets(), map, sentence.words())
              : foreign.get();
      read.add(sentence.withModelWords(reading.apply(sentence.words())));
    }
    return read;
  }

  /** Fails if the model knows few of the tags, and returns the reading of any foreign ones. */
  private Optional<TagReading> judge(List<Sentence> batch, Context context) {
    String language = model.manifest().language();
    List<Word> all = sample(batch.stream());
    List<Word> foreign = sample(batch.stream().filter(sentence -> !sentence.hasOwnTags()));
    LanguageCheck.byScript(language, all).ifPresent(warning -> context.warn(batch, warning));
    Optional<BundledTagMap> bundled =
        map.equals(TagMap.NONE)
            ? BundledTagMap.fitting(() -> Language.of(language).tagMaps(), model.tagsets(), foreign)
            : Optional.empty();
    bundled.ifPresent(fitting -> context.warn(batch, fitting.note()));
    TagMap chosen = bundled.map(BundledTagMap::map).orElse(map);
    try {
      model.tagsets().reading(List.of(all), chosen);
    } catch (YicunException e) {
      throw batch.get(0).line() == 0 ? e : batch.get(0).error(e);
    }
    return TagReading.ofForeign(model.tagsets(), chosen, foreign);
  }

  private static List<Word> sample(Stream<Sentence> sentences) {
    return sentences.flatMap(s -> s.words().stream()).limit(Tagsets.SAMPLE_SIZE).toList();
  }
}
