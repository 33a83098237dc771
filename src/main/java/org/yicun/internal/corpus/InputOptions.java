package org.yicun.internal.corpus;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.io.LineReader;

/**
 * How to read an input. This is the one place that opens sentences, so every command accepts the
 * same files.
 *
 * @param format the format, or null to detect it
 * @param encoding the encoding, or null to detect it
 */
public record InputOptions(@Nullable Format format, @Nullable Charset encoding) {
  /** Detects both the format and the encoding. */
  public static final InputOptions DETECT = new InputOptions(null, null);

  /** Opens a file. */
  public SentenceReader open(Path file) {
    return open(LineReader.open(file, encoding));
  }

  /** Takes over a stream, under the name that messages should use. */
  public SentenceReader open(String name, InputStream stream) {
    return open(LineReader.open(name, stream, encoding));
  }

  private SentenceReader open(LineReader lines) {
    try {
      if (format == null ? BracketReader.detect(lines) : format == Format.PTB) {
        return new BracketReader(lines);
      }
      return new ConllReader(lines, format == null ? ConllReader.detect(lines) : format);
    } catch (YicunException e) {
      lines.close();
      throw e;
    }
  }

  /** Reads a whole file. */
  public List<Sentence> readAll(Path file) {
    try (SentenceReader reader = open(file)) {
      return reader.readAll();
    }
  }
}
