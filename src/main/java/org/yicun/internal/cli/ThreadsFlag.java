package org.yicun.internal.cli;

import picocli.CommandLine.Option;

/** The flag of the commands that work on several threads. */
final class ThreadsFlag {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  int threads() {
    return Usage.inRange("--threads", threads, 1, MOST_THREADS);
  }
}
