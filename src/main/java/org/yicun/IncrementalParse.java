package org.yicun;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.yicun.data.Arc;
import org.yicun.data.DependencyTree;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.DependencyModel;
import org.yicun.internal.parser.incremental.WordByWordParse;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.tree.Arcs;

/**
 * The parse of one sentence whose words arrive one at a time. Each arc is given once and is never
 * taken back, and the finished tree is the one that {@link DependencyParser#parse(List)} gives for
 * the same words. The amortised work for a word does not grow with the sentence.
 *
 * <pre>{@code
 * IncrementalParse parse = parser.startSentence();
 * for (Word word : words) {
 *   parse.add(word).forEach(System.out::println);
 * }
 * parse.finish().forEach(System.out::println);
 * }</pre>
 *
 * <p>An instance belongs to one thread. After {@link #finish} or a {@link YicunException} it takes
 * no more words.
 */
public final class IncrementalParse {
  private enum State {
    OPEN,
    FINISHED,
    FAILED
  }

  private final WordByWordParse parse;
  private final int lookahead;
  private final List<Arc> arcs = new ArrayList<>();
  private State state = State.OPEN;

  IncrementalParse(DependencyModel model) {
    if (model.kind() != ModelKind.ARC_EAGER) {
      throw new YicunException(
          "only an arc-eager model parses word by word, but this one is " + model.kind());
    }
    TransitionModel transitions = (TransitionModel) model;
    this.parse = new WordByWordParse(transitions);
    this.lookahead = transitions.lookahead();
  }

  /**
   * Returns how many words past a word the parser waits for, before it decides about that word:
   * from 0 to 100.
   */
  public int lookahead() {
    return lookahead;
  }

  /**
   * Takes the next word and returns the arcs that are newly decided, which may be none. No arc is
   * given while most tags are unknown to the model, and an arc waits as long as it depends on
   * whether the coarse tags can be trusted.
   *
   * @throws YicunException if the first thousand words have the wrong tagset or change it on the
   *     way, or the sentence is over the limit of 100,000 words
   * @throws IllegalStateException if the sentence is finished or has failed
   */
  public List<Arc> add(Word word) {
    Objects.requireNonNull(word, "word");
    return advance(
        State.OPEN,
        () -> {
          Limits.checkLength(parse.words().size() + 1);
          return parse.add(word);
        });
  }

  /**
   * Ends the sentence and returns the remaining arcs. The last is the root's, with head 0, unless
   * there are no words.
   *
   * @throws YicunException if the words have the wrong tagset, or change it on the way
   * @throws IllegalStateException if the sentence is finished or has failed
   */
  public List<Arc> finish() {
    return advance(State.FINISHED, parse::finish);
  }

  /** Returns a copy of all arcs so far, in the order in which they were given. */
  public List<Arc> arcs() {
    return List.copyOf(arcs);
  }

  /**
   * Returns the tree.
   *
   * @throws IllegalStateException unless {@link #finish} has returned
   */
  public DependencyTree tree() {
    require(State.FINISHED);
    return new DependencyTree(parse.words(), Arcs.of(arcs.size(), arcs).toList());
  }

  private List<Arc> advance(State next, Supplier<List<Arc>> action) {
    require(State.OPEN);
    state = State.FAILED;
    List<Arc> decided = action.get();
    state = next;
    arcs.addAll(decided);
    return decided;
  }

  private void require(State expected) {
    if (state != expected) {
      throw new IllegalStateException(
          switch (state) {
            case OPEN -> "the sentence is not finished; call finish() first";
            case FINISHED -> "the sentence is finished; start a new one";
            case FAILED -> "the sentence has failed; start a new one";
          });
    }
  }
}
