package org.yicun.data;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One word of a sentence, as a tokenizer and a tagger deliver it.
 *
 * <p>A parser needs at least one of the two tags on most words, and guesses a missing one from the
 * other. It decides from its model's tagsets which layer a field holds, so the fine tag may be in
 * {@code upos} and the coarse one in {@code xpos}, as long as all words have them the same way.
 *
 * @param form the word as written
 * @param upos the coarse tag, or null
 * @param xpos the treebank-specific tag, or null
 * @param lemma the lemma, or null; read only by a model trained to use lemmas
 * @param features the morphology as in CoNLL-U's FEATS column, or null; read only by a model
 *     trained to use it
 */
public record Word(
    String form,
    @Nullable String upos,
    @Nullable String xpos,
    @Nullable String lemma,
    @Nullable String features) {

  /** Creates a word, of which only the form may not be null. */
  public Word {
    Objects.requireNonNull(form, "form");
  }

  /** Returns a word with one tag, from either layer. It is stored as {@link #upos}. */
  public static Word of(String form, String tag) {
    return new Word(form, Objects.requireNonNull(tag, "tag"), null, null, null);
  }

  /** Returns a word with a coarse and a fine tag, either of which may be null. */
  public static Word of(String form, @Nullable String upos, @Nullable String xpos) {
    return new Word(form, upos, xpos, null, null);
  }
}
