/**
 * The high-order beam parser of Li, Che and Liu: equation numbers refer to their paper.
 *
 * <p>Start at {@code HighOrderModel}, and at {@code SentenceChart} for the search of one sentence.
 * A small recurrent network, {@code FirstPass}, proposes heads and labels, {@code LinearScores}
 * scores the parts of a tree, and {@code BeamDecoder} finds the best trees. {@code
 * HighOrderTrainer} trains the network, then the linear model, and then tunes the two together.
 * {@code JointTrainer} trains the network together with the tagger.
 */
@NullMarked
package org.yicun.internal.parser.highorder;

import org.jspecify.annotations.NullMarked;
