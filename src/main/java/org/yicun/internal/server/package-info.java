/**
 * The HTTP server of {@code yicun serve}. Start at {@link org.yicun.internal.server.ParseServer}.
 * Only it, {@code Exchange} and {@code Call} know Jetty; each protocol is a class that turns a
 * {@code Call} into a {@code Reply}.
 */
@NullMarked
package org.yicun.internal.server;

import org.jspecify.annotations.NullMarked;
