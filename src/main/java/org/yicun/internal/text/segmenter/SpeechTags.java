package org.yicun.internal.text.segmenter;

import org.yicun.internal.text.labeller.CharacterKind;

/** Recognizes the words after a quotation that say who spoke, such as "Tom asked". */
record SpeechTags(ZoneTokens tokens, WordLists words) {
  /** The most tokens before the verb, in a script with spaces. */
  private static final int LONGEST_NAME = 5;

  /** The most tokens in the clause, in a script without them. */
  private static final int LONGEST_CLAUSE = 14;

  /** So many tokens may follow the verb there: an object, or the verb's endings. */
  private static final int LONGEST_ENDING = 3;

  /** Tells whether a speech tag begins at a token, in a script with capitals. */
  boolean beginsCased(int first) {
    if (Character.isLowerCase(tokens.first(first))) {
      return true;
    }
    String subject = tokens.form(first);
    if (subject.length() > 1 && words.has(WordList.OPENERS, subject)) {
      return false;
    }
    for (int i = first; i < Math.min(tokens.size(), first + LONGEST_NAME + 1); i++) {
      if (i > first && words.has(WordList.SPEECH, tokens.form(i))) {
        return !introducesQuotation(clauseEnd(i));
      }
      // One word may come between the name and the verb, as in "Tom finally asked".
      boolean isName = Character.isUpperCase(tokens.first(i));
      boolean afterName = i > first && Character.isUpperCase(tokens.first(i - 1));
      if (!isName && !(afterName && Character.isLetter(tokens.first(i)))) {
        return false;
      }
    }
    return false;
  }

  /** Tells whether a speech tag begins at a token, in a script without spaces. */
  boolean beginsUnspaced(int first) {
    int end = clauseEnd(first);
    if (end - first >= LONGEST_CLAUSE || introducesQuotation(end)) {
      return false;
    }
    for (int i = Math.max(first, end - 1 - LONGEST_ENDING); i < end; i++) {
      String form = tokens.form(i);
      if (!words.has(WordList.NO_SPEECH, form) && words.hasEndOf(WordList.SPEECH, form)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first mark from a token on, looking no further than a clause is long. */
  private int clauseEnd(int first) {
    int end = first;
    while (end < Math.min(tokens.size(), first + LONGEST_CLAUSE)
        && (Character.isLetterOrDigit(tokens.first(end)) || tokens.first(end) == '·')) {
      end++;
    }
    return end;
  }

  /** Tells whether the clause that ends at a token belongs to a new quotation after it. */
  private boolean introducesQuotation(int end) {
    if (end + 2 >= tokens.size() || tokens.kind(end) != CharacterKind.PAUSE) {
      return false;
    }
    return CharacterKind.plain(tokens.first(end)) == ':'
        || (Characters.isQuotationMark(tokens.first(end + 1))
            && Character.isUpperCase(tokens.first(end + 2)));
  }
}
