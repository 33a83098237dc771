package org.yicun.internal.tree;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.yicun.data.Arc;
import org.yicun.data.YicunException;

/**
 * The heads and labels of a sentence, whole or in part. Words are numbered from 1; place 0 of both
 * arrays is unused. Nobody changes the arrays of an instance that they did not create.
 *
 * @param heads each word's head, 0 for a root, or {@link #NO_HEAD}
 * @param labels each word's label, or {@link #NO_LABEL}
 */
public record Arcs(int[] heads, String[] labels) {
  /** The head of a word that has none yet. */
  public static final int NO_HEAD = -1;

  /** The label of a word that has none yet. */
  public static final String NO_LABEL = "";

  /** Returns the arcs of a sentence in which no word has a head. */
  public static Arcs none(int size) {
    Arcs arcs = new Arcs(new int[size + 1], new String[size + 1]);
    Arrays.fill(arcs.heads, NO_HEAD);
    Arrays.fill(arcs.labels, NO_LABEL);
    return arcs;
  }

  /** Collects a user's arcs, refusing those that point outside the sentence or share a word. */
  public static Arcs of(int size, Collection<Arc> given) {
    Arcs arcs = none(size);
    for (Arc arc : given) {
      int word = arc.dependent();
      if (Math.max(word, arc.head()) > size) {
        throw new YicunException(arc + " points outside the sentence of " + size + " words");
      }
      if (arcs.head(word) != NO_HEAD && !arcs.arc(word).equals(arc)) {
        throw new YicunException("word " + word + " is given two heads or two labels");
      }
      arcs.set(word, arc.head(), arc.label());
    }
    return arcs;
  }

  /** Returns the number of words. */
  public int size() {
    return heads.length - 1;
  }

  /** Returns a word's head, 0 for a root, or {@link #NO_HEAD}. */
  public int head(int word) {
    return heads[word];
  }

  /** Returns a word's label, or {@link #NO_LABEL}. */
  public String label(int word) {
    return labels[word];
  }

  /** Returns a word's label without its subtype: {@code nmod} for {@code nmod:poss}. */
  public String baseLabel(int word) {
    int colon = labels[word].indexOf(':');
    return colon < 0 ? labels[word] : labels[word].substring(0, colon);
  }

  /** Attaches a word. */
  public void set(int word, int head, String label) {
    heads[word] = head;
    labels[word] = label;
  }

  /** Returns how many words have a head. */
  public int count() {
    int count = 0;
    for (int word = 1; word < heads.length; word++) {
      count += heads[word] == NO_HEAD ? 0 : 1;
    }
    return count;
  }

  /** Tells whether a word has a label, and its head is left open. */
  public boolean isLabelWithoutHead(int word) {
    return heads[word] == NO_HEAD && !labels[word].isEmpty();
  }

  /** Tells whether that holds for any word. */
  public boolean hasLabelWithoutHead() {
    for (int word = 1; word < heads.length; word++) {
      if (isLabelWithoutHead(word)) {
        return true;
      }
    }
    return false;
  }

  /** Returns a copy that the caller may change. */
  public Arcs copy() {
    return new Arcs(heads.clone(), labels.clone());
  }

  /** Returns the arc of a word that has a head. */
  public Arc arc(int word) {
    return new Arc(heads[word], word, labels[word]);
  }

  /** Returns the arcs of the words that have a head, in word order. */
  public List<Arc> toList() {
    return IntStream.rangeClosed(1, size())
        .filter(word -> heads[word] != NO_HEAD)
        .mapToObj(this::arc)
        .toList();
  }
}
