/**
 * Incrementality in the sense of Nivre (2004). A {@link org.yicun.internal.incremental.Derivation}
 * records the steps of a transition parse, {@link org.yicun.internal.incremental.Incrementality}
 * counts them, and {@link org.yicun.internal.incremental.WordByWordParse} parses words as they
 * arrive.
 */
@NullMarked
package org.yicun.internal.incremental;

import org.jspecify.annotations.NullMarked;
