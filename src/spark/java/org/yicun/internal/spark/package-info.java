/**
 * Runs a pipeline on Spark's executors. A {@link org.yicun.internal.spark.Corpus} gives the
 * documents, a {@code Stage} parses them, and a {@code Sink} makes the output of each. Only Spark's
 * Java API is used, so that one jar serves every Scala version.
 */
@NullMarked
package org.yicun.internal.spark;

import org.jspecify.annotations.NullMarked;
