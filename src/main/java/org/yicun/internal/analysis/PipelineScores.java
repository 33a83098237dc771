package org.yicun.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.internal.eval.Passages;
import org.yicun.internal.eval.RawTextScores;
import org.yicun.internal.eval.RawTextScores.Metric;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.text.CuttingStep;
import org.yicun.internal.text.TaggingStep;
import org.yicun.internal.text.segmenter.SegmenterModel;
import org.yicun.internal.text.segmenter.SegmenterTrainer;
import org.yicun.internal.text.tagger.TaggerModel;

/** Scores a pipeline's steps on a treebank's running text. */
final class PipelineScores {
  private PipelineScores() {}

  /** Returns one line with the scores of the layers that the steps write. */
  static String report(
      List<Sentence> dev, SegmenterModel segmenter, TaggerModel tagger, ParserModel parser) {
    List<Step> steps =
        new ArrayList<>(
            List.of(new CuttingStep(segmenter, StepOptions.DEFAULT), TaggingStep.of(tagger)));
    steps.addAll(parser.steps(StepOptions.DEFAULT));
    List<Sentence> parsed =
        Driver.run(
            steps,
            List.of(Sentence.passage("", Excerpt.of(SegmenterTrainer.runningText(dev)))),
            warning -> {});
    RawTextScores scores = new RawTextScores();
    Passages.forEach(
        SentenceReader.of(dev)::next, SentenceReader.of(parsed)::next, scores::add, (a, b) -> {});
    boolean hasXpos =
        parsed.stream().flatMap(s -> s.words().stream()).anyMatch(word -> word.xpos() != null);
    return Stream.of(Metric.values())
        .filter(
            metric ->
                switch (metric) {
                  case XPOS -> hasXpos;
                  case FEATURES -> tagger.writesFeatures();
                  case LEMMAS, BLEX -> tagger.writesLemmas();
                  default -> true;
                })
        .map(metric -> name(metric) + " " + scores.f1(metric))
        .collect(Collectors.joining(", ", "dev, from running text: ", ""));
  }

  /** The names of four letters or fewer are abbreviations. */
  private static String name(Metric metric) {
    return metric.name().length() <= 4 ? metric.name() : metric.name().toLowerCase(Locale.ROOT);
  }
}
