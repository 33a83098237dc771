package org.yicun.internal.cli;

import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.learn.Progress;

/** Shows notes on standard error and, to a person at a terminal, a bar for the current task. */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final int BAR_WIDTH = 79;

  private final Console console;
  private @Nullable ProgressBar bar;

  ConsoleProgress(Console console) {
    this.console = console;
  }

  @Override
  public void note(String line) {
    close();
    console.err().println(line);
  }

  @Override
  public void start(String task, long steps) {
    close();
    if (console.interactive()) {
      bar = bar(console, task, steps).build();
    }
  }

  /** Sets up a bar that leaves no trace on the terminal. */
  static ProgressBarBuilder bar(Console console, String task, long steps) {
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(steps)
        .setStyle(ProgressBarStyle.ASCII)
        .setConsumer(new ConsoleProgressBarConsumer(console.err(), BAR_WIDTH))
        .clearDisplayOnFinish();
  }

  @Override
  public void step() {
    if (bar != null) {
      bar.step();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
