package org.yicun.internal.sentence;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;

/** The parts of speech of Universal Dependencies. */
public final class UniversalTags {
  private static final Set<String> TAGS =
      Set.of(
          "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"
              .split(" "));

  private UniversalTags() {}

  /** Tells whether a tag is one of them. */
  public static boolean contains(@Nullable String tag) {
    return tag != null && TAGS.contains(tag);
  }

  /** Returns a word's universal tag from whichever field has one, or else an empty string. */
  public static String of(Word word) {
    String tag = contains(word.upos()) ? word.upos() : word.xpos();
    return tag != null && contains(tag) ? tag : "";
  }
}
