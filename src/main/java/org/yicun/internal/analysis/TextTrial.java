package org.yicun.internal.analysis;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.internal.eval.GoldArcs;
import org.yicun.internal.eval.Passages;
import org.yicun.internal.eval.RawTextScores;
import org.yicun.internal.eval.RawTextScores.Metric;
import org.yicun.internal.eval.WordAlignment;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.parser.Calibrator;
import org.yicun.internal.parser.DependencyModel;
import org.yicun.internal.parser.HeldOut;
import org.yicun.internal.parser.TextCalibrator;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.text.CuttingStep;
import org.yicun.internal.text.TaggingStep;
import org.yicun.internal.text.segmenter.SegmenterTrainer;
import org.yicun.internal.text.segmenter.TextSplitter;
import org.yicun.internal.text.tagger.TaggerModel;
import org.yicun.internal.tree.Arcs;

/** A parser's trees for a treebank's running text, by which it is scored and calibrated. */
public final class TextTrial {
  private final TaggerModel tagger;
  private final List<WordAlignment> passages = new ArrayList<>();

  /** Cuts, tags and parses the text of some sentences that have trees. */
  public TextTrial(
      List<Sentence> treebank, TextSplitter splitter, TaggerModel tagger, DependencyModel parser) {
    this.tagger = tagger;
    StepOptions options = new StepOptions.Builder().confidence(true).build();
    List<Step> steps =
        new ArrayList<>(List.of(new CuttingStep(splitter, options), TaggingStep.of(tagger)));
    steps.addAll(parser.with(TextCalibrator.NONE).steps(options));
    Sentence text = Sentence.passage("", Excerpt.of(SegmenterTrainer.runningText(treebank)));
    List<Sentence> parsed = Driver.run(steps, List.of(text), warning -> {});
    Passages.forEach(
        SentenceReader.of(treebank)::next,
        SentenceReader.of(parsed)::next,
        passages::add,
        (a, b) -> {});
  }

  /** Returns the correction that makes the parser's confidences hold for such text. */
  public TextCalibrator calibrator() {
    Calibrator.Examples examples = new Calibrator.Examples();
    for (WordAlignment passage : passages) {
      Iterator<Arcs> gold = GoldArcs.of(passage).iterator();
      for (Sentence sentence : passage.systemSentences()) {
        HeldOut.Sample sample = new HeldOut.Sample(sentence.words(), gold.next());
        float[] confidences = sentence.confidences();
        if (confidences != null) {
          float[][] evidence = TextCalibrator.evidence(sentence.arcs(), confidences);
          for (int word = 1; word <= sentence.size(); word++) {
            examples.add(evidence[word], sample.isRight(sentence.arcs(), word));
          }
        }
      }
    }
    return new TextCalibrator(examples.fit());
  }

  /** Returns one line with the scores of the layers that the models write. */
  public String report() {
    RawTextScores scores = new RawTextScores();
    passages.forEach(scores::add);
    boolean hasXpos =
        passages.stream()
            .flatMap(p -> p.systemSentences().stream())
            .flatMap(s -> s.words().stream())
            .anyMatch(word -> word.xpos() != null);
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
