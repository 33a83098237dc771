package org.yicun.bench;

import edu.stanford.nlp.ling.TaggedWord;
import edu.stanford.nlp.parser.shiftreduce.ShiftReduceParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.yicun.ConstituencyParser;
import org.yicun.data.Word;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.SentenceFiles;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.constituency.EnsembleStudy;
import org.yicun.internal.parser.constituency.ShiftReduceModel;
import org.yicun.internal.sentence.Sentence;

/** The shift-reduce parser's speed beside CoreNLP's, and the experiments of its paper. */
final class ConstituencySuites {
  private static final List<String> TREEBANKS = List.of("en_craft", "en_gum");
  private static final int[] MEMBERS = {1, 2};
  private static final int BOOSTED_MEMBERS = 4;

  private final Workbench bench;

  ConstituencySuites(Workbench bench) {
    this.bench = bench;
  }

  private List<Path> files(String split) {
    return TREEBANKS.stream().map(name -> bench.data(name, split + ".ptb")).toList();
  }

  private List<Sentence> read(String split) {
    return SentenceFiles.read(files(split));
  }

  /** Times warm parsers on one thread, from the words and tags of the test sets. */
  void speed() {
    List<List<Word>> text = read("test").stream().map(Sentence::words).toList();
    List<List<TaggedWord>> tagged =
        text.stream()
            .map(words -> words.stream().map(w -> new TaggedWord(w.form(), w.xpos())).toList())
            .toList();
    ShiftReduceParser peer = ShiftReduceParser.loadModel(peerModel().toString());
    Map<String, Runnable> jobs = new LinkedHashMap<>();
    jobs.put("CoreNLP", () -> tagged.forEach(peer::apply));
    for (int members : MEMBERS) {
      ConstituencyParser parser = ConstituencyParser.bundled("en").withMembers(members);
      jobs.put("--members " + members, () -> parser.parseAll(text));
    }
    // The first round warms up, and is the slowest of the three whose median counts.
    double[] seconds =
        Workbench.medians(
            jobs.values().stream()
                .<DoubleSupplier>map(job -> () -> Workbench.seconds(job))
                .toArray(DoubleSupplier[]::new));
    int words = text.stream().mapToInt(List::size).sum();
    List<String> names = List.copyOf(jobs.keySet());
    for (int i = 0; i < seconds.length; i++) {
      Workbench.print(
          "%-14s %8.0f words/s %6.2f times CoreNLP",
          names.get(i), words / seconds[i], seconds[0] / seconds[i]);
    }
  }

  /** One pass gives a model that is good for timing, and for nothing else. */
  private Path peerModel() {
    Path model = bench.scratch("corenlp-shift-reduce.ser.gz");
    if (!Files.exists(model)) {
      StringBuilder trees = new StringBuilder();
      read("train").forEach(sentence -> Format.PTB.write(sentence, trees));
      Path train = bench.scratch("train.ptb");
      AtomicFile.write(train, trees.toString().getBytes(StandardCharsets.UTF_8));
      bench.peer(
          ShiftReduceParser.class.getName(),
          "-trainTreebank",
          train,
          "-serializedPath",
          model,
          "-trainingIterations",
          1,
          "-averagedModels",
          0);
    }
    return model;
  }

  /** Prints what each part of the bundled model is worth. */
  void bundled() {
    study("bundled", new Models("en").load(ModelKind.SHIFT_REDUCE));
  }

  /**
   * Prints the paper's Table 1 for each scheme and scale and for the control, and its curve, whose
   * picture goes to the cache folder.
   */
  void boosting() {
    variant(0, 0);
    variant(1, 0);
    variant(1, 1);
    variant(2, 0);
    variant(2, 0.5);
    List<double[]> points = variant(2, 1).curve(read("train"));
    Map<String, double[]> curves = new LinkedHashMap<>();
    curves.put("dev", points.stream().mapToDouble(point -> point[0]).toArray());
    curves.put("test", points.stream().mapToDouble(point -> point[1]).toArray());
    LineChart.write(
        bench.scratch("ngram-order.svg"),
        new LineChart.Horizontal(
            "n-gram order",
            IntStream.range(0, points.size()).mapToObj(n -> n == 0 ? "none" : "" + n).toList()),
        new LineChart.Vertical("Bracket F1", 0.5),
        curves);
  }

  private EnsembleStudy variant(int scheme, double scale) {
    String name = "scheme-" + scheme + "-scale-" + scale;
    Path model = bench.scratch("shift-reduce-" + name + ".yicun");
    if (!Files.exists(model)) {
      List<Object> arguments = new ArrayList<>(List.of("train", "shift-reduce", "--model", model));
      files("train").forEach(file -> arguments.addAll(List.of("--train", file)));
      files("dev").forEach(file -> arguments.addAll(List.of("--dev", file)));
      arguments.addAll(List.of("--forward-only", "--no-spans", "--members", BOOSTED_MEMBERS));
      arguments.addAll(List.of("--scheme", scheme, "--weight-scale", scale));
      bench.yicun("2g", arguments.toArray());
    }
    return study(name, ModelLoader.load(model));
  }

  private EnsembleStudy study(String name, Model model) {
    System.out.println("### " + name);
    EnsembleStudy study = new EnsembleStudy((ShiftReduceModel) model, read("dev"), read("test"));
    study.printMembers();
    return study;
  }
}
