/**
 * Draws trees. Start with {@link org.yicun.internal.view.CardMaker}. A drawing lays one sentence
 * out as an SVG {@link org.yicun.internal.view.Picture}, a {@link org.yicun.internal.view.Card}
 * adds what search and the step-through need, and a {@link org.yicun.internal.view.Page} holds the
 * cards. All layout is done here and none in the browser, so a picture for a paper is the one on
 * the page. A {@link org.yicun.internal.view.TikzDocument} holds the same cards for LaTeX.
 */
@NullMarked
package org.yicun.internal.view;

import org.jspecify.annotations.NullMarked;
