package org.yicun.internal.spark;

/**
 * Turns offsets in a CAS into offsets in the string that it was read from. A CAS counts UTF-16
 * units, and its text has plain line ends and no byte-order marks. Spark SQL and Python count code
 * points.
 */
final class Offsets {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** For each unit of the text as read, the number of its code point in the original. */
  private final int[] places;

  Offsets(String original, String read) {
    places = new int[read.length()];
    int next = 0;
    int codePoint = -1;
    for (int i = 0; i < original.length() && next < places.length; i++) {
      char unit = original.charAt(i);
      char before = i == 0 ? '\n' : original.charAt(i - 1);
      codePoint += Character.isSurrogatePair(before, unit) ? 0 : 1;
      boolean mayBeDropped = unit == BYTE_ORDER_MARK || (unit == '\n' && before == '\r');
      // Of \r\n, the \n is kept only where the \r is too.
      boolean kept =
          unit == read.charAt(next)
              && (unit != '\n' || (next > 0 && read.charAt(next - 1) == '\r'));
      if (kept || !mayBeDropped) {
        places[next++] = codePoint;
      }
    }
  }

  /** Converts the start of a span. */
  int begin(int offset) {
    return offset < places.length ? places[Math.max(0, offset)] : end(offset);
  }

  /** Converts the end of a span. */
  int end(int offset) {
    int last = Math.min(offset, places.length) - 1;
    return last < 0 ? 0 : places[last] + 1;
  }
}
