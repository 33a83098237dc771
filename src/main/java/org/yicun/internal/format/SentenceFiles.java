package org.yicun.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.yicun.data.YicunException;
import org.yicun.internal.sentence.Sentence;

/** Reads the inputs of a trainer, none of which may be empty. */
public final class SentenceFiles {
  private SentenceFiles() {}

  /** Reads files that list sentences. */
  public static List<Sentence> read(List<Path> files) {
    return read(files, InputOptions.DETECT::readAll);
  }

  /** Reads files or folders with a function that returns the sentences of one. */
  public static List<Sentence> read(List<Path> inputs, Function<Path, List<Sentence>> reader) {
    List<Sentence> sentences = new ArrayList<>();
    for (Path input : inputs) {
      if (!sentences.addAll(reader.apply(input))) {
        String what = Files.isDirectory(input) ? "folder" : "file";
        throw new YicunException(input + ": the " + what + " holds no sentences");
      }
    }
    return sentences;
  }
}
