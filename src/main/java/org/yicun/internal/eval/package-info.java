/** Scores of a parser's output against a treebank. */
@NullMarked
package org.yicun.internal.eval;

import org.jspecify.annotations.NullMarked;
