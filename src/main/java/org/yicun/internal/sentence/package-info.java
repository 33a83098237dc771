/**
 * The one value that goes from every reader, through every step, to every writer. Start at {@link
 * org.yicun.internal.sentence.Sentence}. Nothing here knows a file format, a CAS or a model.
 */
@NullMarked
package org.yicun.internal.sentence;

import org.jspecify.annotations.NullMarked;
