package org.yicun.testing;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.learn.NetworkOptions;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.parser.constituency.HeadRules;
import org.yicun.internal.parser.constituency.ShiftReduceModel;
import org.yicun.internal.parser.constituency.ShiftReduceOptions;
import org.yicun.internal.parser.constituency.ShiftReduceTrainer;
import org.yicun.internal.sentence.Sentence;

/** Bracketed trees for tests: random ones, and a seeded treebank of a tiny English grammar. */
public final class ToyTrees {
  private static final List<String> NOUNS = List.of("cat", "dog", "bird", "river", "letter");
  private static final List<String> VERBS = List.of("saw", "liked", "found", "painted");
  private static final List<String> CATEGORIES = List.of("S", "NP", "VP", "PP", "ODD");
  private static final List<String> TAGS = List.of("NN", "DT", "VBD", "IN", "CC", ".");

  /** Settings with a span scorer that is small enough to train at once. */
  public static final TrainingOptions QUICK =
      ToyModels.QUICK.toBuilder().network(new NetworkOptions(32, 1, 0)).build();

  private static ShiftReduceModel model;

  private ToyTrees() {}

  /** Reads trees from text, as the file {@code test.ptb}. */
  public static List<Sentence> read(String text) {
    try (SentenceReader reader =
        InputOptions.DETECT.open(
            "test.ptb", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))) {
      return reader.readAll();
    }
  }

  /** Returns so many sentences of the grammar, one on a line. Only the words decide attachment. */
  public static String treebank(int sentences, long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < sentences; i++) {
      String place = random.nextBoolean() ? " (PP (IN near) %s)".formatted(noun(random, 9)) : "";
      text.append(
          "(ROOT (S %s (VP (VBD %s) %s%s) (. .)))\n"
              .formatted(noun(random, 5), pick(VERBS, random), noun(random, 5), place));
    }
    return text.toString();
  }

  private static String noun(Random random, int choices) {
    String plain = "(NP (DT the) (NN %s))".formatted(pick(NOUNS, random));
    return switch (random.nextInt(choices)) {
      case 0 -> "(NP %s (PP (IN of) (NP (PRP it))))".formatted(plain);
      case 1 -> "(NP %s (CC and) (NP (PRP it)))".formatted(plain);
      default -> plain;
    };
  }

  /** Returns any tree of so many words, with unary chains and maybe several nodes under the top. */
  public static String random(int size, Random random) {
    return "(ROOT" + children(size, random) + ")";
  }

  private static String children(int size, Random random) {
    StringBuilder text = new StringBuilder();
    for (int left = size; left > 0; ) {
      int width = 1 + random.nextInt(left);
      left -= width;
      text.append(
          width == 1 && random.nextInt(4) > 0
              ? " (%s %s)".formatted(pick(TAGS, random), pick(NOUNS, random))
              : " (%s%s)".formatted(pick(CATEGORIES, random), children(width, random)));
    }
    return text.toString();
  }

  private static String pick(List<String> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  /** Returns an ensemble of three members for the grammar, trained once for all tests. */
  public static synchronized ShiftReduceModel model() {
    if (model == null) {
      ShiftReduceOptions options = ShiftReduceOptions.DEFAULT.with(3, HeadRules.collins());
      model =
          new ShiftReduceTrainer(QUICK, options, Progress.SILENT)
              .train(read(treebank(120, 1)), read(treebank(20, 2)), null);
    }
    return model;
  }
}
