package org.yicun.internal.format;

import java.util.Locale;

/** The formats that Yicun reads. */
public enum InputFormat {
  CONLLU,
  CONLLX,
  CONLL09,
  /** Constituency trees in the brackets of the Penn Treebank. */
  PTB,
  /** One sentence a line, as {@code word/TAG} or {@code word_TAG}. */
  TAGGED,
  /** One word a line with its tags and no number, as TreeTagger, CWB and CoNLL-2000 have it. */
  VERTICAL,

  /** Running text, which must be cut into words and tagged. */
  TEXT,
  /** Running text with one sentence to a line. */
  LINES,
  /** One sentence to a line, with its words cut at white space. */
  TOKENS,
  HTML,
  MARKDOWN,
  CSV,
  TSV,
  /** JSON objects, one to a line or in an array. */
  JSONL,

  /** A UIMA document with DKPro Core's types. */
  XMI;

  /** Tells whether this is a kind of running text, which {@link Source#paragraphs} reads. */
  public boolean isText() {
    return switch (this) {
      case CONLLU, CONLLX, CONLL09, PTB, TAGGED, VERTICAL, XMI -> false;
      case TEXT, LINES, TOKENS, HTML, MARKDOWN, CSV, TSV, JSONL -> true;
    };
  }

  /** Returns a file's extension in small letters, without that of gzip. */
  public static String extension(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    String plain = lower.endsWith(".gz") ? lower.substring(0, lower.lastIndexOf('.')) : lower;
    int dot = plain.lastIndexOf('.');
    return dot < 0 ? "" : plain.substring(dot + 1);
  }

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
