package org.yicun.internal.corpus;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Phrase;
import org.yicun.data.Word;
import org.yicun.internal.tree.Brackets;

/** Writes a tree in the Penn Treebank's brackets, on one line and under {@code ROOT}. */
public final class BracketWriter {
  private static final String LEFT = "-LRB-";
  private static final String RIGHT = "-RRB-";

  /** The other brackets need no escape, but the Penn Treebank has one for each. */
  private static final Map<String, String> OTHER_BRACKETS =
      Map.of("-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}");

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
        out.append(" (").append(escape(phrase.label()));
        closing[phrase.last()]++;
      }
      Word word = words.get(number - 1);
      out.append(" (").append(escape(word.xpos() != null ? word.xpos() : word.upos()));
      out.append(' ').append(escape(word.form())).append(")".repeat(1 + closing[number]));
    }
    return out.append(')').toString();
  }

  /** Makes text one token. The format has no escape for a space or for nothing: they become _. */
  private static String escape(@Nullable String text) {
    if (text == null || text.isEmpty()) {
      return Columns.BLANK;
    }
    char[] token = text.replace("(", LEFT).replace(")", RIGHT).toCharArray();
    for (int i = 0; i < token.length; i++) {
      token[i] = isSeparator(token[i]) || Character.isSpaceChar(token[i]) ? '_' : token[i];
    }
    return new String(token);
  }

  static String unescape(String token) {
    return OTHER_BRACKETS.getOrDefault(token, token.replace(LEFT, "(").replace(RIGHT, ")"));
  }

  static boolean isSeparator(char character) {
    return character == '(' || character == ')' || Character.isWhitespace(character);
  }
}
