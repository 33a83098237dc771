package org.yicun;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.yicun.data.DependencyTree;
import org.yicun.data.ParsedSentence;
import org.yicun.data.Word;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

/**
 * Reads and writes CoNLL-U. Comments, multiword tokens, empty nodes, DEPS and MISC come through.
 */
public final class ConllU {
  private ConllU() {}

  /**
   * Reads a whole file, which may be gzipped and in any common encoding. Its sentences need not
   * have tags or arcs.
   *
   * @throws org.yicun.data.YicunException if the file cannot be read or is not CoNLL-U; the message
   *     names the line
   */
  public static List<ParsedSentence> read(Path file) {
    return Sentences.wrap(
        new InputOptions(InputFormat.CONLLU, null).readAll(Objects.requireNonNull(file, "file")));
  }

  /** Returns a sentence's lines, with the blank line that ends it. */
  public static String format(ParsedSentence sentence) {
    return Format.CONLLU.toText(AnalysedSentence.unwrap(sentence));
  }

  /** Returns the lines of a tree's words, with the blank line that ends them. */
  public static String format(DependencyTree tree) {
    List<Word> words = tree.words();
    return Format.CONLLU.toText(
        Sentence.of("", 0, words).withArcs(Arcs.of(words.size(), tree.arcs())));
  }

  /**
   * Writes sentences in UTF-8, in place of any file of that name. The file appears whole or not at
   * all.
   *
   * @throws org.yicun.data.YicunException if the file cannot be written
   */
  public static void write(List<ParsedSentence> sentences, Path file) {
    String text = sentences.stream().map(ConllU::format).collect(Collectors.joining());
    AtomicFile.write(Objects.requireNonNull(file, "file"), text.getBytes(StandardCharsets.UTF_8));
  }
}
