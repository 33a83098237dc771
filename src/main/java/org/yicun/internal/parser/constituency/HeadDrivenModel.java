package org.yicun.internal.parser.constituency;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.yicun.internal.feature.Attribute;
import org.yicun.internal.feature.EncodedWords;
import org.yicun.internal.feature.Hashing;
import org.yicun.internal.learn.linear.BackoffModel;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * A generative model of trees with their words, after Collins (1997): a phrase generates its head
 * child, and then the other children from the head outwards. It goes past the paper. The members
 * all learn from the same features, and this model errs in other places than they do.
 */
record HeadDrivenModel(BackoffModel counts) {
  /** The kinds of event, each with the probability of an outcome that was never seen. */
  private enum Event {
    HEAD_CHILD(1e-3),
    SIBLING(1e-3),
    TAG(1e-3),
    WORD(1e-4);

    private final double prior;

    Event(double prior) {
      this.prior = prior;
    }

    /** Returns the first condition of an event, which keeps the kinds apart. */
    long given(long condition) {
      return Hashing.combine(ordinal(), condition);
    }
  }

  private interface Listener {
    void accept(Event event, long outcome, long... conditions);
  }

  /** A phrase, with the hash of its parent's category. */
  private record Placed(HeadedTree phrase, long parent) {}

  /** The child after the last, and the parent of the top node. */
  private static final long NONE = 0;

  /** Learns from trees, given each one's words in the order of the sentence. */
  static HeadDrivenModel learn(List<HeadedTree> trees, IntFunction<EncodedWords> words) {
    BackoffModel.Counter counter = new BackoffModel.Counter();
    for (int i = 0; i < trees.size(); i++) {
      generate(
          trees.get(i), words.apply(i), (event, outcome, given) -> counter.add(outcome, given));
    }
    return new HeadDrivenModel(counter.model());
  }

  static HeadDrivenModel read(ModelInput in) {
    return new HeadDrivenModel(BackoffModel.read(in));
  }

  void write(ModelOutput out) {
    counts.write(out);
  }

  /** Returns two log-probabilities: that of a tree's categories and tags, and that of its words. */
  double[] logProbabilities(HeadedTree tree, EncodedWords words) {
    double[] sums = new double[2];
    generate(
        tree,
        words,
        (event, outcome, given) ->
            sums[event == Event.WORD ? 1 : 0] +=
                StrictMath.log(counts.probability(event.prior, outcome, given)));
    return sums;
  }

  private static void generate(HeadedTree top, EncodedWords words, Listener listener) {
    long topTag = words.get(top.headWord(), Attribute.POS);
    listener.accept(Event.TAG, topTag, Event.TAG.given(NONE));
    listener.accept(
        Event.WORD, words.get(top.headWord(), Attribute.FORM), Event.WORD.given(topTag), NONE);
    Deque<Placed> pending = new ArrayDeque<>(List.of(new Placed(top, NONE)));
    while (!pending.isEmpty()) {
      Placed placed = pending.pop();
      generateChildren(placed.phrase(), placed.parent(), words, listener);
      for (HeadedTree child : placed.phrase().children()) {
        if (!child.children().isEmpty()) {
          pending.push(new Placed(child, Hashing.of(placed.phrase().label())));
        }
      }
    }
  }

  private static void generateChildren(
      HeadedTree phrase, long parent, EncodedWords words, Listener listener) {
    List<HeadedTree> children = phrase.children();
    long category = Hashing.of(phrase.label());
    long head = Hashing.of(children.get(phrase.headChild()).label());
    long tag = words.get(phrase.headWord(), Attribute.POS);
    long form = words.get(phrase.headWord(), Attribute.FORM);
    listener.accept(Event.HEAD_CHILD, head, Event.HEAD_CHILD.given(category), tag, parent, form);
    for (int step = -1; step <= 1; step += 2) {
      long side = category + step;
      long last = NONE;
      long lastButOne = NONE;
      for (int i = phrase.headChild() + step; ; i += step) {
        boolean end = i < 0 || i == children.size();
        long label = end ? NONE : Hashing.of(children.get(i).label());
        listener.accept(
            Event.SIBLING,
            label,
            Event.SIBLING.given(side),
            last,
            head,
            parent,
            tag,
            lastButOne,
            form);
        if (end) {
          break;
        }
        long ownTag = words.get(children.get(i).headWord(), Attribute.POS);
        long ownForm = words.get(children.get(i).headWord(), Attribute.FORM);
        listener.accept(Event.TAG, ownTag, Event.TAG.given(label), side, tag, last, form);
        listener.accept(
            Event.WORD, ownForm, Event.WORD.given(ownTag), Hashing.combine(label, side), tag, form);
        lastButOne = last;
        last = label;
      }
    }
  }
}
