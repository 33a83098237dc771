/** Finds and loads models of every kind. It is the one place that knows all the parsers. */
@NullMarked
package org.yicun.internal.engine;

import org.jspecify.annotations.NullMarked;
