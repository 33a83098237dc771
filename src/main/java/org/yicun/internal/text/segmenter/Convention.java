package org.yicun.internal.text.segmenter;

/**
 * A way of cutting that most treebanks share, and that few have enough examples of to teach. A
 * model follows each by rule, unless its treebank goes against it. The names are part of the model
 * format.
 */
public enum Convention {
  /** A listed abbreviation has its full stop. */
  ABBREVIATIONS,
  /** So has an ordinal number, in a language that writes "3. Mai". */
  ORDINALS,
  /** Each of several Cyrillic initials is a token. */
  INITIALS,
  /** A listed word such as "l'" ends at its apostrophe, and one such as "-il" is a token. */
  LISTED_WORDS,
  /**
   * A straight quote, a bracket, a question mark or an exclamation mark is parted from the edge of
   * a word.
   */
  MARKS,
  /** "3,5" is not cut. */
  DECIMAL_COMMAS,
  /** "74HC595" is not cut. */
  CODES,
  /** Nor is "20A7-X3". */
  HYPHENATED_CODES,
  /** A unit is parted from its number. */
  UNITS,
  /** A currency's sign, such as "US$", is a token beside its number. */
  CURRENCIES,
  /** "#topic" and "@name" are tokens. */
  HASHTAGS,
  /** ";-)" and "T_T" are tokens. */
  EMOTICONS,
  /** The listed contractions and clitics make multiword tokens. */
  MULTIWORD_RULES,
  /** A new compound of two words is more often written with a hyphen than without. */
  HYPHENATED_COMPOUNDS,
  /**
   * The sentence rules know guillemets, inverted marks, spaces before marks and inside
   * abbreviations, and ordinals. Every model does so from format 3 on.
   */
  EUROPEAN_PUNCTUATION
}
