package org.yicun.internal.text.segmenter;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.text.labeller.CharacterKind;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.PropertyTable;
import org.yicun.internal.text.labeller.Spelling;

/** What the sentence splitter's features can ask about a token. */
enum TokenProperty {
  /** The folded form. */
  FORM,
  SHAPE,
  /** The kind of the first character. */
  FIRST,
  /** The kind of the last character. */
  LAST,
  /** Whether white space comes before it. */
  GAP,
  /** The usual tags of the form. */
  CLASS,
  /** The number of characters, up to 4. */
  LENGTH,
  /** Whether a bracket that opened not long before it is still open, and will close. */
  OPEN;

  private static final int LONGEST_LENGTH = 4;
  private static final int LONGEST_BRACKET = 30;

  /** Returns the properties of some tokens of a text. */
  static PropertyTable table(
      ZoneTokens tokens,
      WordLists words,
      CharacterFolding folding,
      Lexicon lexicon,
      @Nullable OutsideVectors vectors) {
    Enclosures pairs = new Enclosures(tokens, new BitSet(), words);
    boolean european = words.follows(Convention.EUROPEAN_PUNCTUATION);
    PropertyTable table = new PropertyTable(values(), tokens.size());
    int openUntil = 0;
    for (int i = 0; i < tokens.size(); i++) {
      String form = folding.fold(tokens.form(i));
      // A treebank has few of the shapes of quotation marks, so they are read by what they do.
      if (european && Characters.isQuotationMark(tokens.first(i))) {
        form = pairs.opens(i) ? "«" : pairs.openerOf(i) >= 0 ? "»" : form;
      }
      Spelling token = new Spelling(form);
      int key = token.key();
      table.column(FORM)[i] = key;
      table.column(SHAPE)[i] = token.shape();
      table.column(FIRST)[i] = token.firstKind().ordinal();
      table.column(LAST)[i] = token.lastKind().ordinal();
      table.column(GAP)[i] = tokens.touches(i) ? 0 : 1;
      table.column(CLASS)[i] = lexicon.classOf(key);
      table.column(LENGTH)[i] = Math.min(token.length(), LONGEST_LENGTH);
      table.column(OPEN)[i] = i < openUntil ? 1 : 0;
      if (token.firstKind() == CharacterKind.OPENER && !pairs.isUnclosed(i)) {
        openUntil = i + LONGEST_BRACKET;
      } else if (token.lastKind() == CharacterKind.CLOSER) {
        openUntil = 0;
      }
    }
    return vectors == null
        ? table
        : table.with(Span.vectors(tokens.text(), tokens.spans(), vectors));
  }
}
