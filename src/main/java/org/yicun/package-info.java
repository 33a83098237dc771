/**
 * The plain Java API: load a parser, parse, train. The values are in {@link org.yicun.data} and the
 * UIMA annotators in {@link org.yicun.uima}. Everything under {@code org.yicun.internal} may change
 * in any release.
 */
@NullMarked
package org.yicun;

import org.jspecify.annotations.NullMarked;
