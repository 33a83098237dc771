/**
 * The benchmarks and experiments behind the figures in the docs. {@code bin/benchmark} runs them.
 */
@NullMarked
package org.yicun.bench;

import org.jspecify.annotations.NullMarked;
