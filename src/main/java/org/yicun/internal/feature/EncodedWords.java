package org.yicun.internal.feature;

import java.util.Arrays;

/**
 * The attribute values of a sentence's words, which are numbered from 1. Place 0 stands for "no
 * word" and has the value {@link #ABSENT} in every attribute.
 */
public final class EncodedWords {
  /** The value of an attribute where there is no word. */
  public static final long ABSENT = 0;

  /** The value of a yes-or-no attribute that does not hold. */
  static final long NO = 1;

  /** The value of a yes-or-no attribute that holds. */
  public static final long YES = 2;

  private static final int STRIDE = Attribute.values().length;

  private long[] values;
  private int size;

  /** Creates an empty sentence with room for so many words; it grows when it needs to. */
  public EncodedWords(int capacity) {
    values = new long[(capacity + 1) * STRIDE];
  }

  /** Returns the number of words. */
  public int size() {
    return size;
  }

  /** Returns an attribute of a word from 0 to {@link #size}. */
  public long get(int word, Attribute attribute) {
    return values[word * STRIDE + attribute.ordinal()];
  }

  /** Returns an attribute by its ordinal, for loops that keep their atoms in arrays. */
  public long get(int word, int attribute) {
    return values[word * STRIDE + attribute];
  }

  /** Returns an attribute of any position, which is {@link #ABSENT} outside the sentence. */
  public long getOrAbsent(int position, int attribute) {
    return position < 1 || position > size ? ABSENT : values[position * STRIDE + attribute];
  }

  /** Tells whether a yes-or-no attribute holds. */
  public boolean is(int word, Attribute attribute) {
    return get(word, attribute) == YES;
  }

  int grow() {
    size++;
    if ((size + 1) * STRIDE > values.length) {
      values = Arrays.copyOf(values, 2 * (size + 1) * STRIDE);
    }
    return size;
  }

  void set(int word, Attribute attribute, long value) {
    values[word * STRIDE + attribute.ordinal()] = value;
  }
}
