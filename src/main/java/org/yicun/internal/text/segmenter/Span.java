package org.yicun.internal.text.segmenter;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.yicun.internal.modelfile.OutsideVectors;

/** A range of a text's UTF-16 units, or of some other sequence. The end is not in it. */
public record Span(int begin, int end) {
  /** Returns the outside vectors of some spans, from no more of the text than they cover. */
  static float[] vectors(String text, List<Span> spans, OutsideVectors source) {
    int first = spans.get(0).begin();
    return source.of(
        text.substring(first, spans.get(spans.size() - 1).end()),
        spans.stream().mapToInt(span -> span.begin() - first).toArray(),
        spans.stream().mapToInt(span -> span.end() - first).toArray());
  }

  /** Returns those of some spans, which are in order and do not overlap, that lie inside this. */
  List<Span> within(List<Span> spans) {
    int found = Collections.binarySearch(spans, this, Comparator.comparingInt(Span::begin));
    int first = found < 0 ? -found - 1 : found;
    int last = first;
    while (last < spans.size() && spans.get(last).end() <= end) {
      last++;
    }
    return spans.subList(first, last);
  }

  Span plus(int offset) {
    return new Span(begin + offset, end + offset);
  }

  /** Returns the part of the text that this covers. */
  public String of(String text) {
    return text.substring(begin, end);
  }

  /**
   * Returns the form of the token that this covers. White space in it becomes one space, but a line
   * break between Chinese or Japanese characters is left out.
   */
  public String form(String text) {
    int at = begin;
    while (at < end && !Characters.isGap(text.charAt(at))) {
      at++;
    }
    if (at == end) {
      return of(text);
    }
    StringBuilder form = new StringBuilder();
    for (at = begin; at < end; ) {
      int next = Characters.skipGap(text, at, end);
      if (next == at) {
        form.append(text.charAt(next++));
      } else if (at > begin && next < end && !Lines.isWrap(text, at, next)) {
        form.append(' ');
      }
      at = next;
    }
    return form.toString();
  }
}
