/** Cuts text into zones, tokens and sentences; the trained segmenter and its trainer. */
@NullMarked
package org.yicun.internal.segment;

import org.jspecify.annotations.NullMarked;
