/**
 * What is known of a language without its models, and which language a text is in. Start at {@link
 * org.yicun.internal.language.Language} and {@link org.yicun.internal.language.Detector}.
 */
@NullMarked
package org.yicun.internal.language;

import org.jspecify.annotations.NullMarked;
