/** Runs a UIMA aggregate on the documents of any input format, and writes them in any other. */
@NullMarked
package org.yicun.internal.pipeline;

import org.jspecify.annotations.NullMarked;
