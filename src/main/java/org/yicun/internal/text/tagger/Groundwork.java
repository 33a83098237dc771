package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.feature.TemplateFile;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.WindowFeatures;

/**
 * The parts of a tagger that are settled before its network is trained.
 *
 * @param base the tagger whose network training goes on from, or null
 * @param inherited the combinations of tags that the new tagger has whatever its sentences have
 */
record Groundwork(
    TaughtLayers layers,
    WordKeys keys,
    @Nullable LemmaModel lemmas,
    @Nullable UsualFeatures usualFeatures,
    LemmaRules rules,
    @Nullable NetworkTagger base,
    List<Annotation> inherited) {

  /** Learns from a treebank. Under a parser, the network is to learn the lemmas' rules too. */
  static Groundwork learn(
      List<Sentence> train,
      TrainingOptions options,
      TaggerTrainer.Mode mode,
      boolean isUnderParser) {
    TaughtLayers layers = TaughtLayers.of(train, mode);
    CharacterFolding folding =
        CharacterFolding.learn(train.stream().flatMap(s -> s.words().stream()).map(Word::form));
    UnaryOperator<Word> taught = word -> taught(word, layers, folding);
    List<List<Word>> words =
        train.stream().map(s -> s.words().stream().map(taught).toList()).toList();
    LemmaModel lemmas =
        layers.lemmas()
            ? LemmaModel.train(
                words, () -> new SilverLemmas(options.silver(), taught), options.seed())
            : null;
    boolean mayBeUsual =
        layers.upos() && !layers.xpos() && mode != TaggerTrainer.Mode.UPOS_FROM_XPOS;
    return new Groundwork(
        layers,
        new WordKeys(folding, templates(mode), Lexicon.learn(entries(train, layers, folding))),
        lemmas,
        mayBeUsual ? UsualFeatures.learn(words.stream().flatMap(List::stream).toList()) : null,
        !isUnderParser
            ? LemmaRules.NONE
            : lemmas == null ? LemmaRules.learn(Stream.of()) : lemmas.rules(),
        null,
        List.of());
  }

  /**
   * Takes over a tagger's parts, and adds the tags and the lemmas of some sentences in its
   * language.
   */
  static Groundwork extending(TaggerModel model, List<Sentence> train) {
    NetworkTagger base = model.network();
    boolean hasUpos = base.pairs().stream().anyMatch(pair -> !pair.upos().isEmpty());
    TaughtLayers layers =
        new TaughtLayers(hasUpos, model.writesXpos(), model.writesFeatures(), model.writesLemmas());
    List<Word> words =
        train.stream()
            .flatMap(s -> s.words().stream())
            .map(word -> taught(word, layers, base.folding()))
            .toList();
    LemmaModel lemmas = model.lemmas();
    return new Groundwork(
        layers,
        base.keys(),
        lemmas == null ? null : lemmas.correctedBy(words),
        model.usualFeatures(),
        base.rules(),
        base,
        base.inventory().annotations());
  }

  /** Takes over only a tagger's network and how it reads words, for another language. */
  static Groundwork borrowing(
      TaggerModel model, List<Sentence> train, TrainingOptions options, TaggerTrainer.Mode mode) {
    NetworkTagger base = model.network();
    Groundwork own = learn(train, options, mode, true);
    return new Groundwork(
        own.layers, base.keys(), own.lemmas, own.usualFeatures, own.rules, base, List.of());
  }

  private static WindowFeatures templates(TaggerTrainer.Mode mode) {
    TemplateFile file = new TemplateFile(TaggerTrainer.class, "templates.txt");
    List<String> templates = new ArrayList<>(file.group("word"));
    if (mode == TaggerTrainer.Mode.UPOS_FROM_XPOS) {
      templates.addAll(file.group("given"));
    }
    return new WindowFeatures(templates, WordProperty.values());
  }

  /** Returns what each sentence adds to the lexicon of usual tags, which has the finer layer. */
  private static List<List<Lexicon.Entry>> entries(
      List<Sentence> train, TaughtLayers layers, CharacterFolding folding) {
    List<List<Lexicon.Entry>> all = new ArrayList<>();
    for (Sentence sentence : train) {
      List<Lexicon.Entry> entries = new ArrayList<>();
      for (Word word : sentence.words()) {
        String tag = layers.xpos() ? word.xpos() : word.upos();
        if (tag != null) {
          WordProperty.entries(folding.foldWord(word.form()), tag).forEach(entries::add);
        }
      }
      all.add(entries);
    }
    return all;
  }

  /**
   * Returns a word as the lemmatizer will get it from the tagger, and its lemma likewise spelled.
   */
  private static Word taught(Word word, TaughtLayers layers, CharacterFolding folding) {
    return new Word(
        folding.spelling(word.form()),
        layers.upos() ? word.upos() : null,
        layers.xpos() ? word.xpos() : null,
        word.lemma() == null ? null : folding.spelling(word.lemma()),
        word.features());
  }

  /**
   * Returns the keys for each training sentence. Their lexicon has not learned from that sentence.
   */
  Iterator<WordKeys> keysOfEach(List<Sentence> train) {
    return base != null
        ? Collections.nCopies(train.size(), keys).iterator()
        : Lexicon.heldOut(entries(train, layers, keys.folding())).stream()
            .map(keys::with)
            .iterator();
  }

  /**
   * Returns a function from a word to its rule, for one thread, or null if no rules are learned.
   */
  @Nullable ToIntFunction<Word> ruleFinder() {
    Map<List<String>, Integer> known = new HashMap<>();
    LemmaModel model = lemmas;
    return rules.size() == 0
        ? null
        : word ->
            model == null || word.lemma() == null
                ? TagInventory.NO_TARGET
                : known.computeIfAbsent(
                    List.of(word.form(), word.lemma()),
                    pair -> rules.classOf(model.script(pair.get(0), pair.get(1))));
  }
}
