package org.yicun.internal.parser.constituency;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.yicun.data.Word;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Brackets;

/** A node of a tree whose heads have been found. A word is a node with its tag and no children. */
record HeadedTree(String label, List<HeadedTree> children, int headChild, int headWord) {
  /** The label of the arc of the sentence's head word. */
  private static final String ROOT_ARC = "root";

  /** Finds the heads of a tree over words that have been through a tag reading. */
  static HeadedTree of(Brackets tree, List<Word> words, HeadRules rules) {
    return tree.fold(
        word -> new HeadedTree(tagOf(words.get(word - 1)), List.of(), 0, word),
        (phrase, children) -> {
          int head =
              children.size() == 1
                  ? 0
                  : rules.headOf(phrase.label(), children.stream().map(c -> c.label).toList());
          return new HeadedTree(phrase.label(), children, head, children.get(head).headWord);
        });
  }

  /** Returns the fine tag, or X where the model knows neither of the word's tags. */
  private static String tagOf(Word word) {
    return Objects.requireNonNullElse(word.xpos(), "X");
  }

  /** Attaches the head of every child to that of its phrase, with a label such as NP/S. */
  Arcs arcs(int size) {
    Arcs arcs = Arcs.none(size);
    arcs.set(headWord, 0, ROOT_ARC);
    Deque<HeadedTree> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      HeadedTree phrase = pending.pop();
      for (HeadedTree child : phrase.children) {
        pending.push(child);
        if (child.headWord != phrase.headWord) {
          arcs.set(child.headWord, phrase.headWord, child.label + "/" + phrase.label);
        }
      }
    }
    return arcs;
  }
}
