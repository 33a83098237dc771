package org.yicun.internal.cli;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.yicun.internal.analysis.Batches;
import org.yicun.internal.analysis.ParsingStep;
import org.yicun.internal.analysis.TextSteps;
import org.yicun.internal.analysis.Workers;
import org.yicun.internal.cas.CasArcs;
import org.yicun.internal.cas.CasConfidences;
import org.yicun.internal.cas.CasConstituents;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.cas.CasTagsets;
import org.yicun.internal.cas.CasTextSteps;
import org.yicun.internal.cas.TypeMapping;
import org.yicun.internal.format.EnhancedArcs;
import org.yicun.internal.format.Sentence;
import org.yicun.internal.format.Source;
import org.yicun.internal.io.Failures;
import org.yicun.internal.parser.DependencyModel;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.parser.constituency.ShiftReduceModel;
import org.yicun.internal.pipeline.Document;
import org.yicun.internal.pipeline.OutputFormat;
import org.yicun.internal.pipeline.Types;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ExistingArcs;
import org.yicun.uima.ArcEagerParser;
import org.yicun.uima.CoordinationRecognizer;
import org.yicun.uima.HighOrderParser;
import org.yicun.uima.ShiftReduceParser;

/** {@code parse --format xmi}: one whole input in a CAS, which keeps its text and annotations. */
final class XmiParse {
  private final Workers workers;
  private final ParsingStep step;
  private final CommandOutput output;
  private final Console console;

  XmiParse(Workers workers, ParsingStep step, CommandOutput output, Console console) {
    this.workers = workers;
    this.step = step;
    this.output = output;
    this.console = console;
  }

  /** Parses and writes a source. The language is recorded unless it is empty. */
  void run(Source source, TextSteps textSteps, String language) {
    Document document =
        Document.read(
            source, Types.newCas(List.of()), source.name(), language.isEmpty() ? null : language);
    CasTextSteps.complete(document.cas(), textSteps, source.name(), console::warn);
    List<CasSentence> annotations = new ArrayList<>();
    List<Sentence> sentences = new ArrayList<>();
    document.forEachSentence(
        (annotated, sentence) -> {
          annotations.add(annotated);
          sentences.add(sentence);
        });
    if (!sentences.isEmpty()) {
      parse(document.cas(), annotations, sentences);
    }
    if (document.keepsEnhancedArcs(OutputFormat.XMI)) {
      new EnhancedArcs(console::warn).warn(source.name());
    }
    try {
      document.write(OutputFormat.XMI, output.asStream());
    } catch (IOException e) {
      throw Failures.writing("XMI", e);
    }
  }

  /** Writes what the model's annotator would, with the descriptions of its labels. */
  private void parse(JCas cas, List<CasSentence> annotations, List<Sentence> sentences) {
    ParserModel model = step.parser();
    List<Sentence> parsed =
        Batches.map(sentences, step.start(sentences, console::warn)::parse, workers);
    List<Arcs> arcs = parsed.stream().map(Sentence::arcs).toList();
    ExistingArcs policy =
        model instanceof DependencyModel ? step.options().existing() : ExistingArcs.REPLACE;
    new CasConfidences(cas)
        .replace(new CasArcs(cas, TypeMapping.UNIVERSAL), annotations, parsed, policy);
    List<String> arcLabels = model.labels();
    if (model instanceof ShiftReduceModel parser) {
      List<Integer> changed =
          IntStream.range(0, parsed.size())
              .filter(i -> !Objects.equals(parsed.get(i).tree(), sentences.get(i).tree()))
              .boxed()
              .toList();
      new CasConstituents(cas, TypeMapping.PENN)
          .replace(
              changed.stream().map(annotations::get).toList(),
              changed.stream().map(i -> parsed.get(i).requireTree()).toList());
      CasTagsets.record(cas, Constituent.class, annotator().getName(), model, model.labels());
      arcLabels = parser.arcLabelsWith(arcs);
    }
    CasTagsets.record(cas, Dependency.class, annotator().getName(), model, arcLabels);
  }

  private Class<?> annotator() {
    return switch (step.parser().kind()) {
      case HIGH_ORDER -> HighOrderParser.class;
      case ARC_EAGER -> ArcEagerParser.class;
      case SHIFT_REDUCE -> ShiftReduceParser.class;
      case COORDINATION -> CoordinationRecognizer.class;
      case SEGMENTER, TAGGER, PIPELINE -> throw new IllegalStateException("not a parser");
    };
  }
}
