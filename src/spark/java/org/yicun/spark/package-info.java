/** Runs pipelines on Apache Spark: a job for {@code spark-submit}, and a function on datasets. */
@NullMarked
package org.yicun.spark;

import org.jspecify.annotations.NullMarked;
