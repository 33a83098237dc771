package org.yicun.internal.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.eval.AttachmentCounts;
import org.yicun.internal.eval.BracketScores;
import org.yicun.internal.eval.CalibrationScores;
import org.yicun.internal.eval.Passages;
import org.yicun.internal.eval.RawTextScores;
import org.yicun.internal.format.Comments;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.format.SystemArcs;
import org.yicun.internal.parser.coordination.CoordinationScores;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Scores a parser's output. */
@Command(name = "eval", description = "Score a parser's output against a treebank.")
final class EvalCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "GOLD",
      description = "The treebank, or - for standard input.")
  private Path goldFile;

  @Parameters(
      index = "1",
      paramLabel = "SYSTEM",
      description = "The parser's output, or - for standard input.")
  private Path systemFile;

  @Mixin private InputFlags inputFlags;

  @Override
  public void run() {
    Usage.require(
        !goldFile.toString().equals("-") || !goldFile.equals(systemFile),
        "only one input can be standard input");
    Console console = Main.console(command);
    AttachmentCounts scores = new AttachmentCounts();
    CoordinationScores coordination = new CoordinationScores();
    BracketScores brackets = new BracketScores();
    try (SentenceReader gold = inputFlags.open(goldFile, console);
        SentenceReader system = inputFlags.open(systemFile, console);
        CommandOutput output = new CommandOutput(null, console)) {
      RawTextScores raw = new RawTextScores();
      CalibrationScores calibration = new CalibrationScores();
      Passages.forEach(
          gold::nextWithWords,
          () -> firstRanked(system),
          passage -> {
            raw.add(passage);
            calibration.add(passage);
            if (passage.isCutAlike()) {
              Sentence expected = passage.goldSentences().get(0);
              Arcs arcs = SystemArcs.of(passage.systemSentences().get(0));
              scores.add(expected.arcs(), arcs);
              coordination.add(expected, arcs);
            }
          },
          (expected, found) ->
              brackets.add(expected.words(), expected.requireTree(), found.requireTree()));
      if (!raw.isCutAlike()) {
        output.write(raw.report() + raw.annotationReport() + calibration.report());
        return;
      }
      if (scores.words() + brackets.sentences() == 0) {
        throw new YicunException(goldFile + ": the file holds no sentences");
      }
      output.write(
          brackets.sentences() > 0
              ? brackets.report()
              : scores.report()
                  + coordination.report()
                  + raw.annotationReport()
                  + calibration.report());
    }
  }

  /** Passes over the later trees that {@code --k-best} gave a sentence. */
  private static @Nullable Sentence firstRanked(SentenceReader reader) {
    Sentence sentence = reader.nextWithWords();
    while (sentence != null && Comments.isLaterRank(sentence)) {
      sentence = reader.nextWithWords();
    }
    return sentence;
  }
}
