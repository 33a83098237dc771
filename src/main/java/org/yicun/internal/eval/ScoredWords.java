package org.yicun.internal.eval;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

/**
 * One side of an aligned passage, with what the CoNLL 2018 scores compare. Heads and children are
 * given as numbers of gold words, so the two sides can be compared by equality.
 */
final class ScoredWords {
  private static final int ROOT = -2;
  private static final int UNATTACHED = -3;

  private static final Set<String> CONTENT_LABELS =
      setOf(
          "nsubj obj iobj csubj ccomp xcomp obl vocative expl dislocated advcl advmod discourse"
              + " nmod appos nummod acl amod conj fixed flat compound list parataxis orphan"
              + " goeswith reparandum root dep");
  private static final Set<String> FUNCTION_LABELS = setOf("aux cop mark det clf case cc");
  private static final Set<String> UNIVERSAL_FEATURES =
      setOf(
          "PronType NumType Poss Reflex Foreign Abbr Gender Animacy Number Case Definite Degree"
              + " VerbForm Mood Tense Aspect Voice Evident Polarity Person Polite");

  /** What MLAS compares of a function word. */
  record FunctionWord(int place, String label, @Nullable String upos, List<String> features) {}

  /** A word with its arc, its universal features and the function words that depend on it. */
  record Scored(
      Word word, int head, String label, List<String> features, List<FunctionWord> functionWords) {
    boolean isContent() {
      return CONTENT_LABELS.contains(label);
    }
  }

  private ScoredWords() {}

  private static Set<String> setOf(String names) {
    return Set.of(names.split(" "));
  }

  /** Returns the words of some sentences; {@code goldWordOf} maps their numbers to gold ones. */
  static List<Scored> of(
      List<Sentence> sentences, Function<Sentence, Arcs> arcsOf, IntUnaryOperator goldWordOf) {
    List<Scored> words = new ArrayList<>();
    for (Sentence sentence : sentences) {
      int before = words.size() - 1;
      Arcs arcs = arcsOf.apply(sentence);
      for (int i = 1; i <= sentence.size(); i++) {
        Word word = sentence.words().get(i - 1);
        int head = arcs.head(i);
        int target =
            head == 0
                ? ROOT
                : head == Arcs.NO_HEAD ? UNATTACHED : goldWordOf.applyAsInt(before + head);
        words.add(new Scored(word, target, arcs.baseLabel(i), universal(word), new ArrayList<>()));
      }
      for (int i = 1; i <= sentence.size(); i++) {
        Scored child = words.get(before + i);
        if (arcs.head(i) > 0 && FUNCTION_LABELS.contains(child.label())) {
          int place = goldWordOf.applyAsInt(before + i);
          words
              .get(before + arcs.head(i))
              .functionWords()
              .add(new FunctionWord(place, child.label(), child.word().upos(), child.features()));
        }
      }
    }
    return words;
  }

  private static List<String> universal(Word word) {
    String features = word.features();
    return features == null
        ? List.of()
        : Arrays.stream(features.split("\\|"))
            .filter(feature -> UNIVERSAL_FEATURES.contains(feature.split("=", 2)[0]))
            .sorted()
            .toList();
  }
}
