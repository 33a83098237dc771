package org.yicun.internal.parser.incremental;

import java.util.ArrayList;
import java.util.List;
import org.yicun.data.Word;
import org.yicun.internal.parser.transition.Configuration;
import org.yicun.internal.parser.transition.GreedyParse;
import org.yicun.internal.parser.transition.Move;
import org.yicun.internal.parser.transition.OracleParse;
import org.yicun.internal.parser.transition.StepListener;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.parser.transition.TransitionSystems;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Heads;
import org.yicun.internal.tree.Projectivizer;

/**
 * The steps by which a transition system builds one tree.
 *
 * @param system the transition system
 * @param steps every configuration in which a move is made, from the empty stack on
 * @param tree the tree that the steps build
 */
public record Derivation(TransitionSystem system, List<DerivationStep> steps, Arcs tree) {

  /**
   * Returns the static oracle's way to a tree without cycles, in which every word has a head. The
   * systems build only projective trees with one root, so later roots are attached to the first and
   * crossing arcs are lifted.
   */
  public static Derivation ofTree(TransitionSystem system, Arcs tree) {
    int[] heads = tree.heads().clone();
    int[] roots = Heads.roots(heads);
    for (int i = 1; i < roots.length; i++) {
      heads[roots[i]] = roots[0];
    }
    Arcs buildable = new Arcs(Projectivizer.projectivize(heads), tree.labels());
    Recorder recorder = new Recorder(system);
    OracleParse.replay(system, buildable, recorder);
    return new Derivation(system, recorder.steps, buildable);
  }

  /** Returns a parser's own steps, on words that have been through a tag reading. */
  public static Derivation ofParse(TransitionModel model, List<Word> words) {
    Recorder recorder = new Recorder(model.system());
    GreedyParse parse = model.start(recorder);
    words.forEach(parse::add);
    Arcs tree = parse.finish();
    return new Derivation(model.system(), recorder.steps, tree);
  }

  /**
   * Returns the most components that an incremental configuration has. Arc-eager's stack must be
   * connected. Arc-standard's may hold two words, and has no arcs within it.
   */
  public static int mostComponents(TransitionSystem system) {
    return system.equals(TransitionSystems.ARC_STANDARD) ? 2 : 1;
  }

  /** Tells whether every configuration is incremental. */
  boolean isIncremental() {
    return steps.stream().allMatch(step -> step.components() <= mostComponents(system));
  }

  /**
   * Returns, at each word's number, how many unconnected pieces the sentence up to that word is in
   * when the parser turns to the next word or to the end of the input.
   */
  public int[] componentsByWord() {
    int[] components = new int[tree.size() + 1];
    for (DerivationStep step : steps) {
      if (step.arc() != null && step.focus() <= tree.size()) {
        components[step.focus()]--;
      }
    }
    for (int word = 1; word <= tree.size(); word++) {
      components[word] += components[word - 1] + 1;
    }
    return components;
  }

  private static final class Recorder implements StepListener {
    private final TransitionSystem system;
    private final List<DerivationStep> steps = new ArrayList<>();
    private int arcs;

    Recorder(TransitionSystem system) {
      this.system = system;
    }

    /**
     * Each component has one word without a head. Every word that has been read and has no head is
     * on the stack, but for one that has gone back to the buffer.
     */
    @Override
    public void beforeMove(Configuration configuration, Move move, String label) {
      int read = configuration.wordsRead();
      int next = configuration.buffer(0);
      int unshifted = next != 0 && next <= read ? 1 : 0;
      steps.add(
          new DerivationStep(
              move,
              DerivationStep.arcOf(system, configuration, move, label),
              configuration.depth(),
              configuration.stack(0),
              next,
              read,
              system.focus(configuration),
              read - arcs - unshifted));
      arcs += move.buildsArc() ? 1 : 0;
    }
  }
}
