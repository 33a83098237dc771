package org.yicun.internal.text;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.language.Language;
import org.yicun.internal.language.LanguageCheck;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;
import org.yicun.internal.text.kuromoji.JapaneseAnalyser;
import org.yicun.internal.text.tagger.TaggerModel;

/**
 * Tags the sentences in which no word has a tag.
 *
 * @param model the tagger
 * @param analyser gives the XPOS and the lemmas that the model needs or leaves out, or null
 */
public record TaggingStep(TaggerModel model, @Nullable JapaneseAnalyser analyser) implements Step {
  /** What it needs and adds. */
  public static final Layers LAYERS = Layers.from(Layer.WORDS, Layer.TAGS);

  /** Returns the step of a tagger model, behind its language's analyser if it needs XPOS. */
  public static TaggingStep of(Model model) {
    TaggerModel tagger = (TaggerModel) model;
    if (!tagger.needsXpos()) {
      return new TaggingStep(tagger, null);
    }
    if (!Language.of(tagger.manifest().language()).usesKuromoji()) {
      throw new YicunException("the model only turns XPOS into UPOS; it is for KuromojiSegmenter");
    }
    return new TaggingStep(tagger, JapaneseAnalyser.load());
  }

  @Override
  public Layers layers() {
    return LAYERS;
  }

  @Override
  public List<Sentence> apply(List<Sentence> batch, Context context) {
    List<List<Word>> tagged = tagWords(batch.stream().map(Sentence::words).toList());
    context
        .once(this, () -> LanguageCheck.byWords(model.manifest().language(), tagged, model::knows))
        .ifPresent(warning -> context.warn(batch, warning));
    Iterator<List<Word>> words = tagged.iterator();
    return batch.stream()
        .map(sentence -> sentence.withWords(words.next()).withOwnTags(true))
        .toList();
  }

  /** Fills in the tags, lemmas and features that the words of some sentences lack. */
  public List<List<Word>> tagWords(List<List<Word>> sentences) {
    if (analyser == null) {
      return model.tagAll(sentences);
    }
    return model.needsXpos()
        ? model.tagAll(sentences.stream().map(analyser::complete).toList())
        : model.tagAll(sentences).stream().map(analyser::complete).toList();
  }
}
