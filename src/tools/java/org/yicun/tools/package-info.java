/** Programs that remake the small tables in the library's resources. They are in no jar. */
@NullMarked
package org.yicun.tools;

import org.jspecify.annotations.NullMarked;
