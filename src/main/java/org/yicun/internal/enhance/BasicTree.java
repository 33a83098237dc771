package org.yicun.internal.enhance;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.UniversalTags;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Subtrees;

/** Answers the rules' questions about a whole basic tree. Whatever a word lacks is empty, or 0. */
final class BasicTree {
  private final List<Word> words;
  private final Arcs arcs;
  private final String[] relations;
  private final Subtrees subtrees;

  BasicTree(Sentence sentence) {
    this.words = sentence.words();
    this.arcs = sentence.arcs();
    this.subtrees = new Subtrees(arcs.heads());
    this.relations = new String[words.size() + 1];
    relations[0] = "";
    for (int word = 1; word < relations.length; word++) {
      relations[word] = arcs.baseLabel(word);
    }
  }

  int size() {
    return words.size();
  }

  Subtrees subtrees() {
    return subtrees;
  }

  int[] children(int word) {
    return subtrees.children(word);
  }

  int head(int word) {
    return arcs.head(word);
  }

  String label(int word) {
    return arcs.label(word);
  }

  /** Returns a word's label without its subtype. */
  String relation(int word) {
    return relations[word];
  }

  /** Tells whether a word has a label, or one of that label's subtypes. */
  boolean is(int word, String label) {
    return relations[word].equals(label) || (word > 0 && arcs.label(word).equals(label));
  }

  /** Tells whether a word is a later conjunct. */
  boolean isConjunct(int word) {
    return is(word, "conj") && head(word) > 0;
  }

  /** Returns a word's first dependent with a label. */
  int child(int word, String label) {
    for (int child : children(word)) {
      if (is(child, label)) {
        return child;
      }
    }
    return 0;
  }

  boolean has(int word, String label) {
    return child(word, label) > 0;
  }

  String tag(int word) {
    return word == 0 ? "" : UniversalTags.of(words.get(word - 1));
  }

  String fineTag(int word) {
    return Objects.requireNonNullElse(words.get(word - 1).xpos(), "");
  }

  /** Returns a word's form in lower case. */
  String form(int word) {
    return word == 0 ? "" : lower(words.get(word - 1).form());
  }

  /** Returns a word's lemma in lower case, or else its form. */
  String lemma(int word) {
    String lemma = word == 0 ? null : words.get(word - 1).lemma();
    return lemma == null ? form(word) : lower(lemma);
  }

  /** Tells whether a list has a word's lemma or its form. */
  boolean isIn(Set<String> list, int word) {
    return list.contains(lemma(word)) || list.contains(form(word));
  }

  String feature(int word, String name) {
    String features = words.get(word - 1).features();
    return features == null
        ? ""
        : Objects.requireNonNullElse(Sentence.attribute(features, name), "");
  }

  /** The root locale would give the Turkish dotted capital I a second dot. */
  private static String lower(String text) {
    return text.replace('İ', 'i').toLowerCase(Locale.ROOT);
  }
}
