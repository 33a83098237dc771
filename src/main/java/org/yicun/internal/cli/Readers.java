package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Analyses;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.format.Source;
import org.yicun.internal.pipeline.Document;
import org.yicun.internal.pipeline.Types;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;

/** Opens inputs of every format as sentences or passages. XMI goes through a CAS. */
final class Readers {
  private Readers() {}

  /** Opens an input that must have its sentences and words marked. */
  static SentenceReader annotated(Source source) {
    return source.format() == InputFormat.XMI
        ? xmi(source, Types.newCas(List.of()), document -> {})
        : source.sentences();
  }

  private static SentenceReader xmi(Source source, JCas cas, Consumer<Document> completion) {
    try (source) {
      Document document = Document.read(source, cas, source.id(), null);
      completion.accept(document);
      List<Sentence> read = document.sentences();
      cas.reset();
      return SentenceReader.of(read);
    }
  }

  /** Reads a file, or every file in a folder, that must have its sentences and words marked. */
  static List<Sentence> readAll(Path input, InputOptions options) {
    Map<Boolean, List<Path>> byRole =
        Inputs.files(input).stream().collect(Collectors.partitioningBy(Types::isTypeSystem));
    List<Sentence> sentences = new ArrayList<>();
    JCas cas = null;
    for (Path file : byRole.getOrDefault(false, List.of())) {
      try (Source source = options.source(file)) {
        if (source.format() == InputFormat.XMI) {
          cas = cas == null ? Types.newCas(byRole.getOrDefault(true, List.of())) : cas;
          sentences.addAll(xmi(source, cas, unused -> {}).readAll());
        } else {
          sentences.addAll(source.sentences().readAll());
        }
      }
    }
    return sentences;
  }

  /** Opens an input of any format, for the steps of an analysis. */
  static SentenceReader open(Source source, Analyses analyses, Console console) {
    if (source.format() == InputFormat.XMI) {
      return xmi(
          source, Types.newCas(List.of()), document -> document.cut(analyses, console::warn));
    }
    return source.format().isText() ? source.paragraphs() : source.sentences();
  }

  /**
   * Streams the sentences of an input that have words, and fails if there is none.
   *
   * @param analyses what is done to them, or null to take them as they are
   * @param parses tells a step that adds arcs which sentences to take
   */
  static Supplier<@Nullable Sentence> stream(
      Source source,
      @Nullable Analyses analyses,
      Supplier<Predicate<Sentence>> parses,
      Console console) {
    if (analyses == null && source.format().isText()) {
      throw new YicunException(
          source.name() + ": this is plain text; to parse it, add --language or --model");
    }
    SentenceReader reader =
        analyses == null
            ? annotated(source)
            : Driver.stream(
                analyses.steps().stream()
                    .map(
                        step ->
                            step.layers().adds().contains(Layer.ARCS)
                                ? step.only(parses.get())
                                : step)
                    .toList(),
                open(source, analyses, console),
                console::warn);
    Sentence first = reader.nextWithWords();
    if (first == null) {
      throw new YicunException(source.name() + ": the file holds no sentences");
    }
    Deque<Sentence> ahead = new ArrayDeque<>(List.of(first));
    return () -> ahead.isEmpty() ? reader.nextWithWords() : ahead.remove();
  }
}
