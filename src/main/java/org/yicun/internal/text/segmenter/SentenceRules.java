package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.yicun.internal.text.labeller.CharacterKind;

/** The sentence boundaries of one zone that its layout and its punctuation settle. */
public final class SentenceRules {
  private static final int FEWEST_LINE_ENDS = 2;
  private static final int LONGEST_MARKER = 4;

  private final ZoneTokens tokens;
  private final WordLists words;
  private final Layout layout;
  private final Enclosures pairs;
  private final Abbreviations abbreviations;
  private final SpeechTags speechTags;
  private final Boundaries boundaries = new Boundaries();
  private final boolean european;
  private boolean hasIdeographicStop;

  /** Applies the rules to a zone's tokens. */
  public SentenceRules(ZoneTokens tokens, WordLists words) {
    this.tokens = tokens;
    this.words = words;
    this.layout = new Layout(tokens, words);
    this.pairs = new Enclosures(tokens, layout.cuts(), words);
    this.european = words.follows(Convention.EUROPEAN_PUNCTUATION);
    this.abbreviations = new Abbreviations(tokens.text(), tokens.zone(), words);
    this.speechTags = new SpeechTags(tokens, words);
    layout.cuts().stream().forEach(boundaries::cut);
    for (int i = 0; i < tokens.size(); i++) {
      hasIdeographicStop |= tokens.first(i) == '。';
      if ((tokens.touches(i) ? trails(i) : trailsAfterSpace(i)) || isLedOn(i)) {
        boundaries.join(i);
      }
    }
    for (int i = 0; i < tokens.size(); ) {
      boolean isStop = CharacterKind.of(tokens.last(i)) == CharacterKind.TERMINAL;
      if (isStop && tokens.listed().get(i) && tokens.kind(i) != CharacterKind.TERMINAL) {
        afterListedWord(++i);
      } else {
        i = isStop || isFinalDecoration(i) ? readEnding(i) : i + 1;
      }
    }
  }

  Boundaries boundaries() {
    return boundaries;
  }

  /** Tells whether a token follows a line that stops short, which makes a boundary likelier. */
  boolean followsShortLine(int token) {
    return layout.followsShortLine(token);
  }

  /** Tells whether a token is a mark that begins no sentence. */
  private boolean trails(int token) {
    CharacterKind kind = tokens.kind(token);
    return kind == CharacterKind.CLOSER
        || kind == CharacterKind.TERMINAL
        || kind == CharacterKind.PAUSE
        || pairs.openerOf(token) >= 0;
  }

  /** French has a space before its tall marks, and inside its guillemets. */
  private boolean trailsAfterSpace(int token) {
    int first = tokens.first(token);
    return european
        && token > 0
        && (first == '!'
            || first == '?'
            || (first == '»' && pairs.openerOf(token) >= 0)
            || ((first == ':' || first == ';') && tokens.form(token).length() == 1));
  }

  /** Tells whether the mark before a token carries the sentence on. */
  private boolean isLedOn(int token) {
    int before = european && token > 0 ? tokens.first(token - 1) : ' ';
    return switch (before) {
      case '¿', '¡' -> true;
      case '«' -> pairs.opens(token - 1);
      case ';', ':' ->
          tokens.last(token - 1) == before
              && Character.isLowerCase(tokens.first(token))
              && !tokens.followsLineBreak(token);
      default -> false;
    };
  }

  /** The stop of a word such as "i.v." may end a sentence only before a capital. */
  private void afterListedWord(int next) {
    if (next == tokens.size()) {
      return;
    }
    int word = tokens.skipOpeners(next);
    if (!Character.isUpperCase(tokens.first(word))) {
      boundaries.join(next);
    } else if (words.has(WordList.OPENERS, tokens.form(word))) {
      boundaries.cut(next);
    }
  }

  private boolean isDecoration(int token) {
    return Characters.isPictograph(tokens.first(token)) || tokens.first(token) == '^';
  }

  private boolean isFinalDecoration(int token) {
    return tokens.touches(token)
        && isDecoration(token)
        && words.has(WordList.FINAL_WORDS, tokens.form(token - 1));
  }

