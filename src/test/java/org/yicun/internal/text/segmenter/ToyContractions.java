package org.yicun.internal.text.segmenter;

import java.util.List;
import java.util.Random;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.testing.Conll;

/**
 * A toy language with multiword tokens. "do" is "de o" before a noun and a verb after "eu", a verb
 * may carry "-se", "it's" spells its words, and "10 000" is one word.
 */
public final class ToyContractions {
  private static final List<String> NOUNS = List.of("gato", "rio", "livro", "muro", "barco");
  private static final List<String> VERBS = List.of("lava", "move", "abre", "fecha", "parte");

  /** A segmenter for the language, which makes multiword tokens. */
  public static final SegmenterModel MODEL =
      SegmenterTrainer.train(
          Conll.read(conllu()),
          List.of(),
          new TrainingOptions.Builder().passes(4).build(),
          Progress.SILENT);

  private ToyContractions() {}

  private static String conllu() {
    Random random = new Random(1);
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < 100; i++) {
      String noun = NOUNS.get(random.nextInt(NOUNS.size()));
      String verb = VERBS.get(random.nextInt(VERBS.size()));
      List<List<String>> choices =
          List.of(
              List.of("Um", noun, verb + "-se=" + verb + "+se", "do=de+o", noun),
              List.of("Do=De+o", noun, "eu", "do"),
              List.of("Um", noun, "it's=it+'s", (1 + random.nextInt(99)) + " 000"),
              List.of("Eu", "do", "um", "ex-" + noun));
      append(choices.get(random.nextInt(choices.size())), out);
    }
    return out.toString();
  }

  /** A token is written as its form, and if it has several words, "=" and those words. */
  private static void append(List<String> tokens, StringBuilder out) {
    int id = 1;
    for (int t = 0; t < tokens.size(); t++) {
      String[] parts = tokens.get(t).split("[=+]", -1);
      String misc = t + 1 == tokens.size() ? "SpaceAfter=No" : "_";
      if (parts.length == 1) {
        out.append(row(Integer.toString(id++), parts[0], misc));
      } else {
        out.append(row(id + "-" + (id + 1), parts[0], misc));
        out.append(row(Integer.toString(id++), parts[1], "_"));
        out.append(row(Integer.toString(id++), parts[2], "_"));
      }
    }
    out.append(row(Integer.toString(id), ".", "_")).append('\n');
  }

  private static String row(String id, String form, String misc) {
    return id + "\t" + form + "\t_\t_\t_\t_\t_\t_\t_\t" + misc + "\n";
  }
}
