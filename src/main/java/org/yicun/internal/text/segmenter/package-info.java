/**
 * Cuts text into zones, sentences, tokens and words. Start with {@link TextSplitter}, which names
 * the steps, and {@link SegmenterModel}, which runs them.
 *
 * <ul>
 *   <li>{@link Cutter} gives a splitter the user's text in its normal spelling and without {@code
 *       Hyphenation}, finds the words of the user's dictionary, and restores the offsets.
 *   <li>Rules settle some boundaries before a model is asked. {@code Zones} and {@code Stretches}
 *       divide the text, {@code TokenRules} settles tokens, and {@code SentenceRules} settles
 *       sentences with {@code Layout}. The words that they know are in {@code WordLists}, with each
 *       {@code Convention} that the model follows.
 *   <li>The learned steps are {@code Tokenizer}, {@code SentenceSplitter} and {@code WordGrouper}.
 *       Each has an enum of the properties that its features read.
 *   <li>{@code SegmenterTrainer} learns them from the {@code Passage}s of a treebank.
 * </ul>
 */
@NullMarked
package org.yicun.internal.text.segmenter;

import org.jspecify.annotations.NullMarked;
