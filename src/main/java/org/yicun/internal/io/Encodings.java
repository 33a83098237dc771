package org.yicun.internal.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a text's encoding from its bytes. */
final class Encodings {
  /** UTF-32 comes first, since its little-endian mark starts with that of UTF-16. */
  private static final List<Charset> MARKED =
      Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
          .map(Charset::forName)
          .toList();

  /** So many zero bytes are no accident. */
  private static final int FEWEST_ZEROS = 4;

  /** The bits that a sample in UTF-16 must save, against 16 for each character picked at random. */
  private static final int FEWEST_SAVED = 16;

  private static final int UTF_16_SAMPLE = 1024;

  /** The well-formed characters for each error, from which text is damaged UTF-8 beyond doubt. */
  private static final int WELL_FORMED_PER_ERROR = 4;

  private Encodings() {}

  /** Returns the encoding that shows at the start of a file: by a byte-order mark, or UTF-16. */
  static @Nullable Charset atStart(byte[] start) {
    for (Charset charset : MARKED) {
      if (Signatures.startsWith(start, "\uFEFF".getBytes(charset))) {
        return charset;
      }
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i & 1] += start[i] == 0 ? 1 : 0;
    }
    int side = zeros[0] > zeros[1] ? 0 : 1;
    boolean many =
        zeros[side] >= FEWEST_ZEROS || (zeros[side] > 1 && zeros[side] * 2 == start.length);
    if (many && zeros[side] * 8 >= start.length && zeros[1 - side] * 4 <= zeros[side]) {
      return side == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return eastAsianUtf16(Arrays.copyOf(start, Math.min(start.length, UTF_16_SAMPLE)));
  }

  /** Chinese and Japanese have few zero bytes in UTF-16, and show by their common characters. */
  private static @Nullable Charset eastAsianUtf16(byte[] start) {
    if (start.length % 2 != 0
        || (utf8(start, false).errors() == 0 && Signatures.controls(start) == 0)) {
      return null;
    }
    for (Charset charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      String text = new String(start, charset);
      for (Script script : List.of(Script.SIMPLIFIED, Script.TRADITIONAL, Script.JAPANESE)) {
        int saved = 16 * text.length() - script.surprise(text) - Script.surpriseInAscii(text);
        if (saved >= Math.max(FEWEST_SAVED, 2 * text.length())) {
          return charset;
        }
      }
    }
    return null;
  }

  /**
   * Returns the encoding of a sample with bytes outside ASCII, or null if it is ambiguous. A sample
   * that is UTF-8 in part counts as UTF-8, so that the rest is reported as damage.
   *
   * @param complete false if the sample may end inside a character
   * @param declared the encoding that the file names, which counts unless the bytes are UTF-8
   */
  static @Nullable Charset guess(byte[] sample, boolean complete, @Nullable WebEncoding declared) {
    Utf8Counts utf8 = utf8(sample, complete);
    if (utf8.wellFormed() >= WELL_FORMED_PER_ERROR * utf8.errors()) {
      return StandardCharsets.UTF_8;
    }
    Charset legacy =
        declared != null ? declared.charset() : LegacyEncodings.guess(sample, complete);
    boolean partlyUtf8 =
        (legacy == null && utf8.wellFormed() >= utf8.errors())
            || Utf8Runs.first(ByteBuffer.wrap(sample), legacy) != null;
    return partlyUtf8 ? StandardCharsets.UTF_8 : legacy;
  }

  /** Returns ISO-2022-JP if bytes switch to its kanji before any of them is outside ASCII. */
  static @Nullable Charset iso2022(ByteBuffer bytes) {
    for (int i = bytes.position(); i + 2 < bytes.limit() && bytes.get(i) >= 0; i++) {
      if (bytes.get(i) == Signatures.ESCAPE
          && bytes.get(i + 1) == '$'
          && (bytes.get(i + 2) == 'B' || bytes.get(i + 2) == '@')) {
        Charset standard = Charset.forName("ISO-2022-JP");
        CharBuffer text = CharBuffer.allocate(bytes.remaining());
        // Mail from Windows has characters, such as circled digits, that the standard lacks.
        return standard.newDecoder().decode(bytes.duplicate(), text, false).isError()
            ? Charset.forName("x-windows-iso2022jp")
            : standard;
      }
    }
    return null;
  }

  private record Utf8Counts(long wellFormed, long errors) {}

  private static Utf8Counts utf8(byte[] sample, boolean complete) {
    CharBuffer text = CharBuffer.allocate(sample.length);
    ByteBuffer bytes = ByteBuffer.wrap(sample);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    int errors = 0;
    while (decoder.decode(bytes, text, complete).isError()) {
      bytes.get();
      errors++;
    }
    return new Utf8Counts(text.flip().chars().filter(c -> !Script.isAscii(c)).count(), errors);
  }
}
