package org.yicun.internal.format;

import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;

/** Where a CoNLL format keeps each value, counted from 0. */
record Columns(int count, int lemma, int upos, int xpos, int features, int head, int label) {
  static final String BLANK = "_";
  static final int ID = 0;
  static final int FORM = 1;
  static final int DEPS = 8;
  static final int MISC = 9;

  /** CoNLL-U and CoNLL-X, which differ only in their last two columns. */
  static final Columns TEN = new Columns(10, 2, 3, 4, 5, 6, 7);

  /** CoNLL-2009 by its predicted columns, as the shared task read it. It has one tag. */
  static final Columns PREDICTED_2009 = new Columns(14, 3, 5, 5, 7, 8, 10);

  /** Returns the word in a row. CoNLL-2009 has one tag, which counts as the fine one. */
  Word word(String[] row) {
    return new Word(
        row[FORM],
        upos == xpos ? null : value(row, upos),
        value(row, xpos),
        value(row, lemma),
        value(row, features));
  }

  /** In CoNLL-2009 a blank predicted column falls back on the gold one just before it. */
  private @Nullable String value(String[] row, int index) {
    String value = upos == xpos && row[index].equals(BLANK) ? row[index - 1] : row[index];
    return value.equals(BLANK) ? null : value;
  }

  static Columns of(Format format) {
    return format == Format.CONLL09 ? PREDICTED_2009 : TEN;
  }
}
