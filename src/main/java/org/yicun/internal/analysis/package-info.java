/**
 * The one path from text or partly annotated sentences to trees. Every command, annotator and API
 * class goes through it, and nothing here knows UIMA.
 *
 * <p>Start with {@link org.yicun.internal.analysis.Analysis}, which lists the steps. {@code Models}
 * finds their models, and {@code Driver} runs them. {@code Analyses} gives each document the
 * analysis of its language, which {@code DocumentLanguages} chooses.
 */
@NullMarked
package org.yicun.internal.analysis;

import org.jspecify.annotations.NullMarked;
