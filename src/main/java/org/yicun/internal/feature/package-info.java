/**
 * The one feature mechanism. A template such as {@code s0.form+b0.tag} joins atoms; each parser
 * says what its atoms' places are, and the word attributes are common to all.
 *
 * <p>Model files hold hashed features, so the hashes and the meaning of every atom are part of the
 * model format: add new atoms, and never change old ones.
 */
@NullMarked
package org.yicun.internal.feature;

import org.jspecify.annotations.NullMarked;
