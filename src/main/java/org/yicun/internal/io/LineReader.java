package org.yicun.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;

/**
 * Streams the lines of a text in any common encoding, with any line ends, gzipped or not.
 *
 * <p>Unless an encoding is given, the choice waits for the first byte outside ASCII, however late
 * in the file it comes.
 */
public final class LineReader implements AutoCloseable {
  /** The most characters in one line. */
  public static final int MAX_LINE_LENGTH = 16 << 20;

  private static final int BUFFER_SIZE = 1 << 16;

  /** How far to look for more evidence, where the first bytes outside ASCII are ambiguous. */
  private static final int LONGEST_SAMPLE = 4 << 20;

  /** The characters after which a look ahead takes no further line. */
  private static final int LONGEST_PEEK = 1 << 20;

  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final String name;
  private final InputStream in;
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private final StringBuilder partialLine = new StringBuilder();
  private final Deque<String> peeked = new ArrayDeque<>();
  private ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private CharsetDecoder decoder = StandardCharsets.US_ASCII.newDecoder();
  private boolean encodingKnown;
  private boolean endOfBytes;
  private boolean afterCarriageReturn;
  private boolean endsInsideLine;
  private long linesRead;

  private LineReader(String name, InputStream in, @Nullable Charset encoding) throws IOException {
    this.name = name;
    this.in = in;
    readBytes();
    byte[] start = Arrays.copyOf(bytes.array(), bytes.limit());
    String kind = Signatures.binaryKind(start);
    if (kind != null) {
      throw new YicunException(name + ": not text: it is " + kind);
    }
    Charset charset = encoding == null ? Encodings.atStart(start) : encoding;
    if (charset == null && Signatures.looksBinary(start)) {
      throw new YicunException(
          name + ": not text: it is full of control characters; if it is text, add --encoding");
    }
    if (charset != null) {
      decoder = charset.newDecoder();
      encodingKnown = true;
    }
  }

  /** Opens a file; a null encoding is detected. */
  public static LineReader open(Path file, @Nullable Charset encoding) {
    try {
      return open(file.toString(), Files.newInputStream(file), encoding);
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  /** Takes over a stream, under the name that messages should use; a null encoding is detected. */
  public static LineReader open(String name, InputStream stream, @Nullable Charset encoding) {
    try {
      return new LineReader(name, Gzip.unwrap(stream), encoding);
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
    return linesRead - peeked.size();
  }

  /** Returns an error that points at the line that {@link #next} returned last. */
  public YicunException error(String cause) {
    return Failures.at(name, lineNumber(), cause);
  }

  /** Returns the next line without its end, or null after the last. */
  public @Nullable String next() {
    return peeked.isEmpty() ? readLine() : peeked.poll();
  }

  /** Tells whether the line that {@link #next} returned last had a line end. */
  public boolean lineWasEnded() {
    return !endsInsideLine || !peeked.isEmpty();
  }

  /** Returns the coming lines, up to the count-th that passes the test, and leaves them unread. */
  public List<String> peek(int count, Predicate<String> counts) {
    long found = peeked.stream().filter(counts).count();
    long length = peeked.stream().mapToLong(line -> line.length() + 1).sum();
    while (found < count && length < LONGEST_PEEK) {
      String line = readLine();
      if (line == null) {
        break;
      }
      peeked.add(line);
      length += line.length() + 1;
      found += counts.test(line) ? 1 : 0;
    }
    return List.copyOf(peeked);
  }

  private @Nullable String readLine() {
    partialLine.setLength(0);
    char[] array = chars.array();
    while (chars.hasRemaining() || decode()) {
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
      if (partialLine.length() + end - start > MAX_LINE_LENGTH) {
        throw Failures.at(
            name,
            linesRead + 1,
            "the line is over the limit of " + MAX_LINE_LENGTH + " characters");
      }
      if (end < limit) {
        afterCarriageReturn = array[end] == '\r';
        chars.position(end + 1);
        return finish(
            partialLine.isEmpty()
                ? new String(array, start, end - start)
                : partialLine.append(array, start, end - start).toString());
      }
      partialLine.append(array, start, end - start);
      chars.position(limit);
    }
    endsInsideLine |= !partialLine.isEmpty();
    return partialLine.isEmpty() ? null : finish(partialLine.toString());
  }

  /** Files joined with cat carry their byte-order marks at the start of later lines too. */
  private String finish(String line) {
    linesRead++;
    return !line.isEmpty() && line.charAt(0) == BYTE_ORDER_MARK ? line.substring(1) : line;
  }

  /** Refills the characters; an error waits until all the text before it has been handed out. */
  private boolean decode() {
    chars.clear();
    try {
      while (true) {
        CoderResult result = decoder.decode(bytes, chars, endOfBytes);
        if (chars.position() > 0 || (endOfBytes && result.isUnderflow())) {
          return chars.flip().hasRemaining();
        }
        readBytes();
        if (result.isError()) {
          chooseEncoding();
        }
      }
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }

  private void chooseEncoding() throws IOException {
    Charset guess = encodingKnown ? null : guessEncoding();
    if (guess == null && !encodingKnown && !endOfBytes) {
      bytes = ByteBuffer.allocate(LONGEST_SAMPLE).put(bytes).flip();
      readBytes();
      guess = guessEncoding();
    }
    if (guess == null) {
      String cause =
          encodingKnown
              ? "the bytes here are not valid " + decoder.charset()
              : "the text is not UTF-8, and its encoding is ambiguous";
      throw Failures.at(name, linesRead + 1, cause + "; name the encoding with --encoding");
    }
    decoder = guess.newDecoder();
    encodingKnown = true;
  }

  /** The sample starts with the character that was read last, which may be of the same word. */
  private @Nullable Charset guessEncoding() {
    byte before =
        (byte) (partialLine.isEmpty() ? ' ' : partialLine.charAt(partialLine.length() - 1));
    ByteBuffer sample =
        ByteBuffer.allocate(1 + bytes.remaining()).put(before).put(bytes.duplicate());
    return Encodings.guess(sample.array(), endOfBytes);
  }

  private void readBytes() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int read = endOfBytes ? 0 : in.readNBytes(bytes.array(), bytes.position(), wanted);
    endOfBytes |= read < wanted;
    bytes.position(bytes.position() + read).flip();
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }
}
