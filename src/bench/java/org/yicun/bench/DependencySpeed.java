package org.yicun.bench;

import static org.yicun.bench.Workbench.print;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yicun.data.Word;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.format.Format;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.DependencyModel;
import org.yicun.internal.sentence.Sentence;

/** The dependency parsers' speed beside MaltParser and Mate, as whole processes. */
final class DependencySpeed {
  private static final String CHINESE = "zh_gsdsimp";
  private static final String MALT = "org.maltparser.Malt";
  private static final String MATE = "is2.parser.Parser";

  /** Mate is slow, so it is timed on a tenth of the words, less its time for one sentence. */
  private static final int MATE_WORDS = 20_000;

  /** Its speed depends on its features and labels, not on how long it was trained. */
  private static final int MATE_TRAINING_SENTENCES = 300;

  private final Workbench bench;

  DependencySpeed(Workbench bench) {
    this.bench = bench;
  }

  /** Times both parsers beside MaltParser, on a million words. */
  void tagged() {
    List<Sentence> text = chineseText(1_000_000);
    Object[] plain = {"parse", "-l", "zh", "--threads", 1, "-o", "output", "input.conllu"};
    double[] seconds =
        Workbench.medians(
            malt(text),
            yicun(text, "256m", "--parser", "arc-eager"),
            yicun(text, "512m"),
            () -> bench.plainJava(bench.runnableJar(), "512m", plain));
    List<String> names = List.of("MaltParser", "arc-eager", "high-order", "without the Vector API");
    for (int i = 0; i < seconds.length; i++) {
      report(names.get(i), text, seconds[i], seconds[0]);
    }
  }

  void arcEager() {
    List<Sentence> text = chineseText(1_000_000);
    // The difference between a long and a short run is the time of a warm process.
    Path once = bench.write("once.conllu", text, Format.CONLLU);
    double[] runs =
        Workbench.medians(
            repeated(once, 1, 1), repeated(once, 3, 1), repeated(once, 1, 2), repeated(once, 3, 2));
    print(
        "warm: %.0f words/s on one thread, %.2f times that on two",
        2e6 / (runs[1] - runs[0]), (runs[1] - runs[0]) / (runs[3] - runs[2]));
    bySentenceLength(ModelKind.ARC_EAGER, 200_000);
  }

  private DoubleSupplier repeated(Path input, int times, int threads) {
    Stream<Object> start =
        Stream.of("parse", "-p", "arc-eager", "-l", "zh", "--threads", threads, "-o", "/dev/null");
    Object[] arguments = Stream.concat(start, Collections.nCopies(times, input).stream()).toArray();
    return () -> bench.yicun("256m", arguments);
  }

  void highOrder() {
    List<Sentence> text = chineseText(200_000);
    double[] seconds =
        Workbench.medians(
            malt(text),
            yicun(text, "512m"),
            yicun(text, "512m", "--coordination"),
            yicun(text, "512m", "--confidence"));
    report("MaltParser", text, seconds[0], seconds[0]);
    report("high-order", text, seconds[1], seconds[0]);
    report("high-order --coordination", text, seconds[2], seconds[0]);
    report("high-order --confidence", text, seconds[3], seconds[0]);
    double loading = mate(chineseText(1));
    double parsing = mate(chineseText(MATE_WORDS)) - loading;
    report("Mate (extrapolated)", text, loading + parsing * 200_000 / MATE_WORDS, seconds[0]);
    bySentenceLength(ModelKind.HIGH_ORDER, 20_000);
  }

  void training() {
    for (String[] run : new String[][] {{"arc-eager", "en_ewt"}, {"high-order", CHINESE}}) {
      double malt = trainMalt(run[1]);
      double ours =
          bench.yicun(
              "4g",
              "train",
              run[0],
              "--train",
              bench.data(run[1], "train.conllu"),
              "--dev",
              bench.data(run[1], "dev.conllu"),
              "--language",
              run[1].substring(0, 2),
              "--model",
              bench.scratch(run[0] + ".yicun"));
      print(
          "%s on %s: %.0f s, MaltParser %.0f s: %.1f times as long",
          run[0], run[1], ours, malt, ours / malt);
    }
  }

  private static void report(String name, List<Sentence> text, double seconds, double malt) {
    int words = text.stream().mapToInt(Sentence::size).sum();
    print(
        "%-26s %7.1f s %8.0f words/s %6.3f times MaltParser",
        name, seconds, words / seconds, malt / seconds);
  }

  /** Repeats the whole Chinese treebank, without its arcs, up to so many words. */
  private List<Sentence> chineseText(int words) {
    List<List<Word>> source =
        Stream.of("test", "dev", "train")
            .flatMap(s -> bench.treebank(CHINESE, s).words().stream())
            .toList();
    List<Sentence> text = new ArrayList<>();
    for (int count = 0; count < words; count += text.get(text.size() - 1).size()) {
      text.add(Workbench.sentence(source.get(text.size() % source.size())));
    }
    return text;
  }

  private DoubleSupplier yicun(List<Sentence> text, String heap, Object... flags) {
    Path input = bench.write("input.conllu", text, Format.CONLLU);
    Stream<Object> start = Stream.of("parse", "-l", "zh", "--threads", 1, "-o", "output", input);
    Object[] arguments = Stream.concat(start, Stream.of(flags)).toArray();
    return () -> bench.yicun(heap, arguments);
  }

  private double trainMalt(String treebank) {
    Path train =
        bench.write("train.conllx", bench.treebank(treebank, "train").sentences(), Format.CONLLX);
    return bench.peer(
        MALT,
        "-c",
        treebank,
        "-m",
        "learn",
        "-i",
        train,
        "-a",
        "nivreeager",
        "-l",
        "liblinear",
        "-grl",
        "root");
  }

  private DoubleSupplier malt(List<Sentence> text) {
    if (!Files.exists(bench.scratch(CHINESE + ".mco"))) {
      trainMalt(CHINESE);
    }
    Path input = bench.write("input.conllx", text, Format.CONLLX);
    return () -> bench.peer(MALT, "-c", CHINESE, "-m", "parse", "-i", input, "-o", "output");
  }

  private double mate(List<Sentence> text) {
    Path model = bench.scratch("mate.model");
    if (!Files.exists(model)) {
      List<Sentence> some =
          bench.treebank(CHINESE, "train").sentences().subList(0, MATE_TRAINING_SENTENCES);
      Path train = bench.write("train.conll09", some, Format.CONLL09);
      bench.peer(
          MATE, "-model", model, "-train", train, "-i", 1, "-cores", 1, "-hsize", 30_000_001);
    }
    Path input = bench.write("input.conll09", text, Format.CONLL09);
    return bench.peer(MATE, "-model", model, "-test", input, "-out", "output", "-cores", 1);
  }

  /** Cuts the same words into sentences of several lengths. */
  private void bySentenceLength(ModelKind kind, int count) {
    DependencyModel model = (DependencyModel) new Models("zh").load(kind);
    List<Word> words =
        model
            .tagsets()
            .trainingReading()
            .apply(chineseText(count).stream().flatMap(s -> s.words().stream()).toList());
    StringJoiner line = new StringJoiner(", ", "words/s by sentence length: ", "");
    for (int length : new int[] {25, 100, 1000, 10_000}) {
      Runnable job =
          () ->
              IntStream.range(0, count / length)
                  .forEach(i -> model.parse(words.subList(i * length, (i + 1) * length)));
      line.add(
          length + ": " + Math.round(count / Workbench.medians(() -> Workbench.seconds(job))[0]));
    }
    System.out.println(line);
  }
}
