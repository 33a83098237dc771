package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.eval.DoubtfulSentences;
import org.yicun.internal.format.Comments;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.sentence.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Picks the sentences to correct. */
@Command(
    name = "pick",
    description = "Pick the parsed sentences whose correction would teach the parser most.")
final class PickCommand implements Runnable {

  @Spec private CommandSpec command;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many sentences to pick (default: ${DEFAULT-VALUE}).")
  private int count = 100;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write CoNLL-U here (default: standard output).")
  private @Nullable Path outputFile;

  @Mixin private InputFlags inputFlags;

  @Parameters(
      paramLabel = "INPUT",
      description = "Files or folders from 'parse --confidence' (default: standard input).")
  private List<Path> inputs = List.of(Path.of("-"));

  @Override
  public void run() {
    DoubtfulSentences sentences =
        new DoubtfulSentences(Usage.inRange("--count", count, 1, DoubtfulSentences.MOST));
    Console console = Main.console(command);
    List<Path> files = inputs.stream().map(Inputs::files).flatMap(List::stream).toList();
    Inputs.checkNotOverwritten(files, outputFile);
    try (CommandOutput output = new CommandOutput(outputFile, console)) {
      for (Path file : files) {
        try (SentenceReader reader = inputFlags.open(file, console)) {
          for (Sentence next = reader.nextWithWords();
              next != null;
              next = reader.nextWithWords()) {
            if (!Comments.isLaterRank(next)) {
              sentences.add(next);
            }
          }
        }
      }
      List<Sentence> picked = sentences.pick();
      if (picked.size() < count) {
        console.warn(
            "the input has only " + picked.size() + " different sentences that are short enough");
      }
      StringBuilder text = new StringBuilder();
      picked.forEach(sentence -> Format.CONLLU.write(sentence, text));
      output.write(text.toString());
      output.commit();
    }
  }
}
