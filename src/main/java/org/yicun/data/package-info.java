/** The values that go into and come out of the parsers. All are immutable. */
@NullMarked
package org.yicun.data;

import org.jspecify.annotations.NullMarked;
