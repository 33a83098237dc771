/** The one container that every model file uses. {@code docs/formats.md} gives its layout. */
@NullMarked
package org.yicun.internal.store;

import org.jspecify.annotations.NullMarked;
