package org.yicun.internal.format;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.format.extract.TextColumns;
import org.yicun.internal.io.Locations;
import org.yicun.internal.sentence.Sentence;

/**
 * How to read an input. This is the one place that opens inputs, so every command accepts the same
 * files.
 *
 * @param format the format, or null to detect it
 * @param encoding the encoding, or null to detect it
 * @param replacesBadBytes whether bytes that the encoding does not allow are replaced or refused
 * @param columns where the records of a table have their text and their ID
 * @param warnings receives the warnings, each with its file
 */
public record InputOptions(
    @Nullable InputFormat format,
    @Nullable Charset encoding,
    boolean replacesBadBytes,
    TextColumns columns,
    Consumer<String> warnings) {
  /** Detects both the format and the encoding. */
  public static final InputOptions DETECT = new InputOptions(null, null);

  /** Creates options that refuse bad bytes, read the default columns and drop warnings. */
  public InputOptions(@Nullable InputFormat format, @Nullable Charset encoding) {
    this(format, encoding, false, TextColumns.DEFAULT, warning -> {});
  }

  /** Opens a file or a pipe of any format. */
  public Source source(Path file) {
    return source(file.toString(), Locations.open(file));
  }

  /** Takes over a stream of any format, under the name that messages should use. */
  public Source source(String name, InputStream stream) {
    return Source.open(name, stream, this);
  }

  /** Opens a file that lists sentences. */
  public SentenceReader open(Path file) {
    return source(file).sentences();
  }

  /** Takes over a stream that lists sentences, under the name that messages should use. */
  public SentenceReader open(String name, InputStream stream) {
    return source(name, stream).sentences();
  }

  /** Reads a whole file. */
  public List<Sentence> readAll(Path file) {
    try (SentenceReader reader = open(file)) {
      return reader.readAll();
    }
  }
}
