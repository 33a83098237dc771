/** Files as bytes and lines: encodings, compression, atomic output and readable failures. */
@NullMarked
package org.yicun.internal.io;

import org.jspecify.annotations.NullMarked;
