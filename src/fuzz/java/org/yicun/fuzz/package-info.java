/**
 * Jazzer's targets, which {@code bin/fuzz} runs. Each must end in a result or in a {@code
 * YicunException}, whatever its bytes.
 */
@NullMarked
package org.yicun.fuzz;

import org.jspecify.annotations.NullMarked;
