/**
 * The tagger, which gives words their UPOS, XPOS, morphological features and lemmas. Start with
 * {@link org.yicun.internal.text.tagger.TaggerModel}. {@code NetworkTagger} and {@code
 * TagInventory} choose the tags, and {@code LemmaModel} the lemmas.
 */
@NullMarked
package org.yicun.internal.text.tagger;

import org.jspecify.annotations.NullMarked;
