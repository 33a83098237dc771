package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.step.UserDictionary;

/** Finds the words of a user's dictionary in a text. */
record DictionaryMatcher(UserDictionary dictionary) {
  private static final Set<Character.UnicodeScript> UNSPACED =
      Set.of(
          Character.UnicodeScript.THAI,
          Character.UnicodeScript.LAO,
          Character.UnicodeScript.KHMER,
          Character.UnicodeScript.MYANMAR);

  /** What the text has at an edge of an entry. */
  private enum Edge {
    /** The end of a word. */
    CLEAR,
    /** A mark that may lie inside a word, such as a hyphen. The tokenizer decides. */
    DOUBTFUL,
    INSIDE_A_WORD
  }

  /**
   * Returns the places of its words in a zone, in order. Of two that overlap the longer one wins.
   *
   * @param usualTokens gives the zone's tokens as they are without a dictionary
   */
  List<Span> find(String text, Span zone, Supplier<List<Span>> usualTokens) {
    if (dictionary.isEmpty()) {
      return List.of();
    }
    List<Span> matches = new ArrayList<>();
    BitSet edges = new BitSet();
    Graphemes graphemes = new Graphemes(text, zone);
    for (int i = 0; i < graphemes.size(); i++) {
      edges.set(graphemes.span(i, i + 1).end() - zone.begin());
      int begin = graphemes.span(i, i + 1).begin();
      if (edge(text, zone, begin, -1) != Edge.INSIDE_A_WORD) {
        walk(text, zone, begin, zone.end(), (end, entry) -> matches.add(new Span(begin, end)));
      }
    }
    matches.removeIf(
        match ->
            !edges.get(match.end() - zone.begin())
                || edge(text, zone, match.end() - 1, 1) == Edge.INSIDE_A_WORD);
    if (matches.stream().anyMatch(match -> !fits(text, zone, match, new BitSet()))) {
      BitSet usual = new BitSet();
      usualTokens.get().forEach(token -> usual.set(token.begin() - zone.begin()));
      matches.removeIf(match -> !fits(text, zone, match, usual));
    }
    return longestFirst(matches, zone);
  }

  /** Tells whether each doubtful edge of a match is one of some boundaries. */
  private static boolean fits(String text, Span zone, Span match, BitSet boundaries) {
    return (edge(text, zone, match.begin(), -1) == Edge.CLEAR
            || boundaries.get(match.begin() - zone.begin()))
        && (edge(text, zone, match.end() - 1, 1) == Edge.CLEAR
            || boundaries.get(match.end() - zone.begin()));
  }

  private static List<Span> longestFirst(List<Span> matches, Span zone) {
    matches.sort(Comparator.comparingInt(match -> match.begin() - match.end()));
    BitSet taken = new BitSet();
    List<Span> kept = new ArrayList<>();
    for (Span match : matches) {
      Span place = match.plus(-zone.begin());
      // A match that overlaps a longer one has one of its ends in it.
      if (!taken.get(place.begin()) && !taken.get(place.end() - 1)) {
        taken.set(place.begin(), place.end());
        kept.add(match);
      }
    }
    kept.sort(Comparator.comparingInt(Span::begin));
    return kept;
  }

  /** Judges the place beside an entry's first or last character, to the left or to the right. */
  private static Edge edge(String text, Span zone, int own, int step) {
    char neighbour = charAt(text, zone, own + step);
    if (isOfSpacedWord(neighbour) && isOfSpacedWord(text.charAt(own))) {
      return Edge.INSIDE_A_WORD;
    }
    boolean doubtful =
        isOfSpacedWord(text.charAt(own))
            ? "+#@_".indexOf(neighbour) >= 0
                || ("-'’.,:/&".indexOf(neighbour) >= 0
                    && isOfSpacedWord(charAt(text, zone, own + 2 * step)))
            : isOfSpacedWord(neighbour) && !Character.isLetter(text.charAt(own));
    return doubtful ? Edge.DOUBTFUL : Edge.CLEAR;
  }

  private static char charAt(String text, Span zone, int offset) {
    return offset >= zone.begin() && offset < zone.end() ? text.charAt(offset) : ' ';
  }

  private static boolean isOfSpacedWord(char character) {
    if (character < 0x300) {
      return Character.isLetterOrDigit(character);
    }
    int type = Character.getType(character);
    return (Character.isLetterOrDigit(character)
            || type == Character.NON_SPACING_MARK
            || type == Character.COMBINING_SPACING_MARK
            || character == '\u200C')
        && !Characters.isIdeographic(character)
        && !UNSPACED.contains(Character.UnicodeScript.of(character));
  }

  private interface Visitor {
    void visit(int end, Word entry);
  }

  /** Visits the words that begin at an offset. A sentence's first may have a capital. */
  private void walk(String text, Span zone, int begin, int limit, Visitor visitor) {
    char first = text.charAt(begin);
    if (Character.isUpperCase(first) && mayBeginSentence(text, zone, begin)) {
      walk(text, begin, limit, Character.toLowerCase(first), visitor);
    }
    walk(text, begin, limit, first, visitor);
  }

  private void walk(String text, int begin, int limit, char first, Visitor visitor) {
    UserDictionary.Key key = dictionary.newKey();
    for (int at = begin; at < limit && key.mayGoOn(); ) {
      int next = Characters.skipGap(text, at, limit);
      if (next > at && (next == limit || Lines.isWrap(text, at, next))) {
        at = next;
        continue;
      }
      key.append(at == begin ? first : next > at ? ' ' : text.charAt(at));
      at = Math.max(next, at + 1);
      Word entry = key.entry();
      if (entry != null) {
        visitor.visit(at, entry);
      }
    }
  }

  private static boolean mayBeginSentence(String text, Span zone, int begin) {
    int at = begin - 1;
    while (at >= zone.begin() && text.charAt(at) == ' ') {
      at--;
    }
    return at < zone.begin()
        || !(Character.isLetterOrDigit(text.charAt(at)) || ",;(/-".indexOf(text.charAt(at)) >= 0);
  }

  /** Returns the entry of a token of a zone, or null. Its form is the dictionary's. */
  @Nullable Word lookUp(String text, Span zone, Span token) {
    List<Word> found = new ArrayList<>();
    walk(
        text,
        zone,
        token.begin(),
        token.end(),
        (end, entry) -> found.addAll(end == token.end() ? List.of(entry) : List.of()));
    return found.isEmpty() ? null : found.get(found.size() - 1);
  }
}
