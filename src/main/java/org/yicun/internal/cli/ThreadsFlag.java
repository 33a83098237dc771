package org.yicun.internal.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flag of the commands that work on several threads. */
final class ThreadsFlag {
  private static final int MOST_THREADS = 1024;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  int threads() {
    return Converters.inRange(command, "--threads", threads, 1, MOST_THREADS);
  }
}
