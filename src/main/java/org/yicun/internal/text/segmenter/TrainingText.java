package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.List;
import org.yicun.data.Word;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.feature.NormalSpelling;
import org.yicun.internal.learn.Silver;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.text.labeller.Lexicon;

/**
 * The passages that a segmenter learns from, with their characters folded, and their lexicon.
 *
 * @param gold the treebank's passages
 * @param silver the machine-cut ones
 */
record TrainingText(CharacterFolding folding, Lexicon lexicon, List<Part> gold, List<Part> silver) {

  /** A passage, with a lexicon that has seen neither it nor its neighbours. */
  record Part(Passage passage, Lexicon heldOut) {}

  /** Silver text fills the lexicon up to so many words, with its most frequent ones. */
  private static final int MOST_WORDS = 60_000;

  static TrainingText of(List<Sentence> treebank, Silver machineCut) {
    List<Passage> gold = Passage.of(treebank.stream().map(TrainingText::respelled).toList());
    List<Passage> silver = passages(machineCut, Spacing.RECORDED);
    // Silver that was parsed from listed tokens has no spacing to learn from.
    if (silver.stream().allMatch(passage -> passage.touching() == 0)) {
      silver = passages(machineCut, Spacing.GUESSED);
    }
    CharacterFolding folding = CharacterFolding.learn(gold.stream().map(Passage::text));

    // The two kinds are interleaved, so that each fold of the lexicon leaves out a part of both.
    List<Passage> mixed = new ArrayList<>();
    List<Boolean> isGold = new ArrayList<>();
    for (int g = 0, s = 0; g < gold.size() || s < silver.size(); ) {
      boolean takesGold = g < gold.size() && (long) g * silver.size() <= (long) s * gold.size();
      Passage passage = takesGold ? gold.get(g++) : silver.get(s++);
      mixed.add(new Passage(folding.fold(passage.text()), passage.sentences()));
      isGold.add(takesGold);
    }
    List<List<Lexicon.Entry>> entries =
        Lexicon.mostFrequent(
            mixed.stream().map(Passage::entries).toList(), isGold::get, MOST_WORDS);
    List<Lexicon> heldOut = Lexicon.heldOut(entries);
    TrainingText text =
        new TrainingText(folding, Lexicon.learn(entries), new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < mixed.size(); i++) {
      (isGold.get(i) ? text.gold : text.silver).add(new Part(mixed.get(i), heldOut.get(i)));
    }
    return text;
  }

  /** A sentence of one word, as from a list of words, is a passage of its own. */
  private static List<Passage> passages(Silver silver, Spacing spacing) {
    Passage.Builder builder = new Passage.Builder(spacing::tokens);
    silver.forEach(
        sentence -> {
          if (sentence.size() == 1) {
            builder.endPassage();
          }
          builder.add(respelled(sentence));
          if (sentence.size() == 1) {
            builder.endPassage();
          }
        });
    return builder.build();
  }

  /** Returns a sentence with its tokens and words as the segmenter will see them. */
  private static Sentence respelled(Sentence sentence) {
    if (sentence.tokens().stream().allMatch(t -> NormalSpelling.of(t.form()).equals(t.form()))) {
      return sentence;
    }
    List<SurfaceToken> tokens = new ArrayList<>();
    sentence
        .tokens()
        .forEach(
            t ->
                SurfaceToken.append(
                    tokens, NormalSpelling.of(t.form()), t.words(), t.spaceAfter()));
    List<Word> words =
        sentence.words().stream()
            .map(word -> Word.of(NormalSpelling.of(word.form()), word.upos(), null))
            .toList();
    return new Sentence(sentence.file(), sentence.line(), tokens, words)
        .withHeader(sentence.header());
  }

  List<Passage> goldPassages() {
    return gold.stream().map(Part::passage).toList();
  }
}
