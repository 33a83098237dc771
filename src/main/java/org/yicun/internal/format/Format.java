package org.yicun.internal.format;

import java.util.Locale;
import org.yicun.internal.sentence.Sentence;

/** The formats that Yicun writes. Their names are also the extensions of files. */
public enum Format {
  CONLLU,
  CONLLX,
  CONLL09,
  /** Constituency trees in the brackets of the Penn Treebank. */
  PTB,
  /** A UIMA document, which is written whole and from its CAS. */
  XMI,
  /** A JSON object for each sentence, with character offsets. */
  JSONL,
  /** A row for each word, with its values as they are. */
  TSV,
  /** The same rows, for a spreadsheet. */
  CSV,
  /** A drawing for a terminal. */
  TREE;

  /** Appends a sentence alone, in any format but XMI. A {@link SentenceWriter} writes several. */
  public void write(Sentence sentence, StringBuilder out) {
    write(sentence, OutputPosition.FIRST, false, out);
  }

  void write(Sentence sentence, OutputPosition position, boolean tokenRanges, StringBuilder out) {
    switch (this) {
      case CONLLU, CONLLX, CONLL09 ->
          ConllWriter.write(
              sentence,
              this,
              tokenRanges && sentence.size() > 0 ? TextRanges.of(sentence, position) : null,
              out);
      case PTB -> BracketWriter.write(sentence, out);
      case JSONL -> JsonLinesWriter.write(sentence, position, out);
      case TSV -> WordTable.TSV.write(sentence, position, out);
      case CSV -> WordTable.CSV.write(sentence, position, out);
      case TREE -> TreeWriter.write(sentence, position, out);
      case XMI -> throw new IllegalStateException("XMI holds no sentence alone");
    }
  }

  /** Tells whether the format has a place for confidences and for character offsets. */
  public boolean isExtensible() {
    return this == CONLLU || this == XMI || this == JSONL || this == TSV || this == CSV;
  }

  /** Returns a sentence in this format. */
  public String toText(Sentence sentence) {
    StringBuilder text = new StringBuilder();
    write(sentence, text);
    return text.toString();
  }

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
