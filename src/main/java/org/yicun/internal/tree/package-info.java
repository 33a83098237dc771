/** Dependency and constituency trees, and the operations on them that involve no model. */
@NullMarked
package org.yicun.internal.tree;

import org.jspecify.annotations.NullMarked;
