package org.yicun.bench;

import static org.yicun.bench.Workbench.print;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yicun.data.Word;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.DependencyModel;
import org.yicun.internal.parser.coordination.CoordinationModel;
import org.yicun.internal.parser.coordination.CoordinationScores;
import org.yicun.internal.parser.coordination.CoordinationTrainer;
import org.yicun.internal.parser.coordination.Scheme;
import org.yicun.internal.parser.highorder.HighOrderOptions;
import org.yicun.internal.parser.highorder.HighOrderTrainer;
import org.yicun.internal.parser.highorder.Parts;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

/**
 * Table 5 of the coordination paper for each system, and the recognizer's gain by cross-validation.
 */
final class CoordinationExperiments {
  private static final String CHINESE = "zh_gsdsimp";
  private static final int RESAMPLES = 2000;
  private static final int FOLDS = 3;

  private final Workbench bench;

  CoordinationExperiments(Workbench bench) {
    this.bench = bench;
  }

  void table5() {
    Treebank train = bench.treebank(CHINESE, "train");
    CoordinationModel recognizer =
        (CoordinationModel) new Models("zh").load(ModelKind.COORDINATION);
    DependencyModel firstOrder =
        HighOrderExperiments.linearPart(HighOrderExperiments.withParts(bench, Parts.ARCS));
    Map<String, Function<List<Word>, Arcs>> systems = new LinkedHashMap<>();
    systems.put(
        "Recognizer, `--paper`",
        CoordinationTrainer.train(train, null, TrainingOptions.DEFAULT, true, 0, Progress.SILENT)
            ::recognize);
    systems.put("Recognizer, threshold 0", recognizer.withThreshold(0)::recognize);
    systems.put("Recognizer", recognizer::recognize);
    addParser(systems, "First-order", firstOrder, recognizer);
    addParser(
        systems,
        "Arc-eager",
        (DependencyModel) new Models("zh").load(ModelKind.ARC_EAGER),
        recognizer);
    addParser(
        systems,
        "High-order",
        (DependencyModel) new Models("zh").load(ModelKind.HIGH_ORDER),
        recognizer);
    for (String split : List.of("dev", "test")) {
      Treebank gold = bench.treebank(CHINESE, split);
      print(
          "%s: the roles hold %.1f%% of the arcs",
          split, CoordinationTrainer.ceiling(gold.sentences(), Scheme.UNIVERSAL).recall());
      systems.forEach(
          (name, system) ->
              row(name, gold.sentences(), Workbench.analyse(gold, recognizer, system)));
    }
  }

  private static void addParser(
      Map<String, Function<List<Word>, Arcs>> systems,
      String name,
      DependencyModel parser,
      CoordinationModel recognizer) {
    systems.put(name, parser::parse);
    systems.put(
        name + " with recognizer", words -> parser.parse(words, recognizer.recognize(words)));
  }

  void crossValidation() {
    List<Sentence> all = bench.treebank(CHINESE, "train").sentences();
    List<Sentence> gold = new ArrayList<>();
    Map<String, List<Arcs>> results = new LinkedHashMap<>();
    for (int fold = 0; fold < FOLDS; fold++) {
      int from = fold * all.size() / FOLDS;
      int to = (fold + 1) * all.size() / FOLDS;
      Treebank heldOut = Treebank.of(all.subList(from, to));
      Treebank train =
          Treebank.of(
              Stream.concat(all.subList(0, from).stream(), all.subList(to, all.size()).stream())
                  .toList());
      Path file = bench.scratch("fold-" + fold + ".yicun");
      if (!Files.exists(file)) {
        AtomicFile.write(
            file,
            new HighOrderTrainer(
                    train, null, TrainingOptions.DEFAULT, HighOrderOptions.DEFAULT, Progress.SILENT)
                .train()
                .toBytes());
      }
      CoordinationModel recognizer =
          CoordinationTrainer.train(
              train,
              null,
              TrainingOptions.DEFAULT,
              false,
              CoordinationTrainer.THRESHOLD,
              Progress.SILENT);
      Map<String, Function<List<Word>, Arcs>> systems = new LinkedHashMap<>();
      addParser(systems, "High-order", (DependencyModel) ModelLoader.load(file), recognizer);
      gold.addAll(heldOut.sentences());
      systems.forEach(
          (name, system) ->
              results
                  .computeIfAbsent(name, n -> new ArrayList<>())
                  .addAll(Workbench.analyse(heldOut, recognizer, system)));
    }
    results.forEach((name, parsed) -> row(name, gold, parsed));
  }

  /** Prints a Markdown row: P, R, F with its interval, F of each kind, and LAS of whole trees. */
  private static void row(String name, List<Sentence> gold, List<Arcs> parsed) {
    CoordinationScores total = new CoordinationScores();
    List<Tally> bySentence = new ArrayList<>();
    for (int i = 0; i < gold.size(); i++) {
      CoordinationScores one = new CoordinationScores();
      one.add(gold.get(i), parsed.get(i));
      total.add(gold.get(i), parsed.get(i));
      bySentence.add(one.all());
    }
    double[] resampled = bootstrap(bySentence);
    boolean whole = parsed.stream().allMatch(arcs -> arcs.count() == arcs.size());
    print(
        "| %s | %.1f | %.1f | %.1f | %.1f–%.1f | %s | %s |",
        name,
        total.all().precision(),
        total.all().recall(),
        total.all().f1(),
        resampled[RESAMPLES / 40],
        resampled[RESAMPLES - 1 - RESAMPLES / 40],
        total.byKind().values().stream()
            .skip(1)
            .map(kind -> String.format(Locale.ROOT, "%.1f", kind.f1()))
            .collect(Collectors.joining(" | ")),
        whole ? Tally.format(Workbench.score(gold, parsed).las()) : "");
  }

  /** Returns the sorted F scores of samples of the sentences, drawn with replacement. */
  private static double[] bootstrap(List<Tally> sentences) {
    Random random = new Random(1);
    return IntStream.range(0, RESAMPLES)
        .mapToDouble(
            i -> {
              Tally sum = new Tally();
              random
                  .ints(sentences.size(), 0, sentences.size())
                  .mapToObj(sentences::get)
                  .forEach(s -> sum.add(s.gold(), s.system(), s.correct()));
              return sum.f1();
            })
        .sorted()
        .toArray();
  }
}
