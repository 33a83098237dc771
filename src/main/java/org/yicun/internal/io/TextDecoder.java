package org.yicun.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;

/**
 * Turns a stream's bytes into characters. Unless an encoding is given, the choice waits for the
 * first byte outside ASCII, however late in the file it comes.
 */
final class TextDecoder implements Closeable {
  static final int BUFFER_SIZE = 1 << 16;

  /** How far to look for more evidence, where the first bytes outside ASCII are ambiguous. */
  private static final int LONGEST_SAMPLE = 4 << 20;

  private static final char REPLACEMENT = 0xFFFD;

  private final String name;
  private final InputStream in;
  private final @Nullable Consumer<String> replaced;
  private final @Nullable WebEncoding declared;
  private ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private CharsetDecoder decoder = StandardCharsets.US_ASCII.newDecoder();
  private boolean encodingKnown;
  private boolean endOfBytes;
  private boolean warned;

  /** Whether the stream draws on a {@link LiveInput}. */
  private final boolean isLive;

  /** The line on which an encoding other than UTF-8 was guessed, or 0. */
  private long legacyLine;

  /**
   * Reads the start of a stream, and fails if it is not text.
   *
   * @param replaced receives a warning if bad bytes are replaced; with null they are an error
   */
  TextDecoder(
      String name,
      InputStream in,
      @Nullable Charset encoding,
      @Nullable Consumer<String> replaced,
      boolean isLive)
      throws IOException {
    this.name = name;
    this.in = in;
    this.replaced = replaced;
    this.isLive = isLive;
    readBytes(isLive);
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
    this.declared = charset == null ? Prescan.declared(name, start) : null;
    if (declared != null && declared.isRefused()) {
      throw new YicunException(
          name + ": browsers refuse the encoding that the page names; name it with --encoding");
    }
    use(charset);
  }

  /**
   * Refills a buffer, and tells whether there was anything left. An error waits until all the text
   * before it has been handed out.
   *
   * @param line the number of the line that is being read
   * @param before the character that was read last
   */
  boolean fill(CharBuffer chars, long line, char before) throws IOException {
    try {
      return fillFromStart(chars.clear(), line, before);
    } catch (UnsupportedCharsetException e) {
      throw Failures.at(
          name,
          line,
          "the text is in %s, which this Java runtime lacks; use one with the module jdk.charsets"
              .formatted(e.getCharsetName()));
    }
  }

  private boolean fillFromStart(CharBuffer chars, long line, char before) throws IOException {
    while (true) {
      CoderResult result = decode(chars);
      if (chars.position() > 0 || (endOfBytes && result.isUnderflow())) {
        return chars.flip().hasRemaining();
      }
      if (result.isError() && encodingKnown) {
        replace(result.length(), line);
        return chars.put(REPLACEMENT).flip().hasRemaining();
      } else if (result.isError()) {
        chooseEncoding(line, before);
      } else {
        readBytes(isLive);
      }
    }
  }

  /** Decodes what has been read. After a guess at a legacy encoding, UTF-8 counts as malformed. */
  private CoderResult decode(CharBuffer chars) {
    if (!encodingKnown) {
      use(Encodings.iso2022(bytes));
    }
    Utf8Runs.Run run = legacyLine == 0 ? null : Utf8Runs.first(bytes, decoder.charset());
    if (run == null) {
      return decoder.decode(bytes, chars, endOfBytes);
    }
    int limit = bytes.limit();
    CoderResult result = decoder.decode(bytes.limit(run.start()), chars, endOfBytes);
    bytes.limit(limit);
    return result.isUnderflow()
        ? CoderResult.malformedForLength(run.end() - bytes.position())
        : result;
  }

  /** Passes over some bad bytes if that is allowed, and fails otherwise. */
  private void replace(int length, long line) {
    if (!warned) {
      String cause =
          legacyLine > 0 && Utf8Runs.first(bytes, decoder.charset()) != null
              ? "the file mixes UTF-8 with %s, which starts on line %d"
                  .formatted(decoder.charset(), legacyLine)
              : "the bytes here are not valid " + decoder.charset();
      if (replaced == null) {
        throw Failures.at(
            name,
            line,
            cause
                + "; name the encoding with --encoding, or add --replace-bad-bytes if the file"
                + " is damaged or mixed");
      }
      replaced.accept(
          name + ":" + line + ": " + cause + "; bad bytes are replaced by U+FFFD from here on");
      warned = true;
    }
    bytes.position(bytes.position() + length);
  }

  private void chooseEncoding(long line, char before) throws IOException {
    if (!isLive || in.available() > 0) {
      readBytes(isLive);
    }
    Charset guess = guessEncoding(before);
    if (guess == null && !endOfBytes) {
      bytes = ByteBuffer.allocate(LONGEST_SAMPLE).put(bytes).flip();
      readBytes(false);
      guess = guessEncoding(before);
    }
    if (guess == null && replaced == null) {
      throw Failures.at(
          name,
          line,
          "the text is not UTF-8, and its encoding is ambiguous;"
              + " name the encoding with --encoding");
    }
    use(guess == null ? StandardCharsets.UTF_8 : guess);
    legacyLine = decoder.charset().equals(StandardCharsets.UTF_8) ? 0 : line;
  }

  /** The sample starts with the character that was read last, which may be of the same word. */
  private @Nullable Charset guessEncoding(char before) {
    ByteBuffer sample =
        ByteBuffer.allocate(1 + bytes.remaining()).put((byte) before).put(bytes.duplicate());
    return Encodings.guess(sample.array(), endOfBytes, declared);
  }

  private void use(@Nullable Charset charset) {
    if (charset != null) {
      decoder = charset.newDecoder();
      encodingKnown = true;
    }
  }

  /** Tells whether all that has come is decoded, and the input pauses. */
  boolean pauses() throws IOException {
    return isLive && !endOfBytes && !bytes.hasRemaining() && in.available() == 0;
  }

  private void readBytes(boolean untilPause) throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int read =
        endOfBytes
            ? 0
            : untilPause
                ? LiveInput.readUntilPause(in, bytes.array(), bytes.position(), wanted)
                : in.readNBytes(bytes.array(), bytes.position(), wanted);
    endOfBytes |= read < (untilPause ? 0 : wanted);
    bytes.position(bytes.position() + Math.max(0, read)).flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
