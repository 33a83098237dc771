/** The part-of-speech tagger and its trainer. */
@NullMarked
package org.yicun.internal.tagger;

import org.jspecify.annotations.NullMarked;
