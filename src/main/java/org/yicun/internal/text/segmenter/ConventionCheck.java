package org.yicun.internal.text.segmenter;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.Spelling;

/** Checks each {@link Convention} against a treebank. */
final class ConventionCheck {
  /** Fewer places that go against a convention may be errors of annotation. */
  private static final int FEWEST_EXCEPTIONS = 3;

  /** Many words fall apart into two others by chance, so a hyphenated compound counts for more. */
  private static final int HYPHEN_WEIGHT = 2;

  private static final Pattern SEPARATOR = Pattern.compile("[^-\\p{L}]+");

  /** The places at which a treebank does as a convention says, and those at which it does not. */
  private static final class Tally {
    private int agreeing;
    private int differing;

    void add(boolean agrees) {
      agreeing += agrees ? 1 : 0;
      differing += agrees ? 0 : 1;
    }
  }

  private ConventionCheck() {}

  /** Returns the conventions that a treebank does not go against. */
  static Set<Convention> learn(TrainingText text, WordLists words) {
    Set<Convention> followed = EnumSet.allOf(Convention.class);
    for (Convention convention : Convention.values()) {
      WordLists only = words.following(Set.of(convention));
      Tally tally = new Tally();
      switch (convention) {
        case EUROPEAN_PUNCTUATION -> {}
        case HYPHENATED_COMPOUNDS -> countCompounds(text, tally);
        case MULTIWORD_RULES -> countMultiwordTokens(text, only, tally);
        default -> text.goldPassages().forEach(passage -> countCuts(passage, only, tally));
      }
      if (tally.differing >= FEWEST_EXCEPTIONS && tally.differing > tally.agreeing) {
        followed.remove(convention);
      }
    }
    return followed;
  }

  /** Counts the runs of boundaries that a convention settles. */
  private static void countCuts(Passage passage, WordLists only, Tally tally) {
    List<Passage.Piece> pieces = passage.pieces();
    Graphemes text = new Graphemes(passage.text(), Passage.cover(pieces));
    BitSet starts = new BitSet();
    pieces.forEach(piece -> starts.set(text.indexAt(piece.span().begin())));
    Boundaries with = TokenRules.of(text, only);
    Boundaries without = TokenRules.of(text, only.following(Set.of()));
    for (int i = 1; i < text.size(); i++) {
      int first = i;
      boolean agrees = true;
      while (with.isCut(i) != without.isCut(i) || with.isJoined(i) != without.isJoined(i)) {
        agrees &= starts.get(i) ? !with.isJoined(i) : !with.isCut(i);
        i++;
      }
      if (i > first) {
        tally.add(agrees);
      }
    }
  }

  private static void countMultiwordTokens(TrainingText text, WordLists only, Tally tally) {
    MultiwordRules rules = new MultiwordRules(only, text.lexicon());
    for (Passage passage : text.goldPassages()) {
      List<Passage.Piece> pieces = passage.pieces();
      for (int i = 0; i < pieces.size(); i++) {
        Passage.Piece piece = pieces.get(i);
        List<String> words = rules.wordsOf(piece.span().of(passage.text()));
        if (!words.isEmpty()) {
          tally.add(piece.words().size() == words.size());
        }
      }
    }
  }

  /** Counts the words that occur once and are made of two known ones, with a hyphen or without. */
  private static void countCompounds(TrainingText text, Tally tally) {
    Map<String, Integer> counts = new HashMap<>();
    for (Passage passage : text.goldPassages()) {
      SEPARATOR.splitAsStream(passage.text()).forEach(w -> counts.merge(w, 1, Integer::sum));
    }
    Lexicon lexicon = text.lexicon();
    counts.forEach(
        (word, count) -> {
          Spelling spelling = new Spelling(word);
          int shortest = Hyphenation.SHORTEST_WORD + 1;
          for (int at = shortest; count == 1 && at + shortest <= word.length(); at++) {
            boolean hyphen = word.charAt(at) == '-';
            int next = hyphen ? at + 1 : at;
            if (Character.isLowerCase(word.charAt(next))
                && lexicon.classOf(spelling.key(0, at)) != Lexicon.UNKNOWN
                && lexicon.classOf(spelling.key(next, word.length())) != Lexicon.UNKNOWN) {
              tally.agreeing += hyphen ? HYPHEN_WEIGHT : 0;
              tally.differing += hyphen ? 0 : 1;
              return;
            }
          }
        });
  }
}
