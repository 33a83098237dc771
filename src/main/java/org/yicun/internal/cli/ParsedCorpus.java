package org.yicun.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Analyses;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.analysis.Workers;
import org.yicun.internal.enhance.EnhancingStep;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.format.Source;
import org.yicun.internal.format.SystemArcs;
import org.yicun.internal.pipeline.Types;
import org.yicun.internal.pipeline.batch.FileSelection;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Step;

/**
 * Streams the sentences of some inputs with their dependency trees. It parses those that lack one,
 * and loads no model until then.
 */
final class ParsedCorpus {
  private final AnalysisFlags analysisFlags;
  private final InputFlags inputFlags;
  private final boolean enhances;
  private final Workers workers;
  private final Console console;
  private final Consumer<Sentence> sink;
  private @Nullable Parser parser;

  /** The first input that was read with its trees, and the first that went to a parser. */
  private String withTrees = "";

  private String withoutTrees = "";

  private record Parser(Analyses analyses, Driver driver) {}

  /**
   * Prepares to hand the sentences that have words to a sink, in their order.
   *
   * @param enhances whether the sentences that go to a parser must also get enhanced arcs
   */
  ParsedCorpus(
      AnalysisFlags analysisFlags,
      InputFlags inputFlags,
      boolean enhances,
      Workers workers,
      Console console,
      Consumer<Sentence> sink) {
    this.analysisFlags = analysisFlags;
    this.inputFlags = inputFlags;
    this.enhances = enhances;
    this.workers = workers;
    this.console = console;
    this.sink = sink;
  }

  /** Returns some inputs with each folder replaced by the files that are wanted from it. */
  static List<Path> files(List<Path> inputs, FileSelection selection) {
    List<Path> files = new ArrayList<>();
    for (Path input : inputs) {
      List<Path> own =
          !Files.isDirectory(input)
              ? List.of(input)
              : Inputs.files(input).stream()
                  .filter(file -> selection.takes(input.relativize(file).toString()))
                  .filter(file -> !Types.isTypeSystem(file))
                  .toList();
      if (!files.addAll(own)) {
        throw new YicunException(input + ": the folder holds no file to search");
      }
    }
    return files;
  }

  /** Reads an input. Its last sentences may reach the sink only with {@link #finish}. */
  void add(Source source) {
    if (analysisFlags.isGiven() || analysisFlags.replacesTrees() || source.format().isText()) {
      note(source, false);
      Parser loaded = parser();
      loaded.driver.add(withSystemArcs(Readers.open(source, loaded.analyses, console)));
      return;
    }
    SentenceReader reader = withSystemArcs(Readers.annotated(source));
    Sentence first = reader.nextWithWords();
    if (first == null) {
      console.warn(source.name() + ": it has no words; if it has text, add --language");
    } else if (hasTree(first)) {
      note(source, true);
      finish();
      for (Sentence next = first; next != null; next = reader.nextWithWords()) {
        sink.accept(next);
      }
    } else {
      note(source, false);
      Deque<Sentence> ahead = new ArrayDeque<>(List.of(first));
      parser().driver.add(() -> ahead.isEmpty() ? reader.next() : ahead.remove());
    }
  }

  /** A treebank's folder often has its README and its raw text too, which would be counted. */
  private void note(Source source, boolean hasTrees) {
    if ((hasTrees ? withTrees : withoutTrees).isEmpty()) {
      withTrees = hasTrees ? source.name() : withTrees;
      withoutTrees = hasTrees ? withoutTrees : source.name();
      if (!withTrees.isEmpty() && !withoutTrees.isEmpty()) {
        console.warn(
            "%s has no trees, so it is parsed and searched beside %s; to leave such files out, add --include or --exclude"
                .formatted(withoutTrees, withTrees));
      }
    }
  }

  /** Takes the arcs of CoNLL-2009 from the columns that the viewer shows. */
  private static SentenceReader withSystemArcs(SentenceReader reader) {
    return () -> {
      Sentence sentence = reader.next();
      return sentence == null ? null : sentence.withArcs(SystemArcs.of(sentence));
    };
  }

  void finish() {
    if (parser != null) {
      parser.driver.finish();
    }
  }

  private static boolean hasTree(Sentence sentence) {
    return sentence.size() > 0 && sentence.arcs().count() == sentence.size();
  }

  private Parser parser() {
    if (parser == null) {
      Analyses asked = analysisFlags.load(inputFlags, Format.CONLLU, null);
      Usage.require(asked.kind().isDependencyParser(), "search needs a dependency parser");
      // A tree that is kept passes only the steps that name its language and enhance it.
      boolean replacesGraphs = asked.options().enhanced();
      Analyses analyses = asked.with(asked.options().toBuilder().enhanced(false));
      List<Step> steps = new ArrayList<>();
      for (Step step : analyses.steps()) {
        boolean takesTrees =
            analysisFlags.replacesTrees() || step.layers().adds().contains(Layer.LANGUAGE);
        steps.add(takesTrees ? step : step.only(sentence -> !hasTree(sentence)));
      }
      steps.add(
          EnhancingStep.INSTANCE.only(
              sentence -> replacesGraphs || (enhances && !sentence.has(Layer.ENHANCED_ARCS))));
      parser = new Parser(analyses, new Driver(steps, workers, console::warn, this::handOn));
    }
    return parser;
  }

  private void handOn(List<Sentence> batch) {
    for (Sentence sentence : batch) {
      if (sentence.size() > 0) {
        sink.accept(sentence);
      }
    }
  }
}
