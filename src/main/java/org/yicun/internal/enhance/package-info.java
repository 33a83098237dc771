/**
 * Enhanced dependencies, derived from a basic tree. Start at {@code Enhancer}, which applies the
 * rules of Universal Dependencies. A language's {@code Conventions} spell the labels, and a {@code
 * Judge} settles what the rules leave open.
 */
@NullMarked
package org.yicun.internal.enhance;

import org.jspecify.annotations.NullMarked;
