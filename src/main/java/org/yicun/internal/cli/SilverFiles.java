package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.yicun.data.YicunException;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Locations;
import org.yicun.internal.learn.Silver;
import org.yicun.internal.sentence.Sentence;

/** Streams the files that {@code --silver} names, afresh each time that a trainer asks. */
record SilverFiles(List<Path> inputs, InputOptions options) implements Silver {

  /** Checks at once that every file can be opened, since it may first be read hours later. */
  static Silver of(List<Path> inputs, InputOptions options) {
    for (Path input : inputs) {
      boolean found = false;
      for (Path file : Inputs.files(input)) {
        try (SentenceReader reader = open(file, options)) {
          found |= reader.nextWithWords() != null;
        }
      }
      if (!found) {
        throw new YicunException(input + ": it holds no sentences");
      }
    }
    return inputs.isEmpty() ? Silver.NONE : new SilverFiles(inputs, options);
  }

  /** Silver is read several times, and a location keeps a pipe's bytes for that. */
  private static SentenceReader open(Path file, InputOptions options) {
    return Failures.read(
        file, () -> options.open(file.toString(), Locations.open(Locations.resolve(file))));
  }

  @Override
  public void forEach(Consumer<Sentence> action) {
    for (Path input : inputs) {
      for (Path file : Inputs.files(input)) {
        try (SentenceReader reader = open(file, options)) {
          for (Sentence next = reader.nextWithWords();
              next != null;
              next = reader.nextWithWords()) {
            action.accept(next);
          }
        }
      }
    }
  }
}
