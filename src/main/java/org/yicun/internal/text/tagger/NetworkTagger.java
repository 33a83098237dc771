package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.learn.network.FeatureIds;
import org.yicun.internal.learn.network.Network;
import org.yicun.internal.learn.network.Output;
import org.yicun.internal.learn.network.PositionScorer;
import org.yicun.internal.learn.network.Sequence;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.text.labeller.Lexicon;

/**
 * Chooses each word's tags and features from the scores of a BiLSTM.
 *
 * @param rules the lemma rules that the network scores too
 * @param cache keeps the states for a parser that reads them
 * @param vectors the outside vectors that the network reads, once they have been supplied
 */
record NetworkTagger(
    TagInventory inventory,
    LemmaRules rules,
    WordKeys keys,
    FeatureIds ids,
    Network<PositionScorer.Scores> network,
    StateCache cache,
    @Nullable OutsideVectors vectors)
    implements Tagger {

  static NetworkTagger read(ModelInput in) {
    TagInventory inventory = TagInventory.read(in);
    LemmaRules rules = LemmaRules.read(in);
    WordKeys keys = WordKeys.read(in);
    FeatureIds ids = FeatureIds.read(in);
    Network<PositionScorer.Scores> network = Network.read(in, ids.size(), output(inventory, rules));
    in.require(network.shape().hidden() == 0, "its tagger has a hidden layer");
    return new NetworkTagger(inventory, rules, keys, ids, network, new StateCache(), null);
  }

  /**
   * Returns the network's output layer , with the rules after the tags. A rule is scored only when
   * it is asked for.
   */
  static Output.Factory<PositionScorer.Scores> output(TagInventory inventory, LemmaRules rules) {
    return PositionScorer.of(
        inventory.width() + rules.size(),
        inventory.width(),
        new TaggingLoss(inventory, rules.size()));
  }

  @Override
  public Lexicon lexicon() {
    return keys.lexicon();
  }

  @Override
  public CharacterFolding folding() {
    return keys.folding();
  }

  @Override
  public void write(ModelOutput out) {
    inventory.write(out);
    rules.write(out);
    keys.write(out);
    ids.write(out);
    network.write(out);
  }

  NetworkTagger with(OutsideVectors supplied) {
    return new NetworkTagger(inventory, rules, keys, ids, network, cache, supplied);
  }

  @Override
  public List<TagPair> pairs() {
    return inventory.pairs();
  }

  @Override
  public boolean needsXpos() {
    return keys.features().reads(WordProperty.GIVEN);
  }

  @Override
  public List<List<Word>> tag(
      List<List<Word>> sentences,
      BiFunction<List<Word>, LemmaModel.ScriptScores, List<Word>> finish) {
    return network.run(
        inputs(sentences),
        (index, scores) -> {
          List<Word> words = sentences.get(index);
          if (cache.isWanted()) {
            cache.put(asRead(words), StateCache.rounded(scores, words.size(), network.width()));
          }
          return finish.apply(
              complete(words, scores),
              rules.size() == 0
                  ? LemmaModel.ScriptScores.NONE
                  : (word, script) ->
                      scores.score(word, inventory.width() + rules.classOf(script)));
        });
  }

  /** Tags sentences whose inputs are at hand. */
  List<List<Word>> tag(List<List<Word>> sentences, List<Sequence> inputs) {
    return network.run(inputs, (index, scores) -> complete(sentences.get(index), scores));
  }

  private List<Word> complete(List<Word> words, PositionScorer.Scores scores) {
    List<Word> tagged = new ArrayList<>(words.size());
    for (Word word : words) {
      tagged.add(inventory.complete(word, scores.row(tagged.size())));
    }
    return tagged;
  }

  /** Returns the last layer's states for each sentence, after a state of zeros for its root. */
  List<float[]> states(List<List<Word>> sentences) {
    List<List<Word>> missing = new ArrayList<>();
    byte[][] found = new byte[sentences.size()][];
    for (int i = 0; i < found.length; i++) {
      byte[] kept = cache.take(asRead(sentences.get(i)));
      if (kept == null) {
        missing.add(sentences.get(i));
      } else {
        found[i] = kept;
      }
    }
    Iterator<byte[]> computed =
        network
            .run(
                inputs(missing),
                (i, scores) -> StateCache.rounded(scores, missing.get(i).size(), network.width()))
            .iterator();
    return Arrays.stream(found)
        .map(own -> StateCache.afterRoot(own == null ? computed.next() : own, network.width()))
        .toList();
  }

  /** Returns a sentence with only what the network reads of it. */
  List<Word> asRead(List<Word> words) {
    boolean readsXpos = needsXpos();
    List<Word> read = new ArrayList<>(words.size());
    words.forEach(word -> read.add(Word.of(word.form(), null, readsXpos ? word.xpos() : null)));
    return read;
  }

  private List<Sequence> inputs(List<List<Word>> sentences) {
    return sentences.stream().map(words -> input(words, keys, ids, vectors)).toList();
  }

  /** Returns what a network reads of a sentence. */
  static Sequence input(
      List<Word> words, WordKeys keys, FeatureIds ids, @Nullable OutsideVectors vectors) {
    int[] found = keys.of(words);
    Arrays.setAll(found, i -> ids.find(found[i]));
    return new Sequence(keys.features().size(), found, vectorsOf(words, vectors));
  }

  static float @Nullable [] vectorsOf(List<Word> words, @Nullable OutsideVectors vectors) {
    return vectors == null ? null : vectors.of(words.stream().map(Word::form).toList());
  }
}
