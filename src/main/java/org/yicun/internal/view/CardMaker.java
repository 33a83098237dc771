package org.yicun.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.eval.BracketScores;
import org.yicun.internal.eval.GoldArcs;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.format.Confidences;
import org.yicun.internal.format.SystemArcs;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.incremental.Derivation;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.search.Match;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Brackets;
import org.yicun.internal.view.DependencyDiagram.Verdict;

/** Turns the sentences of one input into the viewer's cards. */
public final class CardMaker {
  private final TransitionSystem system;
  private final @Nullable ModelKind parser;
  private final @Nullable TransitionModel transitions;
  private final Tally heads = new Tally();
  private final Tally labelled = new Tally();
  private final BracketScores brackets = new BracketScores();
  private boolean sawArcs;
  private boolean sawPhrases;
  private boolean sawOwnSteps;

  /**
   * Prepares for an input.
   *
   * @param parser the kind of parser that made its trees, or null if they are the file's own
   * @param transitions that parser, if it has steps to show
   */
  public CardMaker(
      TransitionSystem system, @Nullable ModelKind parser, @Nullable TransitionModel transitions) {
    this.system = system;
    this.parser = parser;
    this.transitions = transitions;
  }

  /** Makes the card of a sentence that has the words of a gold one, if there is one. */
  public Card card(Sentence input, @Nullable Sentence gold) {
    if (parser == null ? input.tree() != null : parser == ModelKind.SHIFT_REDUCE) {
      Brackets tree = input.tree();
      return phrases(
          input.words(), tree == null ? new Brackets(input.size(), List.of()) : tree, gold);
    }
    if (gold == null) {
      return arcs(input, null, Hits.NONE);
    }
    Treebank.checkTree(gold);
    return card(input, gold.arcs(), gold.size());
  }

  /**
   * Makes the card of a dependency tree whose words need not be the treebank's.
   *
   * @param gold the arcs that its words should have, from {@link GoldArcs}
   * @param goldWords the words of the treebank that the scores count for this sentence
   */
  public Card card(Sentence input, Arcs gold, int goldWords) {
    heads.add(goldWords, input.size(), 0);
    labelled.add(goldWords, input.size(), 0);
    return arcs(input, gold, Hits.NONE);
  }

  /** Makes the card of a dependency tree with the matches of a request, of which there are some. */
  public Card card(List<Match> matches) {
    return arcs(matches.get(0).sentence(), null, Hits.of(matches));
  }

  private Card arcs(Sentence input, @Nullable Arcs gold, Hits hits) {
    Arcs arcs = parser == null ? SystemArcs.of(input) : input.arcs();
    sawArcs |= arcs.count() > 0;
    for (int word = 1; gold != null && word <= arcs.size(); word++) {
      Verdict verdict = Verdict.of(arcs, gold, word);
      heads.add(0, 0, verdict == Verdict.WRONG_HEAD ? 0 : 1);
      labelled.add(0, 0, verdict == Verdict.RIGHT ? 1 : 0);
    }
    // A file's own confidences are about its own arcs, and not about those of a new parse.
    float[] confidence = parser == null ? Confidences.of(input) : input.confidences();
    List<String> notes = new ArrayList<>();
    // The gold arcs take the room of the enhanced ones.
    List<Arc> enhanced =
        gold == null ? DependencyCards.enhancedArcs(input, arcs, notes) : List.of();
    DependencyDiagram diagram =
        new DependencyDiagram(input, arcs, gold == null ? arcs : gold, confidence, enhanced, hits);
    return DependencyCards.of(diagram, notes, () -> steps(input, arcs));
  }

  /** Returns a transition parser's own steps if they build the tree, and otherwise the oracle's. */
  private Derivation steps(Sentence input, Arcs tree) {
    Optional<Derivation> own =
        Optional.ofNullable(transitions)
            .map(model -> Derivation.ofParse(model, input.modelWords()))
            .filter(steps -> steps.tree().toList().equals(tree.toList()));
    sawOwnSteps |= own.isPresent();
    return own.orElseGet(() -> Derivation.ofTree(system, tree));
  }

  private Card phrases(List<Word> words, Brackets tree, @Nullable Sentence gold) {
    sawPhrases = true;
    if (gold != null) {
      brackets.add(gold.words(), gold.requireTree(), tree);
    }
    return ConstituencyCards.of(words, tree, gold);
  }

  /** Tells whether any card has more than bare words. */
  public boolean sawTree() {
    return sawArcs || sawPhrases;
  }

  /** Returns the scores of all cards so far, and whose steps they show. */
  public List<String> facts() {
    List<String> facts = new ArrayList<>();
    if (heads.system() > 0) {
      facts.add("UAS " + Tally.format(heads.f1()));
      facts.add("LAS " + Tally.format(labelled.f1()));
    }
    if (brackets.sentences() > 0) {
      facts.add("F1 " + Tally.format(brackets.total().f1()));
    }
    if (sawArcs) {
      facts.add(system.name() + (sawOwnSteps ? " steps of the parser" : " steps of the oracle"));
    }
    return facts;
  }
}
