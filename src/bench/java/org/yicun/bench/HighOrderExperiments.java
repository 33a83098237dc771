package org.yicun.bench;

import static org.yicun.bench.Workbench.print;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.eval.AttachmentCounts;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.ParseInput;
import org.yicun.internal.parser.ParseRequest;
import org.yicun.internal.parser.highorder.HighOrderModel;
import org.yicun.internal.parser.highorder.HighOrderOptions;
import org.yicun.internal.parser.highorder.HighOrderTrainer;
import org.yicun.internal.parser.highorder.Parts;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Search;
import org.yicun.internal.tagset.TagReading;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.PseudoProjective;

/** What each part of the high-order parser is worth, on dev sets. */
final class HighOrderExperiments {
  private final Workbench bench;

  HighOrderExperiments(Workbench bench) {
    this.bench = bench;
  }

  /**
   * Returns a Chinese model with only some parts, on the bundled model's first pass. Its pass, the
   * first pass's weight and its threshold are chosen on dev.
   */
  static HighOrderModel withParts(Workbench bench, Parts parts) {
    HighOrderModel bundled = (HighOrderModel) new Models("zh").load(ModelKind.HIGH_ORDER);
    Path file = bench.scratch("parts-" + parts + "-" + Arrays.hashCode(bundled.toBytes()));
    if (!Files.exists(file)) {
      HighOrderTrainer trainer =
          new HighOrderTrainer(
              bench.treebank("zh_gsdsimp", "train"),
              bench.treebank("zh_gsdsimp", "dev"),
              TrainingOptions.DEFAULT,
              new HighOrderOptions(parts, Search.TRAINING, null),
              Progress.SILENT);
      AtomicFile.write(file, trainer.trainOnFirstPassOf(bundled).toBytes());
    }
    return (HighOrderModel) ModelLoader.load(file);
  }

  /** Returns a model's linear part, which chooses among all heads that are not hopeless. */
  static HighOrderModel linearPart(HighOrderModel model) {
    return model.withWidePruning().withFirstPassWeight(0);
  }

  void parts() {
    Treebank dev = bench.treebank("zh_gsdsimp", "dev");
    HighOrderModel all = withParts(bench, Parts.ALL);
    print("%-18s %s", "first pass alone", scores(dev, all.firstPassAlone()));
    for (Parts parts : Parts.values()) {
      row("parts " + parts, dev, parts == Parts.ALL ? all : withParts(bench, parts));
    }
    for (int beam : new int[] {1, 2, 10}) {
      row("K = " + beam, dev, all.with(Search.PARSING.with(beam, null, null, null)));
    }
    print("%-18s %s", "wide pruning", scores(dev, all.withWidePruning()));
  }

  private static void row(String name, Treebank dev, HighOrderModel model) {
    print(
        "%-18s %s; the first pass only pruning, %s",
        name, scores(dev, model), scores(dev, linearPart(model)));
  }

  private static String scores(Treebank dev, HighOrderModel model) {
    TagReading reading = model.tagsets().readingOf(dev.sentences());
    List<ParseInput> inputs =
        dev.words().stream().map(reading::apply).map(ParseInput::new).toList();
    AttachmentCounts scores =
        Workbench.score(
            dev.sentences(),
            model.parse(inputs, ParseRequest.BEST).stream().map(t -> t.get(0).arcs()).toList());
    double seconds = Workbench.seconds(() -> model.parse(inputs, ParseRequest.BEST));
    return String.format(
        Locale.ROOT,
        "UAS %.2f LAS %.2f at %.0f words/s",
        scores.uas(),
        scores.las(),
        dev.wordCount() / seconds);
  }

  /** Measures what head pruning and the pseudo-projective encoding lose. */
  void pruning() {
    for (String name : List.of("en_ewt", "zh_gsdsimp", "ja_gsd")) {
      HighOrderModel model = (HighOrderModel) new Models(name).load(ModelKind.HIGH_ORDER);
      Treebank dev = bench.treebank(name, "dev");
      TagReading reading = model.tagsets().readingOf(dev.sentences());
      Tally heads = new Tally();
      for (Sentence sentence : dev.sentences()) {
        int[][] candidates = model.candidateHeads(reading.apply(sentence.words()));
        for (int word = 1; word <= sentence.size(); word++) {
          boolean kept = Arrays.binarySearch(candidates[word], sentence.arcs().head(word)) >= 0;
          heads.add(1, candidates[word].length, kept ? 1 : 0);
        }
      }
      print(
          "%s dev: %.2f%% of gold heads kept, %.1f heads a word",
          name, heads.recall(), 1.0 * heads.system() / heads.gold());
    }
    Tally lifted = new Tally();
    for (String split : List.of("train", "dev", "test")) {
      for (Sentence sentence : bench.treebank("cs_cltt", split).sentences()) {
        Arcs encoded = PseudoProjective.encode(sentence.arcs());
        Arcs decoded = PseudoProjective.decode(encoded);
        sentence.arcs().toList().stream()
            .filter(arc -> encoded.head(arc.dependent()) != arc.head())
            .forEach(arc -> lifted.add(1, 1, decoded.arc(arc.dependent()).equals(arc) ? 1 : 0));
      }
    }
    print(
        "cs_cltt: %d of %d lifted arcs restored (%.1f%%)",
        lifted.correct(), lifted.gold(), lifted.recall());
  }
}
