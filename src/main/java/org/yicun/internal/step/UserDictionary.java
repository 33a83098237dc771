package org.yicun.internal.step;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.feature.Hashing;

/**
 * The words that a user wants left whole, each with an optional tag and lemma. All entries lie in
 * one buffer, so that a million take little memory. Once it is read it is immutable.
 */
public final class UserDictionary {
  /** Has no words. */
  public static final UserDictionary NONE = new UserDictionary();

  /** The most characters in a word. */
  static final int LONGEST_WORD = 200;

  /** Each entry is its word, a tab, its tag, a tab, its lemma and a line feed. */
  private final StringBuilder entries = new StringBuilder();

  /** An open-addressed table. A slot has a word's hash, and one more than its entry's offset. */
  private long[] slots = new long[16];

  private int size;

  /** The length of the longest word that begins with each character. */
  private short[] longest = {};

  UserDictionary() {}

  /** A word that is spelled out one character at a time, and looked up after each. */
  public final class Key {
    private final StringBuilder word = new StringBuilder();
    private int hash;

    /** Adds a character. Full-width forms and curly apostrophes count as their plain ones. */
    public void append(char character) {
      boolean wide = character >= '！' && character <= '～';
      char plain = wide ? (char) (character - '！' + '!') : character == '’' ? '\'' : character;
      word.append(plain);
      hash = (int) Hashing.combine(hash, plain);
    }

    /** Tells whether a longer word may begin so. */
    public boolean mayGoOn() {
      return word.isEmpty() ? size > 0 : word.length() < longest[word.charAt(0)];
    }

    /** Returns the word's entry, or null. */
    public @Nullable Word entry() {
      int offset = (int) slots[slot(hash, word)] - 1;
      if (offset < 0) {
        return null;
      }
      int tag = offset + word.length() + 1;
      int lemma = entries.indexOf("\t", tag) + 1;
      return new Word(
          word.toString(),
          field(tag, lemma - 1),
          null,
          field(lemma, entries.indexOf("\n", lemma)),
          null);
    }
  }

  private @Nullable String field(int begin, int end) {
    return begin == end ? null : entries.substring(begin, end);
  }

  /** Returns a key of no characters. */
  public Key newKey() {
    return new Key();
  }

  /** Adds a word in its normal spelling. A tag or a lemma replaces those of an earlier entry. */
  void add(String word, String tag, String lemma) {
    if (2 * size >= slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      Arrays.stream(old).filter(s -> s != 0).forEach(s -> slots[slot((int) (s >> 32), "")] = s);
    }
    Key key = new Key();
    for (int i = 0; i < word.length(); i++) {
      key.append(word.charAt(i));
    }
    int slot = slot(key.hash, key.word);
    if (slots[slot] == 0 || !tag.isEmpty() || !lemma.isEmpty()) {
      size += slots[slot] == 0 ? 1 : 0;
      slots[slot] = ((long) key.hash << 32) | (entries.length() + 1);
      entries.append(key.word).append('\t').append(tag).append('\t').append(lemma).append('\n');
    }
    longest = longest.length == 0 ? new short[Character.MAX_VALUE + 1] : longest;
    longest[key.word.charAt(0)] = (short) Math.max(longest[key.word.charAt(0)], word.length());
  }

  /** Returns the slot of a word, or the free one that it would take. */
  private int slot(int hash, CharSequence word) {
    int slot = hash & (slots.length - 1);
    while (slots[slot] != 0 && !((int) (slots[slot] >> 32) == hash && holds(slot, word))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean holds(int slot, CharSequence word) {
    int offset = (int) slots[slot] - 1;
    int i = 0;
    while (i < word.length() && entries.charAt(offset + i) == word.charAt(i)) {
      i++;
    }
    return i == word.length() && entries.charAt(offset + i) == '\t';
  }

  /** Tells whether it has no words. */
  public boolean isEmpty() {
    return size == 0;
  }
}
