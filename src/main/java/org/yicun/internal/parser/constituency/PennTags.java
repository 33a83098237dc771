package org.yicun.internal.parser.constituency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;

/**
 * Gives a treebank with Penn tags the universal ones too. From the pairs a model learns to guess a
 * Penn tag, so that it can follow a tagger that writes only UPOS.
 */
final class PennTags {
  private static final Map<String, String> UNIVERSAL = new HashMap<>();
  private static final Pattern AUXILIARY =
      Pattern.compile(
          "(?i)am|is|are|was|were|be|been|being|has|have|had|having|do|does|did|['’](s|m|re|ve|d)");
  private static final Pattern NEGATION = Pattern.compile("(?i)not|n['’]t");
  private static final Pattern SUBORDINATOR =
      Pattern.compile("(?i)that|if|because|whether|while|whereas|although|though|unless");

  /** Other tagsets share some names with the Penn Treebank's, but not on this share of words. */
  private static final double KNOWN_SHARE = 0.95;

  static {
    for (String line :
        List.of(
            "NOUN NN NNS",
            "PROPN NNP NNPS",
            "VERB VB VBD VBG VBN VBP VBZ",
            "AUX MD",
            "ADJ JJ JJR JJS AFX",
            "ADV RB RBR RBS WRB",
            "ADP IN RP",
            "DET DT PDT",
            "PRON PRP PRP$ WP WP$ WDT EX",
            "NUM CD",
            "CCONJ CC",
            "PART TO POS",
            "INTJ UH",
            "SYM SYM $ #",
            "X FW LS",
            "PUNCT . , : `` '' -LRB- -RRB- HYPH NFP")) {
      List<String> tags = List.of(line.split(" ", -1));
      tags.subList(1, tags.size()).forEach(tag -> UNIVERSAL.put(tag, tags.get(0)));
    }
  }

  private PennTags() {}

  /** Returns the sentences with both layers if their tags are Penn's, and otherwise as they are. */
  static List<Sentence> withUniversal(List<Sentence> sentences) {
    double known =
        sentences.stream()
            .flatMap(sentence -> sentence.words().stream())
            .mapToInt(word -> UNIVERSAL.containsKey(word.xpos()) ? 1 : 0)
            .average()
            .orElse(0);
    return known < KNOWN_SHARE
        ? sentences
        : sentences.stream()
            .map(s -> s.withWords(s.words().stream().map(PennTags::withUniversal).toList()))
            .toList();
  }

  private static Word withUniversal(Word word) {
    String tag = UNIVERSAL.getOrDefault(word.xpos(), "X");
    String refined =
        switch (tag) {
          case "VERB" -> AUXILIARY.matcher(word.form()).matches() ? "AUX" : tag;
          case "ADV" -> NEGATION.matcher(word.form()).matches() ? "PART" : tag;
          case "ADP" -> SUBORDINATOR.matcher(word.form()).matches() ? "SCONJ" : tag;
          default -> tag;
        };
    return Word.of(word.form(), refined, word.xpos());
  }
}
