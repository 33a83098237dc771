package org.yicun.fuzz;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import org.yicun.data.YicunException;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.format.Paragraphs;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.format.Source;
import org.yicun.internal.format.extract.TextColumns;
import org.yicun.internal.io.Spaces;
import org.yicun.internal.sentence.Sentence;

/**
 * Reads bytes as the format that the property {@code format} names, and then as the format that is
 * detected, with and without column numbers. Whatever is read must come back from every format that
 * it is written in.
 */
public final class SentenceTarget {
  private static final InputOptions NAMED =
      new InputOptions(InputFormat.valueOf(System.getProperty("format")), null);

  /** Without a name to look for, a table's header and separator are judged by other signs. */
  private static final InputOptions NUMBERED =
      new InputOptions(null, null, false, new TextColumns("2", "1"), warning -> {});

  private SentenceTarget() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    for (InputOptions options : List.of(NAMED, InputOptions.DETECT, NUMBERED)) {
      List<Sentence> sentences;
      try {
        sentences = read(bytes, options);
      } catch (YicunException expected) {
        continue;
      }
      for (Format format : EnumSet.range(Format.CONLLU, Format.PTB)) {
        checkRoundTrip(sentences, format);
      }
    }
  }

  private static List<Sentence> read(byte[] bytes, InputOptions options) {
    try (Source source = options.source("input", new ByteArrayInputStream(bytes))) {
      if (!source.format().isText()) {
        return source.sentences().readAll();
      }
      SentenceReader paragraphs = source.paragraphs();
      boolean started = false;
      for (Sentence block = paragraphs.next(); block != null; block = paragraphs.next()) {
        check(block.excerpt().text().length() <= Paragraphs.LONGEST_BLOCK, "a block is too long");
        started |= block.header().startsDocument();
        check(started || Spaces.isBlank(block.excerpt().text()), "text is in no document");
      }
      return List.of();
    }
  }

  private static void checkRoundTrip(List<Sentence> sentences, Format format) {
    StringBuilder text = new StringBuilder();
    sentences.forEach(sentence -> format.write(sentence, text));
    InputOptions options =
        new InputOptions(InputFormat.valueOf(format.name()), StandardCharsets.UTF_8);
    List<Sentence> again = read(text.toString().getBytes(StandardCharsets.UTF_8), options);
    check(sizes(again).equals(sizes(sentences)), "words are lost in " + format);
  }

  private static List<Integer> sizes(List<Sentence> sentences) {
    return sentences.stream().map(Sentence::size).toList();
  }

  private static void check(boolean condition, String failure) {
    if (!condition) {
      throw new IllegalStateException(failure);
    }
  }
}
