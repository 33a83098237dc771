/** The one adapter between a DKPro Core CAS and the parsers' sentences and trees. */
@NullMarked
package org.yicun.internal.cas;

import org.jspecify.annotations.NullMarked;
