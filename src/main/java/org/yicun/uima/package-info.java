/** The uimaFIT annotators, for pipelines with the DKPro Core type system. */
@NullMarked
package org.yicun.uima;

import org.jspecify.annotations.NullMarked;
