package org.yicun.internal.server;

import java.time.Duration;

/**
 * What a server takes on.
 *
 * @param threads the requests that are worked on at once
 * @param waiting the requests that may wait for a thread
 * @param bodyBytes the size of one request's body
 * @param heldBytes the size of all the bodies and replies that are in memory
 * @param idle how long a client may neither send nor read
 * @param upload how long it may take over a whole body
 */
public record Capacity(
    int threads, int waiting, int bodyBytes, long heldBytes, Duration idle, Duration upload) {
  /** Returns the standard limits for a number of threads. */
  public static Capacity of(int threads) {
    return new Capacity(
        threads,
        128,
        10_000_000,
        Runtime.getRuntime().maxMemory() / 8,
        Duration.ofSeconds(20),
        Duration.ofSeconds(60));
  }
}
