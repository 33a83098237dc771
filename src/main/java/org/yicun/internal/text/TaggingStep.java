package org.yicun.internal.text;

import java.util.ArrayList;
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
 * Tags the words that have no tag, in keeping with any tags that the others have. A sentence that
 * is mostly untagged gets every layer on every word. In one that someone else has mostly tagged,
 * the untagged words get just the tags that the others have.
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

  /** Tells whether a sentence has a word without a tag. */
  public static boolean lacksTags(Sentence sentence) {
    return untagged(sentence) > 0;
  }

  private static int untagged(Sentence sentence) {
    int count = 0;
    for (Word word : sentence.words()) {
      count += word.upos() == null && word.xpos() == null ? 1 : 0;
    }
    return count;
  }

  @Override
  public boolean isFor(Sentence sentence) {
    return lacksTags(sentence) || isFreshlyCut(sentence);
  }

  /** Any tags of such a sentence are a dictionary's, and leave every layer to be filled in. */
  private static boolean isFreshlyCut(Sentence sentence) {
    return sentence.has(Layer.TEXT) && sentence.has(Layer.WORDS) && !sentence.hasOwnTags();
  }

  @Override
  public List<Sentence> apply(List<Sentence> batch, Context context) {
    List<Sentence> own =
        Context.where(
            s -> 2 * untagged(s) >= s.size() || isFreshlyCut(s), batch, some -> tag(some, context));
    return Context.where(TaggingStep::lacksTags, own, this::fillGaps);
  }

  private List<Sentence> fillGaps(List<Sentence> batch) {
    Iterator<List<Word>> analysed =
        analyse(batch.stream().map(Sentence::words).toList()).iterator();
    return batch.stream().map(s -> s.withWords(fillGaps(s.words(), analysed.next()))).toList();
  }

  private static List<Word> fillGaps(List<Word> given, List<Word> analysed) {
    boolean hasUpos = given.stream().anyMatch(word -> word.upos() != null);
    boolean hasXpos = given.stream().anyMatch(word -> word.xpos() != null);
    List<Word> filled = new ArrayList<>(given);
    for (int i = 0; i < given.size(); i++) {
      Word word = given.get(i);
      Word own = analysed.get(i);
      if (word.upos() == null && word.xpos() == null) {
        String xpos = hasXpos ? own.xpos() : null;
        filled.set(
            i,
            new Word(
                word.form(),
                hasUpos || xpos == null ? own.upos() : null,
                xpos,
                word.lemma(),
                word.features()));
      }
    }
    return filled;
  }

  private List<Sentence> tag(List<Sentence> batch, Context context) {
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

  /** Returns the model's own value in every layer, for words that someone else has tagged. */
  public List<List<Word>> analyse(List<List<Word>> sentences) {
    if (analyser == null) {
      return model.analyse(sentences);
    }
    // The dictionary's own XPOS and lemmas are what the model has learned from.
    return tagWords(
        sentences.stream()
            .map(words -> words.stream().map(w -> Word.of(w.form(), w.upos(), null)).toList())
            .toList());
  }

  /** Tells whether the step gives XPOS. */
  public boolean writesXpos() {
    return analyser != null || model.writesXpos();
  }

  /** Tells whether the step gives lemmas. */
  public boolean writesLemmas() {
    return analyser != null || model.writesLemmas();
  }
}
