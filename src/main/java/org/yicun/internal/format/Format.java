package org.yicun.internal.format;

import java.util.Locale;
import org.yicun.internal.sentence.Sentence;

/** The file formats that hold sentences. */
public enum Format {
  CONLLU,
  CONLLX,
  CONLL09,
  /** Constituency trees in the brackets of the Penn Treebank. */
  PTB;

  /** Appends a sentence in this format. */
  public void write(Sentence sentence, StringBuilder out) {
    if (this == PTB) {
      BracketWriter.write(sentence, out);
    } else {
      ConllWriter.write(sentence, this, out);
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
