/**
 * Sparse linear models, models of counts, and their learners. Nothing here knows about language.
 */
@NullMarked
package org.yicun.internal.learn;

import org.jspecify.annotations.NullMarked;
