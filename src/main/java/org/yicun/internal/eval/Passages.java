package org.yicun.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.eval.SpelledPassage.Entry;
import org.yicun.internal.io.Failures;
import org.yicun.internal.sentence.Sentence;

/**
 * Walks through a treebank and a parse of its running text, a passage at a time. A passage goes on
 * until a sentence ends in both, so mostly it is one sentence of each.
 */
public final class Passages {
  /** The sentences of one side, with those that were read and are not yet in a passage. */
  private static final class Side {
    private final Supplier<@Nullable Sentence> source;
    private final List<Sentence> ahead = new ArrayList<>();

    Side(Supplier<@Nullable Sentence> source) {
      this.source = source;
    }

    @Nullable Sentence peek(int index) {
      if (index == ahead.size()) {
        Sentence next = source.get();
        if (next == null) {
          return null;
        }
        ahead.add(next);
      }
      return ahead.get(index);
    }

    void drop(int count) {
      ahead.subList(0, count).clear();
    }
  }

  private Passages() {}

  /**
   * Aligns each passage, and fails where the two sides spell different texts.
   *
   * @param gold gives the treebank's next sentence, or null at its end
   * @param system gives the parser's in the same way
   * @param aligned gets the passages of dependency trees
   * @param bracketed gets the pairs of sentences of which one has a constituency tree
   */
  public static void forEach(
      Supplier<@Nullable Sentence> gold,
      Supplier<@Nullable Sentence> system,
      Consumer<WordAlignment> aligned,
      BiConsumer<Sentence, Sentence> bracketed) {
    Side left = new Side(gold);
    Side right = new Side(system);
    while (true) {
      Sentence expected = left.peek(0);
      Sentence found = right.peek(0);
      if (expected == null || found == null) {
        Sentence extra = expected == null ? found : expected;
        if (extra != null) {
          throw extra.error("the other file ends before this sentence");
        }
        return;
      }
      if (expected.tree() != null || found.tree() != null) {
        if (expected.size() != found.size()) {
          throw found.error(
              "this sentence has %s words, but the one at %s:%s has %s"
                  .formatted(found.size(), expected.file(), expected.line(), expected.size()));
        }
        bracketed.accept(expected, found);
        left.drop(1);
        right.drop(1);
      } else {
        WordAlignment passage = alignEitherWay(left, right);
        aligned.accept(passage);
        left.drop(passage.goldSentences().size());
        right.drop(passage.systemSentences().size());
      }
    }
  }

  /** A parser that was given the words {@code de o} may have dropped the line of their token. */
  private static WordAlignment alignEitherWay(Side gold, Side system) {
    try {
      return align(gold, system, true);
    } catch (Mismatch asTokens) {
      try {
        return align(gold, system, false);
      } catch (Mismatch asWords) {
        throw (asWords.offset > asTokens.offset ? asWords : asTokens).error;
      }
    }
  }

  private static WordAlignment align(Side gold, Side system, boolean spellsTokens) throws Mismatch {
    SpelledPassage expected = new SpelledPassage(spellsTokens);
    SpelledPassage found = new SpelledPassage(spellsTokens);
    extend(expected, gold, found);
    extend(found, system, expected);
    int compared = 0;
    while (true) {
      for (; compared < Math.min(expected.text().length(), found.text().length()); compared++) {
        if (expected.text().charAt(compared) != found.text().charAt(compared)) {
          throw new Mismatch(compared, differ(expected.wordAt(compared), found.wordAt(compared)));
        }
      }
      if (compared < found.text().length()) {
        extend(expected, gold, found);
      } else if (compared < expected.text().length()) {
        extend(found, system, expected);
      } else {
        return new WordAlignment(expected, found);
      }
    }
  }

  private static void extend(SpelledPassage passage, Side side, SpelledPassage other)
      throws Mismatch {
    Sentence next = side.peek(passage.sentences().size());
    if (next == null) {
      Sentence longer = other.lastSentence();
      String cause = "the text ends with this sentence, but goes on in the one at ";
      throw new Mismatch(
          passage.text().length(),
          passage.lastSentence().error(cause + longer.file() + ":" + longer.line()));
    }
    passage.add(next);
  }

  private static YicunException differ(Entry expected, Entry found) {
    long line = expected.sentence().line(expected.number());
    return found
        .sentence()
        .error(
            found.number(),
            "the texts differ: found "
                + Failures.quote(found.word().form())
                + ", but "
                + expected.sentence().file()
                + ":"
                + line
                + " has "
                + Failures.quote(expected.word().form()));
  }

  /** The first place at which two texts differ. A reader's own errors are not caught as one. */
  private static final class Mismatch extends Exception {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final YicunException error;

    Mismatch(int offset, YicunException error) {
      super(error);
      this.offset = offset;
      this.error = error;
    }
  }
}
