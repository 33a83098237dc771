package org.yicun.internal.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.data.Word;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.format.SentenceWriter;
import org.yicun.internal.io.Failures;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;

/** UDPipe's own lists of bare words. In a horizontal line, a word's space is a no-break space. */
final class UdpipeFormats {
  private static final char NO_BREAK_SPACE = 0xA0;

  private UdpipeFormats() {}

  /** Reads a sentence from each line, and starts a paragraph after an empty one. */
  static SentenceReader horizontal(String name, String text) {
    List<Sentence> sentences = new ArrayList<>();
    boolean startsParagraph = true;
    for (String line : text.lines().toList()) {
      List<String> forms =
          Stream.of(line.split("[ \t]+"))
              .filter(form -> !form.isEmpty())
              .map(form -> form.replace(NO_BREAK_SPACE, ' '))
              .toList();
      add(name, forms, startsParagraph, sentences);
      startsParagraph = forms.isEmpty();
    }
    return SentenceReader.of(sentences);
  }

  /**
   * Reads a word from the first column of each line. One empty line ends a sentence, two a
   * paragraph.
   */
  static SentenceReader vertical(String name, String text) {
    List<Sentence> sentences = new ArrayList<>();
    List<String> forms = new ArrayList<>();
    boolean startsParagraph = true;
    for (String line : (text + "\n\n").lines().toList()) {
      if (line.isBlank()) {
        add(name, forms, startsParagraph, sentences);
        startsParagraph = forms.isEmpty();
        forms.clear();
      } else {
        forms.add(line.strip().split("\t")[0]);
      }
    }
    return SentenceReader.of(sentences);
  }

  private static void add(
      String name, List<String> forms, boolean startsParagraph, List<Sentence> to) {
    if (!forms.isEmpty()) {
      String id = Integer.toString(to.size() + 1);
      to.add(
          Sentence.of(name, 0, forms.stream().map(form -> Word.of(form, null, null)).toList())
              .withHeader(new Header(name, false, to.isEmpty(), startsParagraph, id, List.of())));
    }
  }

  /** Returns what writes the sentences of one reply, in their order. */
  static Function<Sentence, String> writer(String format, Set<String> options, boolean ranges) {
    boolean paragraphs = options.contains("paragraphs");
    return switch (format) {
      case "conllu" -> {
        SentenceWriter writer = new SentenceWriter(Format.CONLLU, ranges, false);
        yield sentence -> writer.add(List.of(sentence)).get();
      }
      case "horizontal" ->
          lines(
              paragraphs,
              s ->
                  forms(s)
                      .map(f -> f.replace(' ', NO_BREAK_SPACE))
                      .collect(Collectors.joining(" ")));
      case "vertical" ->
          lines(paragraphs, s -> forms(s).collect(Collectors.joining("\n", "", "\n")));
      case "plaintext" -> lines(true, Sentence::text);
      default ->
          throw Refusal.badInput(
              "unknown output format %s; there are conllu, horizontal, vertical and plaintext"
                  .formatted(Failures.quote(format)));
    };
  }

  private static Stream<String> forms(Sentence sentence) {
    return sentence.words().stream().map(Word::form);
  }

  /** Ends each sentence's text with a line break, and may put an empty line between paragraphs. */
  private static Function<Sentence, String> lines(
      boolean paragraphs, Function<Sentence, String> text) {
    AtomicBoolean started = new AtomicBoolean();
    return sentence -> {
      if (sentence.size() == 0) {
        return "";
      }
      boolean isNew = sentence.header().startsParagraph() || sentence.header().startsDocument();
      return (started.getAndSet(true) && paragraphs && isNew ? "\n" : "")
          + text.apply(sentence)
          + "\n";
    };
  }
}
