package org.yicun.internal.format;

import java.util.List;
import java.util.Objects;
import org.yicun.data.Phrase;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Brackets;

/** Writes a tree in the Penn Treebank's brackets, on one line and under {@code ROOT}. */
public final class BracketWriter {
  private BracketWriter() {}

  /** Appends a sentence's line. One without a tree has its words directly under the top node. */
  static void write(Sentence sentence, StringBuilder out) {
    if (sentence.size() > 0) {
      Brackets flat = new Brackets(sentence.size(), List.of());
      out.append(write(sentence.words(), Objects.requireNonNullElse(sentence.tree(), flat)))
          .append('\n');
    }
  }

  /** Returns a tree, with each word's fine tag, or its coarse one if it has no other. */
  public static String write(List<Word> words, Brackets tree) {
    StringBuilder out = new StringBuilder("(" + Brackets.ROOT);
    int[] closing = new int[words.size() + 1];
    int next = 0;
    for (int number = 1; number <= words.size(); number++) {
      while (next < tree.phrases().size() && tree.phrases().get(next).first() == number) {
        Phrase phrase = tree.phrases().get(next++);
        out.append(" (").append(Escapes.escape(phrase.label()));
        closing[phrase.last()]++;
      }
      Word word = words.get(number - 1);
      out.append(" (").append(Escapes.escape(word.xpos() != null ? word.xpos() : word.upos()));
      out.append(' ').append(Escapes.escape(word.form())).append(")".repeat(1 + closing[number]));
    }
    return out.append(')').toString();
  }
}
