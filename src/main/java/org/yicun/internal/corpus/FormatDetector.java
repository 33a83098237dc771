package org.yicun.internal.corpus;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.regex.Pattern;
import org.yicun.internal.io.LineReader;

/** Tells an input's format from its start. What starts like no other format is running text. */
final class FormatDetector {
  private static final int XML_SAMPLE = 4096;

  /** The root element, after a declaration and comments. Byte-order marks are gone by then. */
  private static final Pattern XMI_START =
      Pattern.compile("\\s*+(?:(?:<\\?.*?\\?>|<!.*?>)\\s*+)*+<xmi:XMI\\b", Pattern.DOTALL);

  private FormatDetector() {}

  /** Looks at the bytes, not the lines: XMI names its own encoding and is often one long line. */
  static boolean isXmi(BufferedInputStream bytes) throws IOException {
    bytes.mark(XML_SAMPLE);
    StringBuilder ascii = new StringBuilder();
    for (byte b : bytes.readNBytes(XML_SAMPLE)) {
      if (b > 0) {
        ascii.append((char) b);
      }
    }
    bytes.reset();
    return XMI_START.matcher(ascii).lookingAt();
  }

  /** Returns the format of an input that is not XMI. */
  static InputFormat of(LineReader lines) {
    if (BracketReader.detect(lines)) {
      return InputFormat.PTB;
    }
    if (!ConllReader.startsLikeConll(lines)) {
      return InputFormat.TEXT;
    }
    return InputFormat.valueOf(ConllReader.detect(lines).name());
  }
}
