/**
 * Finds the matches of a request, in Grew's syntax, in dependency trees. Start with {@link
 * org.yicun.internal.search.SearchRequest}. The parser turns each item of a request into edges and
 * constraints over numbered slots, and a plan orders them for a backtracking search of one
 * sentence. The other public classes report the matches.
 */
@NullMarked
package org.yicun.internal.search;

import org.jspecify.annotations.NullMarked;
