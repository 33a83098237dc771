/** Everything below this package is implementation, and may change in any release. */
@NullMarked
package org.yicun.internal;

import org.jspecify.annotations.NullMarked;
