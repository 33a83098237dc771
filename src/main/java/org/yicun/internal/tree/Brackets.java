package org.yicun.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.yicun.data.Phrase;

/**
 * A constituency tree without its words. It is a flat list, so no depth can overflow the stack.
 *
 * @param size the number of words
 * @param phrases the phrases in the order of their opening brackets, without the top node and the
 *     part-of-speech tags
 */
public record Brackets(int size, List<Phrase> phrases) {
  /** The label of the top node, which every tree has. */
  public static final String ROOT = "ROOT";

  private static final Set<String> TOP_LABELS = Set.of("", ROOT, "TOP", "VROOT");

  private record Open<T>(Phrase phrase, List<T> children) {}

  /** Copies the list. */
  public Brackets {
    phrases = List.copyOf(phrases);
  }

  /** Tells whether a label, in any letter case, is one that treebanks give their top node. */
  public static boolean isTop(String label) {
    return TOP_LABELS.contains(label.toUpperCase(Locale.ROOT));
  }

  /** Returns the tree of phrases that are listed with every child before its parent. */
  public static Brackets bottomUp(int size, List<Phrase> phrases) {
    List<Phrase> sorted = new ArrayList<>(phrases);
    Collections.reverse(sorted);
    sorted.sort(Comparator.comparingInt(Phrase::first).thenComparingInt(phrase -> -phrase.last()));
    return new Brackets(size, sorted);
  }

  /**
   * Computes a value for each word, and for each phrase from those of its children. Returns the
   * value of the top node. The tree must have a word.
   */
  public <T> T fold(IntFunction<T> ofWord, BiFunction<Phrase, List<T>, T> ofPhrase) {
    Deque<Open<T>> open = new ArrayDeque<>();
    open.push(new Open<>(new Phrase(ROOT, 1, size), new ArrayList<>()));
    int next = 0;
    for (int word = 1; word <= size; word++) {
      while (next < phrases.size() && phrases.get(next).first() == word) {
        open.push(new Open<>(phrases.get(next++), new ArrayList<>()));
      }
      open.element().children().add(ofWord.apply(word));
      while (open.size() > 1 && open.element().phrase().last() == word) {
        Open<T> closed = open.pop();
        open.element().children().add(ofPhrase.apply(closed.phrase(), closed.children()));
      }
    }
    return ofPhrase.apply(open.element().phrase(), open.element().children());
  }
}