  /** Joins a stop to the marks after it, decides the boundary there, and returns the next token. */
  private int readEnding(int first) {
    int stop = first;
    boolean wide = isWideStop(stop);
    int next = stop + 1;
    int closer = -1;
    for (; next < tokens.size() && !boundaries.isCut(next) && belongsToEnding(next, wide); next++) {
      boundaries.join(next);
      if (closes(next)) {
        closer = next;
      } else if (tokens.kind(next) == CharacterKind.TERMINAL) {
        stop = next;
        closer = -1;
        wide |= isWideStop(stop);
      }
    }
    Abbreviations.Stop role =
        tokens.last(stop) == '.'
            ? abbreviations.classify(tokens.end(stop) - 1)
            : Abbreviations.Stop.UNKNOWN;
    boolean inner = role == Abbreviations.Stop.INNER || role == Abbreviations.Stop.ORDINAL;
    int noteEnd = Footnotes.end(tokens.text(), tokens.end(next - 1), tokens.zone().end());
    boolean hasNote = !inner && noteEnd > tokens.end(next - 1);
    while (hasNote && next < tokens.size() && tokens.begin(next) < noteEnd) {
      boundaries.join(next++);
    }
    if (next == tokens.size()) {
      return next;
    }
    if (tokens.kind(next) == CharacterKind.PAUSE && (wide || tokens.touches(next))) {
      boundaries.join(next);
    } else if (wide) {
      afterWideStop(stop, closer, next);
    } else if (closer < 0 && (inner || isHesitation(stop) || isInFileName(stop))) {
      boundaries.join(next);
    } else {
      afterNarrowStop(stop, role, closer, hasNote, next);
    }
    return next;
  }

  /** Tells whether a token is a row of dots inside Chinese or Japanese. */
  private boolean isHesitation(int token) {
    return tokens.form(token).startsWith("..")
        && tokens.touches(token + 1)
        && Characters.isIdeographic(tokens.first(token + 1));
  }

  /** Tells whether a stop parts a Chinese or Japanese name from a suffix such as "pdf". */
  private boolean isInFileName(int stop) {
    if (!tokens.form(stop).equals(".") || !tokens.touches(stop) || !tokens.touches(stop + 1)) {
      return false;
    }
    int after = tokens.first(stop + 1);
    return Characters.isIdeographic(tokens.last(stop - 1))
        && (Character.isLowerCase(after) || (hasIdeographicStop && Character.isUpperCase(after)));
  }

  private boolean belongsToEnding(int token, boolean wide) {
    if (!wide && !tokens.touches(token) && !trailsAfterSpace(token)) {
      return false;
    }
    return closes(token)
        || tokens.kind(token) == CharacterKind.TERMINAL
        || (wide
            && tokens.touches(token)
            && isDecoration(token)
            // After a full stop, a star or the like is more often a bullet than a decoration.
            && (tokens.last(token - 1) != '。'
                || Character.isSupplementaryCodePoint(tokens.first(token))));
  }

  private boolean closes(int token) {
    return pairs.openerOf(token) >= 0
        || tokens.kind(token) == CharacterKind.CLOSER
        || (tokens.kind(token) == CharacterKind.QUOTE
            && !pairs.opens(token)
            && tokens.touches(token)
            && !tokens.touches(token + 1));
  }

  /** Tells whether a stop is one of Chinese or Japanese, which needs no space after it. */
  private boolean isWideStop(int stop) {
    int mark = tokens.last(stop);
    if (mark != '．' && (mark >= 128 || mark == '^')) {
      return true;
    }
    if (!tokens.touches(stop) && !(stop > 0 && tokens.followsLineBreak(stop))) {
      return false;
    }
    int before = tokens.last(stop - 1);
    if (CharacterKind.plain(mark) != '.') {
      return Characters.isWide(before) && !Character.isDigit(before);
    }
    boolean touched = tokens.touches(stop + 1);
    int after = touched ? tokens.first(stop + 1) : ' ';
    if (tokens.form(stop).length() > 1 || after == mark || Character.isLowerCase(after)) {
      return false;
    }
    CharacterKind kind = CharacterKind.of(before);
    if (kind == CharacterKind.HIRAGANA || (mark == '．' && Characters.isIdeographic(before))) {
      return true;
    }
    // Between other characters it may part a foreign name, so it counts only where 。 is not used.
    boolean inName = kind == CharacterKind.KATAKANA && CharacterKind.of(after) == kind;
    boolean afterWide =
        Characters.isIdeographic(before)
            || (kind == CharacterKind.CLOSER && Characters.isIdeographic(after));
    return afterWide && !inName && !hasIdeographicStop;
  }

