package org.yicun.internal.corpus;

import java.util.Locale;

/** The file formats that hold sentences. */
public enum Format {
  CONLLU,
  CONLLX,
  CONLL09;

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
