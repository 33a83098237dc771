package org.yicun.internal.cli;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.yicun.internal.analysis.Batches;
import org.yicun.internal.analysis.InputParser;
import org.yicun.internal.analysis.OrderedJobs;
import org.yicun.internal.analysis.ParsingStep;
import org.yicun.internal.analysis.TextSteps;
import org.yicun.internal.analysis.Workers;
import org.yicun.internal.format.EnhancedArcs;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.Sentence;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.format.TextRows;

/** {@code parse} in a format that lists sentences: batch by batch, written in the input's order. */
final class StreamParse {
  private final OrderedJobs<byte[]> jobs;
  private final TextSteps textSteps;
  private final Console console;
  private final boolean ranked;
  private final EnhancedArcs enhancedArcs;

  /** With {@code ranked}, a sentence is written once for each of its trees. */
  StreamParse(
      Workers workers, CommandOutput output, TextSteps textSteps, Console console, boolean ranked) {
    this.jobs = workers.ordered(output::write);
    this.textSteps = textSteps;
    this.console = console;
    this.ranked = ranked;
    this.enhancedArcs = new EnhancedArcs(console::warn);
  }

  /** Reads an input to its end. Its last sentences may still be in progress afterwards. */
  void add(SentenceReader reader, ParsingStep step, Format format) {
    List<Sentence> batch = textSteps.tagStart(Batches.next(reader), console::warn);
    if (batch.isEmpty()) {
      return;
    }
    InputParser parser = step.start(batch, console::warn);
    for (; !batch.isEmpty(); batch = Batches.next(reader)) {
      if (batch.stream().anyMatch(sentence -> EnhancedArcs.areKept(sentence, format))) {
        enhancedArcs.warn(batch.get(0).file());
      }
      List<Sentence> job = batch;
      jobs.submit(() -> render(parser.parse(textSteps.tag(job)), format));
    }
  }

  /** Waits until everything is written. */
  void finish() {
    jobs.finish();
  }

  private byte[] render(List<Sentence> batch, Format format) {
    StringBuilder text = new StringBuilder(1 << 18);
    for (Sentence sentence : batch) {
      for (Sentence tree : ranked ? TextRows.ranked(sentence) : List.of(sentence)) {
        format.write(tree, text);
      }
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
