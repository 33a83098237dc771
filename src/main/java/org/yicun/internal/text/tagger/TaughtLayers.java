package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;

/**
 * The layers that a tagger learns, and which words teach them. The training data may join treebanks
 * of which some lack a layer.
 */
record TaughtLayers(boolean upos, boolean xpos, boolean features, boolean lemmas) {
  /** A layer is learned if one in so many words has it. */
  private static final int SHARE = 5;

  /**
   * A word without features usually just has none. But so many words in a row without any, or a
   * whole file, come from a treebank that does not annotate them.
   */
  private static final int LONGEST_GAP = 2000;

  /** Finds the layers of at least one sentence, as far as the mode asks for them. */
  static TaughtLayers of(List<Sentence> train, TaggerTrainer.Mode mode) {
    List<Word> words = train.stream().flatMap(sentence -> sentence.words().stream()).toList();
    boolean upos = isCommon(words, Word::upos);
    // CoNLL-X files often repeat their one tag in both columns.
    boolean xpos =
        isCommon(words, Word::xpos)
            && !words.stream().allMatch(word -> Objects.equals(word.upos(), word.xpos()));
    boolean fromXpos = mode == TaggerTrainer.Mode.UPOS_FROM_XPOS;
    if (!upos && !xpos) {
      throw train.get(0).error("most words have no part-of-speech tag; training needs tags");
    }
    if (mode != TaggerTrainer.Mode.ALL && !upos) {
      throw train.get(0).error("most words have no UPOS");
    }
    if (fromXpos && !xpos) {
      throw train.get(0).error("most words have no XPOS");
    }
    return new TaughtLayers(
        upos,
        xpos && mode == TaggerTrainer.Mode.ALL,
        words.stream().anyMatch(word -> word.features() != null),
        !fromXpos && isCommon(words, Word::lemma));
  }

  private static boolean isCommon(List<Word> words, Function<Word, @Nullable String> layer) {
    return words.stream().map(layer).filter(Objects::nonNull).count() * SHARE >= words.size();
  }

  /** Streams some sentences' words with what each teaches, in the sentences' order. */
  void annotate(
      Consumer<Consumer<Sentence>> sentences, BiConsumer<List<Word>, List<Annotation>> action) {
    FeatureGaps gaps = new FeatureGaps(action);
    sentences.accept(gaps::add);
    gaps.endFile();
  }

  private List<Annotation> annotations(List<Word> words, boolean hasFeatures) {
    // A sentence with neither lemmas nor features, among some with both, has only been tagged.
    boolean isOnlyTagged =
        lemmas && words.stream().allMatch(word -> word.lemma() == null && word.features() == null);
    boolean hasXpos = words.stream().anyMatch(word -> word.xpos() != null);
    List<Annotation> annotations = new ArrayList<>(words.size());
    for (Word word : words) {
      boolean isLeftOut = upos && word.upos() == null && word.xpos() == null;
      annotations.add(
          isLeftOut
              ? new Annotation(null, null, null)
              : new Annotation(
                  upos ? word.upos() : "",
                  !xpos ? "" : hasXpos && upos ? orEmpty(word.xpos()) : word.xpos(),
                  !features ? "" : hasFeatures && !isOnlyTagged ? orEmpty(word.features()) : null));
    }
    return annotations;
  }

  private static String orEmpty(@Nullable String value) {
    return Objects.requireNonNullElse(value, "");
  }

  /** Holds back sentences without features until it is clear whether that means anything. */
  private final class FeatureGaps {
    private final BiConsumer<List<Word>, List<Annotation>> action;
    private final List<List<Word>> waiting = new ArrayList<>();
    private String file = "";
    private boolean fileHasFeatures;
    private long gap;

    FeatureGaps(BiConsumer<List<Word>, List<Annotation>> action) {
      this.action = action;
    }

    void add(Sentence sentence) {
      if (!sentence.file().equals(file)) {
        endFile();
        file = sentence.file();
      }
      waiting.add(sentence.words());
      if (sentence.words().stream().anyMatch(word -> word.features() != null)) {
        fileHasFeatures = true;
        gap = 0;
        release(true);
      } else {
        gap += sentence.size();
        if (gap >= LONGEST_GAP) {
          release(false);
        }
      }
    }

    void endFile() {
      release(fileHasFeatures);
      fileHasFeatures = false;
      gap = 0;
    }

    private void release(boolean hasFeatures) {
      waiting.forEach(words -> action.accept(words, annotations(words, hasFeatures)));
      waiting.clear();
    }
  }
}
