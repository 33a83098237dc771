package org.yicun.data;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One word of a sentence, as a tokenizer and a tagger deliver it.
 *
 * <p>A parser needs at least one of the two tags. It decides from its model's tagsets which layer a
 * value belongs to, so a tag in the other field is understood too.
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

  /** Checks that the word has a form. */
  public Word {
    Objects.requireNonNull(form, "form");
  }

  /** Returns a word with one tag, from either layer. */
  public static Word of(String form, String tag) {
    return new Word(form, tag, null, null, null);
  }

  /** Returns a word with a coarse and a fine tag. */
  public static Word of(String form, @Nullable String upos, @Nullable String xpos) {
    return new Word(form, upos, xpos, null, null);
  }
}
