package org.yicun.internal.io;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a text's encoding from its bytes. */
final class Encodings {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Set<String> EAST_ASIAN = Set.of("GB18030", "Big5", "Shift_JIS", "EUC-JP");

  /** The detector's confidence, of 100, in bytes that are merely legal in an encoding. */
  private static final int NO_EVIDENCE = 10;

  private Encodings() {}

  /** Returns UTF-16 if the start of a file has its byte-order mark or its many zero bytes. */
  static @Nullable Charset utf16(ByteBuffer start) {
    if (start.remaining() < 2) {
      return null;
    }
    int mark = start.getChar(0);
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return mark == 0xFEFF ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.limit(); i++) {
      zeros[i & 1] += start.get(i) == 0 ? 1 : 0;
    }
    int side = zeros[0] > zeros[1] ? 0 : 1;
    if (zeros[side] * 8 < start.limit() || zeros[1 - side] * 4 > zeros[side]) {
      return null;
    }
    return side == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Returns the encoding of a sample that starts outside ASCII, or null if it is ambiguous. */
  static @Nullable Charset guess(ByteBuffer sample) {
    if (isMostlyUtf8(sample)) {
      return StandardCharsets.UTF_8;
    }
    byte[] bytes = new byte[sample.remaining()];
    sample.duplicate().get(bytes);
    if (looksWestern(bytes)) {
      return WINDOWS_1252;
    }
    try {
      return detect(bytes, sample);
    } catch (NoClassDefFoundError withoutIcu) {
      // ICU4J is optional for users of the library.
      return null;
    }
  }

  private static @Nullable Charset detect(byte[] bytes, ByteBuffer sample) {
    List<Charset> legal = new ArrayList<>();
    for (CharsetMatch match : new CharsetDetector().setText(bytes).detectAll()) {
      if (EAST_ASIAN.contains(match.getName())) {
        Charset charset = Charset.forName(match.getName().replace("Shift_JIS", "windows-31j"));
        CharBuffer text = CharBuffer.allocate(bytes.length);
        if (!charset.newDecoder().decode(sample.duplicate(), text, false).isError()) {
          if (match.getConfidence() > NO_EVIDENCE) {
            return charset;
          }
          legal.add(charset);
        }
      }
    }
    return legal.size() == 1 ? legal.get(0) : null;
  }

  /** A few damaged bytes in UTF-8 should be reported as such, not read as another encoding. */
  private static boolean isMostlyUtf8(ByteBuffer sample) {
    CharBuffer text = CharBuffer.allocate(sample.remaining());
    ByteBuffer bytes = sample.duplicate();
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    int errors = 0;
    while (decoder.decode(bytes, text, false).isError()) {
      bytes.get();
      errors++;
    }
    long wellFormed = text.flip().chars().filter(c -> c > 0x7F).count();
    return wellFormed > 0 && wellFormed >= errors;
  }

  /** Accents and curly quotes stand alone among ASCII; East Asian bytes come in runs. */
  private static boolean looksWestern(byte[] bytes) {
    int high = 0;
    int alone = 0;
    int asciiLetters = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0) {
        high++;
        boolean last = i + 1 == bytes.length || bytes[i + 1] >= 0;
        alone += last && (i == 0 || bytes[i - 1] >= 0) ? 1 : 0;
      } else if (bytes[i] >= 'a' && bytes[i] <= 'z') {
        asciiLetters++;
      }
    }
    return alone * 2 >= high && asciiLetters > high;
  }
}
