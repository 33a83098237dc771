/**
 * What is known of a language without a model. Start at {@link
 * org.yicun.internal.language.Language}.
 */
@NullMarked
package org.yicun.internal.language;

import org.jspecify.annotations.NullMarked;
