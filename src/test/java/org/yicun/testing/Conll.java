package org.yicun.testing;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.yicun.data.Arc;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.sentence.Sentence;

/** CoNLL text for tests. */
public final class Conll {
  private Conll() {}

  /** Reads sentences from text, as the file {@code test.conllu}. */
  public static List<Sentence> read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Reads sentences from bytes, as the file {@code test.conllu}. */
  public static List<Sentence> read(byte[] bytes) {
    try (SentenceReader reader =
        InputOptions.DETECT.open("test.conllu", new ByteArrayInputStream(bytes))) {
      return reader.readAll();
    }
  }

  /** Writes one sentence from words such as {@code cat/NOUN/2/nsubj}; the arc may be left out. */
  public static String sentence(String words) {
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (String word : words.split(" ")) {
      String[] parts = (word + "/_/_").split("/");
      text.append(
          "%d\t%s\t_\t%s\t_\t_\t%s\t%s\t_\t_\n"
              .formatted(++number, parts[0], parts[1], parts[2], parts[3]));
    }
    return text.append('\n').toString();
  }

  /** Replaces some columns of every word, counted from 0, with blanks. */
  public static String blank(String text, int... columns) {
    return text.lines()
        .map(
            line -> {
              String[] fields = line.split("\t");
              if (fields[0].matches("\\d+")) {
                Arrays.stream(columns).forEach(column -> fields[column] = "_");
              }
              return String.join("\t", fields) + "\n";
            })
        .collect(Collectors.joining());
  }

  /** Returns the arcs of each sentence. */
  public static List<List<Arc>> arcs(String text) {
    return read(text).stream().map(sentence -> sentence.arcs().toList()).toList();
  }
}
