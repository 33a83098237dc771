package org.yicun.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.corpus.Sentence;
import org.yicun.internal.corpus.SystemArcs;
import org.yicun.internal.corpus.Treebank;
import org.yicun.internal.eval.AttachmentScores;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.incremental.Derivation;
import org.yicun.internal.model.DependencyModel;
import org.yicun.internal.tag.TagReading;
import org.yicun.internal.transition.TransitionModel;
import org.yicun.internal.transition.TransitionSystem;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.view.Card;
import org.yicun.internal.view.DependencyCards;

/** Turns the sentences of one input into the viewer's cards, parsing them if there is a model. */
final class CardMaker {
  private final TransitionSystem system;
  private final @Nullable Parser parser;
  private final AttachmentScores scores = new AttachmentScores();
  private boolean sawTree;

  private record Parser(DependencyModel model, TagReading reading) {}

  /** Prepares for an input, given its first thousand words. */
  CardMaker(TransitionSystem system, @Nullable DependencyModel model, List<Sentence> sample) {
    this.system = system;
    this.parser = model == null ? null : new Parser(model, model.tagsets().readingOf(sample));
  }

  /** Makes a card. A parser never sees the arcs of the input. */
  Card card(Sentence sentence, @Nullable Sentence gold) {
    if (gold != null) {
      Treebank.checkTree(gold);
    }
    Arcs expected = gold == null ? null : gold.arcs();
    List<Word> words = sentence.words();
    if (parser != null && parser.model() instanceof TransitionModel transitions) {
      Derivation parse = Derivation.ofParse(transitions, parser.reading().apply(words));
      count(parse.tree(), expected);
      return DependencyCards.ofParse(words, parse, expected);
    }
    Arcs arcs =
        parser == null
            ? SystemArcs.of(sentence)
            : parser.model().parse(parser.reading().apply(words));
    count(arcs, expected);
    return DependencyCards.ofArcs(words, arcs, expected, system);
  }

  private void count(Arcs arcs, @Nullable Arcs expected) {
    sawTree |= arcs.count() > 0;
    if (expected != null) {
      scores.add(expected, arcs);
    }
  }

  /** Tells whether any card has more than bare words. */
  boolean sawTree() {
    return sawTree;
  }

  /** Returns the scores of all cards so far, and whose steps they show. */
  List<String> facts() {
    List<String> facts = new ArrayList<>();
    if (scores.words() > 0) {
      facts.add("UAS " + Tally.format(scores.uas()));
      facts.add("LAS " + Tally.format(scores.las()));
    }
    if (sawTree) {
      boolean own = parser != null && parser.model() instanceof TransitionModel;
      facts.add(system.name() + (own ? " steps of the parser" : " steps of the oracle"));
    }
    return facts;
  }
}
