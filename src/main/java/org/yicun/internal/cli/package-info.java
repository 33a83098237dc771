/** The command line. Its commands and flags are a promise; these classes are not. */
@NullMarked
package org.yicun.internal.cli;

import org.jspecify.annotations.NullMarked;