  private void afterWideStop(int stop, int closer, int next) {
    boolean isPeriod = "。｡．.".indexOf(tokens.last(stop)) >= 0;
    String form = tokens.form(next);
    if (pairs.isEnclosed(next) || (closer >= 0 && words.has(WordList.FOLLOWING, form))) {
      boundaries.join(next);
    } else if (closer >= 0) {
      afterWideQuotation(pairs.openerOf(closer), isPeriod, next);
    } else if (isPeriod || !tokens.touches(next) || !words.has(WordList.QUOTATIVE, form)) {
      boundaries.cut(next);
    }
  }

  /** Decides the boundary after a closed quotation or bracket that ends with a stop. */
  private void afterWideQuotation(int opener, boolean isPeriod, int next) {
    if (opener < 0) {
      boundaries.cut(next);
      return;
    }
    boolean isSpeech = Characters.isQuotationMark(tokens.first(opener));
    boolean beginsSentence = opener == 0 || boundaries.isCut(opener);
    boolean isIntroduced = !beginsSentence && tokens.kind(opener - 1) == CharacterKind.PAUSE;
    boolean isTitle = "『《〈".indexOf(tokens.first(opener)) >= 0 && !isPeriod;
    if (isSpeech && beginsSentence && speechTags.beginsUnspaced(next)) {
      boundaries.join(next);
    } else if (!isTitle && (beginsSentence || (isSpeech && (isIntroduced || isPeriod)))) {
      boundaries.cut(next);
    }
  }

  private void afterNarrowStop(
      int stop, Abbreviations.Stop role, int closer, boolean hasNote, int next) {
    boolean isPeriod = tokens.last(stop) == '.';
    boolean beforeCapital = Character.isUpperCase(tokens.first(tokens.skipOpeners(next)));
    if (hasNote) {
      if (beforeCapital && !tokens.touches(next)) {
        boundaries.cut(next);
      }
    } else if (european && (closer >= 0 || !isPeriod) && goesOnAfterSpeech(next)) {
      boundaries.join(next);
    } else if (closer >= 0) {
      boolean isQuoted = Characters.isQuotationMark(tokens.first(closer));
      if (!isPeriod && isQuoted && speechTags.beginsCased(next)) {
        boundaries.join(next);
      } else if (european && isQuoted && !tokens.touches(next) && beginsWithOpener(next)) {
        boundaries.cut(next);
      }
    } else if (role != Abbreviations.Stop.UNKNOWN
        || (european && tokens.isInverted(next) && beforeCapital)) {
      boundaries.cut(next);
    }
  }

  /** Tells whether a particle follows, or the words that say who spoke, as in "— спросил он". */
  private boolean goesOnAfterSpeech(int next) {
    boolean dash = "—–".indexOf(tokens.first(next)) >= 0 && next + 1 < tokens.size();
    int word = dash ? next + 1 : next;
    String form = tokens.form(word);
    return !Character.isUpperCase(tokens.first(word))
        && (words.has(WordList.FOLLOWING, form)
            || words.has(WordList.SPEECH, form)
            || (dash && Character.isLowerCase(tokens.first(word))));
  }

  private boolean beginsWithOpener(int token) {
    return words.has(WordList.OPENERS, tokens.form(tokens.skipOpeners(token)));
  }

  /**
   * Returns the sentences as spans of the text, given the tokens that a model takes to begin one.
   * If most lines end a sentence, the zone has a sentence to a line, and its other short lines end
   * one too. A list marker is no sentence on its own.
   */
  public List<Span> sentences(BitSet starts) {
    BitSet breaks = layout.breaks();
    long ends = breaks.stream().filter(i -> starts.get(i) || boundaries.isCut(i)).count();
    boolean byLine = ends >= FEWEST_LINE_ENDS && 2 * ends > breaks.cardinality();
    List<Span> sentences = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= tokens.size(); i++) {
      boolean begins =
          starts.get(i) || boundaries.isCut(i) || (byLine && followsShortLine(i) && !runsOn(i));
      if (i == tokens.size()
          || (begins && !isMarker(first, i))
          || i - first == TextSplitter.LONGEST_SENTENCE) {
        sentences.add(new Span(tokens.begin(first), tokens.end(i - 1)));
        first = i;
      }
    }
    return sentences;
  }

  private boolean runsOn(int token) {
    return boundaries.isJoined(token) || ",，、".indexOf(tokens.last(token - 1)) >= 0;
  }

  private boolean isMarker(int from, int to) {
    return to - from <= LONGEST_MARKER
        && !layout.breaks().get(to)
        && ListMarkers.isMarker(tokens.text(), new Span(tokens.begin(from), tokens.end(to - 1)));
  }
}
