package org.yicun.internal.text.segmenter;

import java.util.Arrays;
import org.yicun.internal.feature.NormalSpelling;

/**
 * A range of a text in which some parts are replaced, with the way back to the source's offsets.
 */
final class EditedText {
  private static final int[] NONE = {};

  private final String text;
  private final Span range;

  /** For each character, the part of the source that it stands for. Empty if nothing changed. */
  private final int[] begins;

  private final int[] ends;

  private EditedText(String text, Span range, int[] begins, int[] ends) {
    this.text = text;
    this.range = range;
    this.begins = begins;
    this.ends = ends;
  }

  static EditedText unchanged(String text, Span range) {
    return new EditedText(text, range, NONE, NONE);
  }

  /** Returns a range with each grapheme in its {@link NormalSpelling}. */
  static EditedText inNormalSpelling(String text, Span range) {
    Builder builder = new Builder(text, range);
    String whole = range.of(text);
    int at = NormalSpelling.of(whole).equals(whole) ? range.end() : range.begin();
    while ((at = Characters.skipGap(text, at, range.end())) < range.end()) {
      int end = Graphemes.endOf(text, at, range.end());
      String grapheme = text.substring(at, end);
      String normal = NormalSpelling.of(grapheme);
      if (!normal.equals(grapheme)) {
        builder.replace(at, end, normal);
      }
      at = end;
    }
    return builder.build();
  }

  /** Takes replacements from left to right. */
  static final class Builder {
    private final String source;
    private final Span range;
    private final StringBuilder text = new StringBuilder();
    private int[] begins = NONE;
    private int[] ends = NONE;
    private int done;

    Builder(String source, Span range) {
      this.source = source;
      this.range = range;
      this.done = range.begin();
    }

    void replace(int begin, int end, String replacement) {
      for (; done < begin; done++) {
        append(source.charAt(done), done, done + 1);
      }
      for (int i = 0; i < replacement.length(); i++) {
        append(replacement.charAt(i), begin, end);
      }
      done = end;
    }

    private void append(char character, int begin, int end) {
      int size = text.length();
      if (size == begins.length) {
        begins = Arrays.copyOf(begins, size + 1 + range.end() - range.begin());
        ends = Arrays.copyOf(ends, begins.length);
      }
      begins[size] = begin;
      ends[size] = end;
      text.append(character);
    }

    EditedText build() {
      if (done == range.begin()) {
        return unchanged(source, range);
      }
      replace(range.end(), range.end(), "");
      return new EditedText(text.toString(), new Span(0, text.length()), begins, ends);
    }
  }

  String text() {
    return text;
  }

  /** Returns where the edited range is in {@link #text}. */
  Span range() {
    return range;
  }

  boolean isChanged() {
    return begins.length > 0;
  }

  /** Returns the part of the source that a span of at least one character stands for. */
  Span inSource(Span span) {
    return isChanged() ? new Span(begins[span.begin()], ends[span.end() - 1]) : span;
  }

  /** Returns the characters that stand for any of a span of the source. */
  Span fromSource(Span span) {
    return isChanged()
        ? new Span(firstOver(ends, span.begin()), firstOver(begins, span.end() - 1))
        : span;
  }

  /** Tells whether an offset falls inside the replacement of one part, such as a ligature's. */
  boolean isInsideReplacement(int offset) {
    return isChanged() && offset > 0 && begins[offset] == begins[offset - 1];
  }

  private int firstOver(int[] offsets, int offset) {
    int low = 0;
    for (int high = text.length(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (offsets[middle] > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
