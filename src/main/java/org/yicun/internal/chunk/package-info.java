/** Noun chunks, read off a dependency tree by {@link org.yicun.internal.chunk.NounChunks}. */
@NullMarked
package org.yicun.internal.chunk;

import org.jspecify.annotations.NullMarked;
