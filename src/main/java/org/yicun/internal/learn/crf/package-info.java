/** A linear-chain conditional random field, trained with L-BFGS. It knows no particular task. */
@NullMarked
package org.yicun.internal.learn.crf;

import org.jspecify.annotations.NullMarked;
