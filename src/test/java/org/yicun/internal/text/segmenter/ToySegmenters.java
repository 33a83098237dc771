package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.ModelFile;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.text.CuttingStep;
import org.yicun.testing.Conll;

/**
 * Segmenters that have seen only nonsense words, commas, stops and one contraction. Whatever else
 * they get right comes from the rules and the word lists of their language.
 */
final class ToySegmenters {
  /** The real words that they know, all as verbs. */
  private static final String KNOWN =
      "well known over painted costs state of the art investigation programa compra comer llamar"
          + " parlare aiutare prendere";

  private static final Map<String, SegmenterModel> MODELS = new ConcurrentHashMap<>();

  private ToySegmenters() {}

  static SegmenterModel of(String language) {
    return MODELS.computeIfAbsent(language, code -> train(code, List.of()));
  }

  /** Trains on further sentences too, which are written as {@link #read} takes them. */
  static SegmenterModel train(String language, List<String> more) {
    List<String> sentences = new ArrayList<>(more);
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      sentences.add(
          "%s %s%s %s zo=zi+o %s|%s"
              .formatted(
                  "BCDFGKLMNPRST".charAt(i % 13) + word(random),
                  word(random),
                  List.of("|,", "", " Q" + word(random), " " + i).get(i % 4),
                  word(random),
                  word(random),
                  ".?!..".charAt(i % 5)));
    }
    sentences.add("Xo " + KNOWN + "|.");
    TrainingOptions options =
        new TrainingOptions.Builder().language(language).passes(3).threads(1).build();
    byte[] bytes =
        SegmenterTrainer.train(read(sentences), List.of(), options, Progress.SILENT).toBytes();
    return (SegmenterModel) ModelLoader.decode("toy", ModelFile.open("toy", bytes));
  }

  static String word(Random random) {
    return random
        .ints(3 + random.nextInt(4), 0, 8)
        .mapToObj(i -> "aeiokrtz".substring(i, i + 1))
        .collect(Collectors.joining());
  }

  /** Reads sentences in which a bar parts touching tokens, and "zo=zi+o" has two words. */
  static List<Sentence> read(List<String> sentences) {
    StringBuilder conllu = new StringBuilder();
    String row = "%s\t%s\t_\tVERB\t_\t_\t_\t_\t_\t%s\n";
    for (String sentence : sentences) {
      int id = 1;
      for (String token : sentence.split(" |(?<=\\|)", -1)) {
        String[] parts = token.replace("|", "").split("[=+]", -1);
        String ids = parts.length == 1 ? "" + id++ : id + "-" + (id + 1);
        conllu.append(row.formatted(ids, parts[0], token.endsWith("|") ? "SpaceAfter=No" : "_"));
        for (int i = 1; i < parts.length; i++) {
          conllu.append(row.formatted(id++, parts[i], "_"));
        }
      }
      conllu.append('\n');
    }
    return Conll.read(conllu.toString());
  }

  static List<Sentence> cut(TextSplitter splitter, String text, StepOptions options) {
    return Driver.run(
        List.of(new CuttingStep(splitter, options)),
        List.of(Sentence.passage("", Excerpt.of(text))),
        warning -> {});
  }

  static List<Sentence> cut(TextSplitter splitter, String text) {
    return cut(splitter, text, StepOptions.DEFAULT);
  }

  /** Returns the tokens, with a plus between the words of one. */
  static List<String> tokens(List<Sentence> sentences) {
    List<String> tokens = new ArrayList<>();
    for (Sentence sentence : sentences) {
      int done = 0;
      for (SurfaceToken token : sentence.tokens()) {
        tokens.add(
            sentence.words().subList(done, done + token.words()).stream()
                .map(word -> word.form())
                .collect(Collectors.joining("+")));
        done += token.words();
      }
    }
    return tokens;
  }
}
