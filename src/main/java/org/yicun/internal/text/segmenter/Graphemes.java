package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The characters of a zone as a reader sees them, without the white space. One holds its combining
 * marks, variation selectors and joined emoji, and no token boundary falls inside it.
 */
public final class Graphemes {
  private static final int FIRST_MARK = 0xAD;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private final String text;
  private final Span zone;
  private final BitSet spaces = new BitSet();

  private final int[] begins;
  private final int[] ends;
  private final int[] bases;
  private int size;

  /** Reads a zone. */
  public Graphemes(String text, Span zone) {
    this.text = text;
    this.zone = zone;
    this.begins = new int[zone.end() - zone.begin()];
    this.ends = new int[begins.length];
    this.bases = new int[begins.length];
    for (int at = zone.begin(); at < zone.end(); ) {
      if (Characters.isGap(text.charAt(at))) {
        at++;
        continue;
      }
      int end = endOf(text, at, zone.end());
      int base = at;
      while (base + 1 < end && isFormat(text.charAt(base))) {
        base++;
      }
      if (size == 0 || (ends[size - 1] < at && !Lines.isWrap(text, ends[size - 1], at))) {
        spaces.set(size);
      }
      begins[size] = at;
      bases[size] = text.codePointAt(base);
      ends[size++] = end;
      at = end;
    }
    spaces.set(size);
  }

  /** Returns the end of the grapheme that begins at an offset. */
  static int endOf(String text, int begin, int limit) {
    int previous = text.codePointAt(begin);
    int end = begin + Character.charCount(previous);
    // An invisible character, such as a byte order mark, is no token on its own if it can help it.
    boolean invisible = isFormat(previous);
    boolean halfFlag = isRegionalIndicator(previous);
    while (end < limit) {
      int next = text.codePointAt(end);
      boolean joins =
          invisible || continues(previous, next) || (halfFlag && isRegionalIndicator(next));
      if (!joins || Characters.isGap(next)) {
        break;
      }
      halfFlag = invisible && isRegionalIndicator(next);
      invisible &= isFormat(next);
      previous = next;
      end += Character.charCount(next);
    }
    return Math.min(end, limit);
  }

  private static boolean continues(int previous, int next) {
    if (next < FIRST_MARK) {
      return false;
    }
    int type = Character.getType(next);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || previous == ZERO_WIDTH_JOINER
        || (next >= 0x1F3FB && next <= 0x1F3FF) // Skin tones
        || (next >= 0x1160 && next <= 0x11FF) // Hangul vowels and finals
        || next == 0xFF9E // Half-width voicing marks
        || next == 0xFF9F;
  }

  private static boolean isFormat(int character) {
    return character >= FIRST_MARK && Character.getType(character) == Character.FORMAT;
  }

  private static boolean isRegionalIndicator(int character) {
    return character >= 0x1F1E6 && character <= 0x1F1FF;
  }

  /** Returns the number of graphemes. */
  public int size() {
    return size;
  }

  /** Returns the first visible code point of a grapheme. */
  public int base(int index) {
    return bases[index];
  }

  /** Returns the span of the text from one grapheme up to another. */
  public Span span(int from, int to) {
    return new Span(begins[from], ends[to - 1]);
  }

  /**
   * Tells whether a grapheme is the first, or follows white space. One past the last does too. A
   * line break that wraps Chinese or Japanese is no white space here.
   */
  public boolean followsSpace(int index) {
    return spaces.get(index);
  }

  /** Returns the first grapheme after a given one that follows a space, or the size. */
  int chunkEnd(int index) {
    return spaces.nextSetBit(index + 1);
  }

  /** Returns the last grapheme up to a given one that follows a space. */
  int chunkBegin(int index) {
    return spaces.previousSetBit(index);
  }

  /** Returns the first grapheme that begins at or after an offset. */
  int indexAt(int offset) {
    int found = Arrays.binarySearch(begins, 0, size, offset);
    return found < 0 ? -found - 1 : found;
  }

  /** Returns one character for each grapheme of a range, with U+FFFD for one that takes two. */
  String spelling(int from, int to) {
    char[] characters = new char[to - from];
    for (int i = from; i < to; i++) {
      characters[i - from] = Character.isBmpCodePoint(bases[i]) ? (char) bases[i] : '\uFFFD';
    }
    return new String(characters);
  }

  /** Tells whether a range has nothing but letters. */
  boolean isLetters(int from, int to) {
    int at = from;
    while (at < to && Character.isLetter(bases[at])) {
      at++;
    }
    return at == to;
  }

  /** Returns the ranges of graphemes of those spans, of some in order, that lie in the zone. */
  public List<Span> ranges(List<Span> spans) {
    return zone.within(spans).stream()
        .map(span -> new Span(indexAt(span.begin()), indexAt(span.end())))
        .toList();
  }

  String text() {
    return text;
  }

  Span zone() {
    return zone;
  }

  /** Returns the tokens, given the graphemes that begin one. */
  public List<Span> tokens(BitSet starts) {
    List<Span> tokens = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= size; i++) {
      if (i == size || starts.get(i)) {
        tokens.add(span(first, i));
        first = i;
      }
    }
    return tokens;
  }
}
