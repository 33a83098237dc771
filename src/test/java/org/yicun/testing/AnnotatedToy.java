package org.yicun.testing;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A toy treebank with lemmas and features, and a way to look at what is parsed. */
public final class AnnotatedToy {
  private AnnotatedToy() {}

  /** Writes sentences such as "The dogs chased a cat .", in which every word has all columns. */
  public static String sentences(int count, List<String> nouns, String object) {
    SplittableRandom random = new SplittableRandom(count);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      String[] verb =
          List.of("chased chase", "saw see", "liked like").get(random.nextInt(3)).split(" ");
      text.append(phrase(1, nouns, "nsubj", random))
          .append("3\t%s\t%s\tVERB\tVBD\tTense=Past\t0\troot\t_\t_\n".formatted(verb[0], verb[1]))
          .append(phrase(4, nouns, object, random))
          .append("6\t.\t.\tPUNCT\t.\t_\t3\tpunct\t_\t_\n\n");
    }
    return text.toString();
  }

  private static String phrase(int id, List<String> nouns, String label, SplittableRandom random) {
    String noun = nouns.get(random.nextInt(nouns.size()));
    boolean plural = random.nextBoolean();
    String article = plural || random.nextBoolean() ? "the" : "a";
    String written =
        id == 1 ? article.substring(0, 1).toUpperCase(Locale.ROOT) + article.substring(1) : article;
    return "%d\t%s\t%s\tDET\tDT\t_\t%d\tdet\t_\t_\n".formatted(id, written, article, id + 1)
        + "%d\t%s\t%s\tNOUN\t%s\t3\t%s\t_\t%s\n"
            .formatted(
                id + 1,
                plural ? noun + "s" : noun,
                noun,
                plural ? "NNS\tNumber=Plur" : "NN\tNumber=Sing",
                label,
                id == 1 ? "_" : "SpaceAfter=No");
  }

  /** Returns some columns of each word, counted from 1 and joined by slashes. */
  public static List<String> columns(String conllu, int... numbers) {
    return conllu
        .lines()
        .filter(line -> line.matches("\\d+\\t.*"))
        .map(
            line ->
                IntStream.of(numbers)
                    .mapToObj(n -> line.split("\t")[n - 1])
                    .collect(Collectors.joining("/")))
        .toList();
  }
}
