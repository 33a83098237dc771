/**
 * The one neural network of the parser, the tagger and the segmenter, and its trainer. Start at
 * {@link org.yicun.internal.learn.network.Network}, then read {@link
 * org.yicun.internal.learn.network.NetworkTrainer}. All arithmetic that takes time is in {@link
 * org.yicun.internal.learn.network.Kernels}, and in {@code IntegerMatrix} once a network is
 * trained. {@code docs/network.md} explains the design.
 */
@NullMarked
package org.yicun.internal.learn.network;

import org.jspecify.annotations.NullMarked;
