package org.yicun.internal.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.Map;

/** Decodes as another charset does, but for some sequences of one or two bytes. */
final class CorrectedCharset extends Charset {
  /** A surrogate pair, or a letter with its accent. */
  private static final int LONGEST_CHARACTER = 2;

  private final Charset base;
  private final Map<Integer, String> corrections;

  /** The base must have no state, and the bytes of a correction count as a big-endian number. */
  CorrectedCharset(String name, Charset base, Map<Integer, String> corrections) {
    super(name, null);
    this.base = base;
    this.corrections = corrections;
  }

  @Override
  public boolean contains(Charset other) {
    return equals(other);
  }

  @Override
  public boolean canEncode() {
    return false;
  }

  @Override
  public CharsetEncoder newEncoder() {
    throw new UnsupportedOperationException("this charset only decodes");
  }

  @Override
  public CharsetDecoder newDecoder() {
    CharsetDecoder usual = base.newDecoder();
    return new CharsetDecoder(this, usual.averageCharsPerByte(), LONGEST_CHARACTER) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        CoderResult result = CoderResult.UNDERFLOW;
        for (int start = -1; start != in.position() && in.hasRemaining() && !result.isError(); ) {
          start = in.position();
          result = decodeOne(usual, in, out);
        }
        return result;
      }
    };
  }

  /** Decodes the next character, or takes no bytes and says why. */
  private CoderResult decodeOne(CharsetDecoder usual, ByteBuffer in, CharBuffer out) {
    int key = 0;
    for (int length = 1; length <= Math.min(2, in.remaining()); length++) {
      key = key << 8 | Byte.toUnsignedInt(in.get(in.position() + length - 1));
      // A zero byte adds nothing to a number, and starts no sequence.
      String text = in.get(in.position()) < 0 ? corrections.get(key) : null;
      if (text != null) {
        if (text.length() > out.remaining()) {
          return CoderResult.OVERFLOW;
        }
        in.position(in.position() + length);
        out.put(text);
        return CoderResult.UNDERFLOW;
      }
    }
    int start = in.position();
    int limit = out.limit();
    CoderResult result = CoderResult.OVERFLOW;
    for (int room = 1; room <= LONGEST_CHARACTER && result.isOverflow(); room++) {
      result = usual.decode(in, out.limit(Math.min(limit, out.position() + room)), false);
      out.limit(limit);
      // An error after this character may be a sequence with a correction.
      result = in.position() > start ? CoderResult.UNDERFLOW : result;
    }
    return result;
  }
}
