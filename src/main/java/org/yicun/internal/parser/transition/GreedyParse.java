package org.yicun.internal.parser.transition;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.tree.Arcs;

/**
 * The parse of one sentence, which goes as far as the words that have arrived allow. Parsing a
 * whole sentence and parsing word by word are the same loop, so they give the same tree.
 */
public final class GreedyParse {
  private final TransitionModel model;
  private final TransitionSystem system;
  private final Decisions decisions;
  private final Configuration configuration;
  private final StepListener listener;
  private final @Nullable TransitionEvidence evidence;

  /** For each word, the set of the unique relations that its dependents have or are given. */
  private int[] taken;

  GreedyParse(
      TransitionModel model,
      Decisions decisions,
      Configuration configuration,
      StepListener listener,
      @Nullable TransitionEvidence evidence) {
    this.model = model;
    this.system = model.system();
    this.decisions = decisions;
    this.configuration = configuration;
    this.listener = listener;
    this.evidence = evidence;
    this.taken = new int[configuration.words().size() + 1];
  }

  /** Counts the labels of given arcs against those that the parser chooses. */
  void reserve(Arcs given) {
    for (int word = 1; word <= given.size(); word++) {
      if (given.head(word) > 0) {
        taken[given.head(word)] |= model.rule().unique().relationsOf(given.label(word));
      }
    }
  }

  /**
   * Takes the next word, after a tag reading, and makes the moves that no later word can change.
   */
  public void add(Word word) {
    model.encoder().append(word, configuration.words());
    configuration.tree().grow();
    if (taken.length == configuration.words().size()) {
      taken = Arrays.copyOf(taken, 2 * taken.length);
    }
    advance();
  }

  /** Ends the sentence, makes the remaining moves and returns the whole tree. */
  public Arcs finish() {
    configuration.markComplete();
    advance();
    PartialTree tree = configuration.tree();
    Arcs arcs = Arcs.none(configuration.words().size());
    for (int word = 1; word <= arcs.size(); word++) {
      arcs.set(word, tree.head(word), model.labelName(tree.label(word)));
    }
    return arcs;
  }

  private void advance() {
    while (!configuration.isFinal() && seesEnough()) {
      Move forced = system.forced(configuration);
      Move move = forced == null ? decisions.move(configuration, evidence) : forced;
      if (move == Move.SHIFT && configuration.buffer(0) == 0) {
        return;
      }
      int label = move.buildsArc() ? label(move) : 0;
      listener.beforeMove(configuration, move, move.buildsArc() ? model.labelName(label) : "");
      system.apply(configuration, move, label);
    }
  }

  private boolean seesEnough() {
    return configuration.isComplete()
        || system.focus(configuration) + model.lookahead() <= configuration.words().size();
  }

  private int label(Move arc) {
    int label = configuration.fixed().label(system.dependent(configuration, arc));
    if (label < 0) {
      int head = system.head(configuration, arc);
      label = decisions.label(configuration, arc, model.rule().allowed(taken[head]), evidence);
      taken[head] |= model.rule().relations(label);
    }
    return label;
  }
}
