package org.yicun.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;

/** Streams the lines of a text in any common encoding, with any line ends, gzipped or not. */
public final class LineReader implements AutoCloseable {
  /** The most characters in a line that is read whole. */
  public static final int MAX_LINE_LENGTH = 16 << 20;

  /** The characters after which a look ahead stops, and a piece of a longer line ends. */
  private static final int LONGEST_PEEK = 1 << 20;

  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** Names between separators, which only the next line tells from a line of text. */
  private static final Pattern HEADER_ROW =
      Pattern.compile("[\\p{L}\\d_ \"]*+(?:[,;\\t|][\\p{L}\\d_ \"]*+)++");

  private final String name;
  private final TextDecoder decoder;
  private final CharBuffer chars = CharBuffer.allocate(TextDecoder.BUFFER_SIZE).flip();
  private final StringBuilder partialLine = new StringBuilder();

  /** The lines that have been looked at. Only the last of them may lack its end. */
  private final Deque<String> peeked = new ArrayDeque<>();

  private boolean afterCarriageReturn;

  /** Whether what was read last stopped short of a line end. */
  private boolean insideLine;

  private long linesStarted;

  private LineReader(String name, TextDecoder decoder) {
    this.name = name;
    this.decoder = decoder;
  }

  /** Opens a file; a null encoding is detected. */
  public static LineReader open(Path file, @Nullable Charset encoding) {
    return open(file.toString(), Locations.open(file), encoding);
  }

  /** Takes over a stream, under the name that messages should use; a null encoding is detected. */
  public static LineReader open(String name, InputStream stream, @Nullable Charset encoding) {
    return open(name, stream, encoding, null, false);
  }

  /**
   * Does the same, and may replace the bytes that the encoding does not allow.
   *
   * @param replaced receives a warning at the first bad bytes; with null they are an error
   * @param isLive whether the stream draws on a {@link LiveInput}
   */
  public static LineReader open(
      String name,
      InputStream stream,
      @Nullable Charset encoding,
      @Nullable Consumer<String> replaced,
      boolean isLive) {
    try {
      return new LineReader(
          name, new TextDecoder(name, Gzip.unwrap(stream), encoding, replaced, isLive));
    } catch (IOException e) {
      throw Failures.afterClosing(stream, Failures.reading(name, e));
    } catch (YicunException e) {
      throw Failures.afterClosing(stream, e);
    }
  }

  /** Returns the name of the file, for messages. */
  public String name() {
    return name;
  }

  /** Returns the number of the line that {@link #next} returned last. */
  public long lineNumber() {
    return linesStarted - peeked.size();
  }

  /** Returns an error that points at the line that {@link #next} returned last. */
  public YicunException error(String cause) {
    return Failures.at(name, lineNumber(), cause);
  }

  /** Returns the next line without its end, or null after the last. */
  public @Nullable String next() {
    String line = peeked.isEmpty() ? read(MAX_LINE_LENGTH) : peeked.poll();
    if (line == null || !insideLine || !peeked.isEmpty()) {
      return line;
    }
    String rest = read(MAX_LINE_LENGTH);
    String whole = rest == null ? line : line + rest;
    if (whole.length() > MAX_LINE_LENGTH) {
      throw error("the line is over the limit of " + MAX_LINE_LENGTH + " characters");
    }
    return whole;
  }

  /**
   * Returns the next line with {@code \n} for its end, or null after the last. A line of any length
   * can be read so, since a long one comes in pieces.
   */
  public @Nullable String nextPiece() {
    String piece = peeked.isEmpty() ? read(LONGEST_PEEK) : peeked.poll();
    return piece == null || (insideLine && peeked.isEmpty()) ? piece : piece + "\n";
  }

  /** Returns the rest of the text, with {@code \n} line ends. Closing it closes nothing. */
  public Reader asReader() {
    return new Reader() {
      private CharBuffer piece = CharBuffer.allocate(0);

      @Override
      public int read(char[] into, int start, int length) {
        while (!piece.hasRemaining()) {
          String next = nextPiece();
          if (next == null) {
            return -1;
          }
          piece = CharBuffer.wrap(next);
        }
        int count = Math.min(length, piece.remaining());
        piece.get(into, start, count);
        return count;
      }

      @Override
      public void close() {}
    };
  }

  /**
   * Returns the coming lines, up to the count-th that passes the test, and leaves them unread. Of a
   * very long line it returns the start, and of a live input what has come before a pause.
   */
  public List<String> peek(int count, Predicate<String> counts) {
    long found = peeked.stream().filter(counts).count();
    long length = peeked.stream().mapToLong(line -> line.length() + 1).sum();
    while (found < count && length < LONGEST_PEEK) {
      if (found > 0
          && !hasLineAtHand(false)
          && !(peeked.size() == 1 && HEADER_ROW.matcher(peeked.element()).matches())) {
        break;
      }
      String line = read(LONGEST_PEEK);
      if (line == null) {
        break;
      }
      peeked.add(line);
      length += line.length() + 1;
      found += counts.test(line) ? 1 : 0;
    }
    return List.copyOf(peeked);
  }

  /** Tells whether the input is live, and pauses before the end of the next line with any text. */
  public boolean pauses() {
    return peeked.stream().allMatch(Spaces::isBlank) && !hasLineAtHand(true);
  }

  /** Tells whether a further line, perhaps only one with text, can be read without a long wait. */
  private boolean hasLineAtHand(boolean withText) {
    boolean counts = !withText;
    for (int i = chars.position(); i < chars.limit(); i++) {
      char character = chars.get(i);
      boolean isSecondHalf = i == chars.position() && afterCarriageReturn && character == '\n';
      if (counts && !isSecondHalf && (character == '\n' || character == '\r')) {
        return true;
      }
      counts |= !Spaces.isSpace(character);
    }
    return !Failures.read(name, decoder::pauses);
  }

  /** Reads up to the next line end, but stops soon after so many characters. */
  private @Nullable String read(int most) {
    partialLine.setLength(0);
    char[] array = chars.array();
    while (partialLine.length() <= most && (chars.hasRemaining() || decode())) {
      int start = chars.position();
      if (afterCarriageReturn && array[start] == '\n') {
        start++;
      }
      afterCarriageReturn = false;
      int limit = chars.limit();
      int end = start;
      while (end < limit && array[end] != '\n' && array[end] != '\r') {
        end++;
      }
      if (end < limit && partialLine.length() + end - start <= most) {
        afterCarriageReturn = array[end] == '\r';
        chars.position(end + 1);
        return finish(
            partialLine.isEmpty()
                ? new String(array, start, end - start)
                : partialLine.append(array, start, end - start).toString(),
            true);
      }
      partialLine.append(array, start, end - start);
      chars.position(end);
    }
    return partialLine.isEmpty() ? null : finish(partialLine.toString(), false);
  }

  /** Files joined with cat carry their byte-order marks at the start of later lines too. */
  private String finish(String text, boolean ended) {
    boolean startsLine = !insideLine;
    insideLine = !ended;
    linesStarted += startsLine ? 1 : 0;
    return startsLine && !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK
        ? text.substring(1)
        : text;
  }

  private boolean decode() {
    char before = partialLine.isEmpty() ? ' ' : partialLine.charAt(partialLine.length() - 1);
    return Failures.read(
        name, () -> decoder.fill(chars, linesStarted + (insideLine ? 0 : 1), before));
  }

  @Override
  public void close() {
    try {
      decoder.close();
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }
}
