/** Sentences as they stand in files: the readers, the writers and whole treebanks. */
@NullMarked
package org.yicun.internal.corpus;

import org.jspecify.annotations.NullMarked;
