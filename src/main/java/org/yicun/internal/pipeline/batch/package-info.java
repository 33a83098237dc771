/**
 * Runs a pipeline over a folder tree, so that no document is lost.
 *
 * <p>Start at {@code Plan}, which lists the documents and asks {@code Records} which are done.
 * {@code BatchRun} does the rest.
 */
@NullMarked
package org.yicun.internal.pipeline.batch;

import org.jspecify.annotations.NullMarked;
