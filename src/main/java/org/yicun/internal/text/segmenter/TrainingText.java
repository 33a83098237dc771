package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.List;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.learn.Silver;
import org.yicun.internal.sentence.Sentence;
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

  static TrainingText of(List<Sentence> treebank, Silver machineCut) {
    List<Passage> gold = Passage.of(treebank);
    Passage.Builder builder = new Passage.Builder(Sentence::tokens);
    machineCut.forEach(builder::add);
    List<Passage> silver = builder.build();
    // Silver that was parsed from listed tokens has no spacing to learn from.
    if (silver.stream().allMatch(passage -> passage.touching() == 0)) {
      builder = new Passage.Builder(Spacing.GUESSED::tokens);
      machineCut.forEach(builder::add);
      silver = builder.build();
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
    List<List<Lexicon.Entry>> entries = mixed.stream().map(Passage::entries).toList();
    List<Lexicon> heldOut = Lexicon.heldOut(entries);
    TrainingText text =
        new TrainingText(folding, Lexicon.learn(entries), new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < mixed.size(); i++) {
      (isGold.get(i) ? text.gold : text.silver).add(new Part(mixed.get(i), heldOut.get(i)));
    }
    return text;
  }

  List<Passage> goldPassages() {
    return gold.stream().map(Part::passage).toList();
  }
}
