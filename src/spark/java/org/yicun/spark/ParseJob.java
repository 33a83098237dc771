package org.yicun.spark;

import org.yicun.internal.cli.SparkCommand;

/** The job for {@code spark-submit}. {@code --help} lists its flags. */
public final class ParseJob {
  private ParseJob() {}

  /** Runs the job. It exits with 1 on bad input or a failed document, and with 2 on bad usage. */
  public static void main(String[] arguments) {
    int code = SparkCommand.launch(arguments);
    // YARN counts a driver that calls exit as failed, whatever the code.
    if (code != 0) {
      System.exit(code);
    }
  }
}
