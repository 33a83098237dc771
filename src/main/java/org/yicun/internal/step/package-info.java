/**
 * What every step of an analysis is. Start at {@link org.yicun.internal.step.Step}. The steps
 * themselves lie beside their models.
 */
@NullMarked
package org.yicun.internal.step;

import org.jspecify.annotations.NullMarked;
