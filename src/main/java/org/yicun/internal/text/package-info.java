/**
 * The steps that turn running text into tagged words. Start with {@code segmenter}, which cuts
 * sentences and tokens for {@code CuttingStep}, and go on to {@code tagger}, for {@code
 * TaggingStep}. {@code kuromoji} does both for Japanese, and {@code labeller} is the sequence
 * labeller that the segmenter and the tagger share.
 */
@NullMarked
package org.yicun.internal.text;

import org.jspecify.annotations.NullMarked;
