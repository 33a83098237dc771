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
  XMI;

  /** Appends a sentence in any format but XMI. */
  public void write(Sentence sentence, StringBuilder out) {
    switch (this) {
      case CONLLU, CONLLX, CONLL09 -> ConllWriter.write(sentence, this, out);
      case PTB -> BracketWriter.write(sentence, out);
      case XMI -> throw new IllegalStateException("XMI holds no sentence alone");
    }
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
