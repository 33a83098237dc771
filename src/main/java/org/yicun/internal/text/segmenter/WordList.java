package org.yicun.internal.text.segmenter;

/** The lists of words that a language may give to the cutting rules. */
enum WordList {
  /** Abbreviations that never end a sentence, such as "Prof." and "e.g.". */
  TITLES,
  /** Words that are abbreviations before a number, such as "no." and "fig.". */
  NUMBERED,
  /** Abbreviations that end a sentence only before one of the {@link #OPENERS}. */
  ABBREVIATIONS,
  /** Abbreviations that often end a sentence, such as "etc.". The model decides before a name. */
  CLOSING_ABBREVIATIONS,
  /** Nouns after which a capital letter is a label and no initial, as in "vitamin C". */
  LETTERED,
  /** Words whose capital letter shows that they begin a sentence, since they are no names. */
  OPENERS,
  /** Words that need more words after them, such as articles and prepositions. */
  CONTINUING,
  /** Words that begin no sentence, such as particles. */
  FOLLOWING,
  /** Characters that are words and make no new ones, so that no unknown word begins with one. */
  FREE,
  /** The words that do begin with one of those characters, whether or not a model knows them. */
  NOT_FREE,
  /** Particles that carry a sentence on after a question or a cry without quotation marks. */
  QUOTATIVE,
  /** Verbs that say who spoke. In a script without spaces they may end a longer word. */
  SPEECH,
  /** Words that end like one of those verbs and have nothing to do with speech. */
  NO_SPEECH,
  /** The last characters of usual headings, in a script without spaces. */
  HEADING_ENDS,
  /** Words after which a decoration, such as a note or a star, stands for a full stop. */
  FINAL_WORDS,
  /** Words after which a number with a full stop is an ordinal, such as "am". */
  BEFORE_ORDINALS,
  /** Words before which it is one, such as "Mai". With any, it is one before lower case too. */
  AFTER_ORDINALS,
  /** Words that end with an apostrophe and touch the next, such as "l'". */
  ELIDED,
  /** Words that begin with a hyphen and touch the one before, such as "-il". */
  HYPHENATED_WORDS,
  /** Words with an apostrophe, a hyphen or the like that are never cut, such as "aujourd'hui". */
  UNBROKEN,
  /** Tokens that always stand for several words, written as {@code zum=zu+dem}. */
  CONTRACTIONS,
  /**
   * Rules for multiword tokens, written as {@code PATTERN=WORD+WORD} or {@code
   * PATTERN=WORD+WORD=VERB}. The pattern is a regular expression over the token in lower case. The
   * others name its groups, as in {@code $1}, or as in {@code ~$1} without the accents of stress.
   * The first kind is for unknown tokens, and the second applies if its last part is a known verb.
   */
  CLITICS,
  /** The alternatives of the group that an at sign stands for in those patterns. */
  PRONOUNS,
  /** Words before which a hyphen at the end of a line may stand for the rest of a word. */
  CONJUNCTIONS,
  /** The prefixes that keep their hyphen at the end of a line, such as "self". */
  HYPHENATED_PREFIXES,
  /** Prefixes and suffixes that are also words but take no hyphen, as "over-" and "-less". */
  AFFIXES
}
