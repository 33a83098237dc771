package org.yicun.internal.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.format.extract.CsvText;
import org.yicun.internal.format.extract.Extractor;
import org.yicun.internal.format.extract.HtmlText;
import org.yicun.internal.format.extract.JsonText;
import org.yicun.internal.format.extract.MarkdownText;
import org.yicun.internal.format.extract.TextColumns;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Gzip;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.io.LiveInput;
import org.yicun.internal.io.Spaces;

/**
 * An open input whose format is known. Read it in one of the three ways.
 *
 * @param name the name of the input, for messages
 * @param id the ID of its document
 * @param format the format that was named or detected
 * @param bytes the bytes of an XMI document
 */
public record Source(
    String name,
    String id,
    InputFormat format,
    InputOptions options,
    InputStream bytes,
    @Nullable LineReader lines)
    implements AutoCloseable {

  /** Takes over a stream, which may be gzipped, and detects what the options leave open. */
  static Source open(String name, InputStream stream, InputOptions options) {
    try {
      BufferedInputStream bytes = new BufferedInputStream(Gzip.unwrap(stream));
      boolean isLive = stream instanceof LiveInput;
      InputFormat given = options.format();
      if (given == null ? FormatDetector.isXmi(name, bytes, isLive) : given == InputFormat.XMI) {
        return new Source(name, name, InputFormat.XMI, options, bytes, null);
      }
      LineReader lines =
          LineReader.open(
              name,
              bytes,
              options.encoding(),
              options.replacesBadBytes() ? options.warnings() : null,
              isLive);
      InputFormat format = given == null ? FormatDetector.of(lines, options.columns()) : given;
      return new Source(name, name, format, options, bytes, lines);
    } catch (IOException e) {
      throw Failures.afterClosing(stream, Failures.reading(name, e));
    } catch (YicunException e) {
      throw Failures.afterClosing(stream, e);
    }
  }

  /** Returns this input with an ID other than its name. The records of a table have their own. */
  public Source withId(String documentId) {
    return new Source(name, documentId, format, options, bytes, lines);
  }

  /** Returns the passages of running text, which are still to be cut. */
  public SentenceReader paragraphs() {
    TextColumns columns = options.columns();
    return switch (format) {
      case HTML -> new Paragraphs(name, warningIfEmpty(new HtmlText(text())), id);
      case MARKDOWN ->
          new Paragraphs(name, warningIfEmpty(new MarkdownText(text(), options.warnings())), id);
      case CSV, TSV ->
          new Paragraphs(
              name,
              new CsvText(text(), new TableProbe(text(), columns, format).layout(), columns),
              id);
      case JSONL -> new Paragraphs(name, new JsonText(text(), columns, options.warnings()), id);
      default -> new Paragraphs(text(), id, format != InputFormat.TEXT);
    };
  }

  /** A page may have all its text in what looks like code. */
  private Extractor warningIfEmpty(Extractor page) {
    AtomicBoolean started = new AtomicBoolean();
    return () -> {
      Extractor.Part part = page.next();
      if (!started.getAndSet(true) && part == null) {
        options
            .warnings()
            .accept(
                name + ": the page has no text outside its code and scripts" + Failures.IF_TEXT);
      }
      return part;
    };
  }

  /** Returns the sentences of a format that lists them. Closing the reader closes this source. */
  public SentenceReader sentences() {
    try {
      return new Comments(
          new StandardTagCase(
              switch (format) {
                case CONLLU, CONLLX, CONLL09 ->
                    new ConllReader(text(), Format.valueOf(format.name()));
                case PTB -> new BracketReader(text());
                case TAGGED -> new TaggedReader(text());
                case VERTICAL -> new VerticalReader(text());
                case TEXT, LINES, TOKENS, HTML, MARKDOWN, CSV, TSV, JSONL -> throw notSentences();
                case XMI ->
                    throw new YicunException(name + ": XMI is read only by the command line");
              },
              () -> text().pauses()),
          this);
    } catch (YicunException e) {
      throw Failures.afterClosing(bytes, e);
    }
  }

  private YicunException notSentences() {
    String line = text().next();
    while (line != null && Spaces.isBlank(line)) {
      line = text().next();
    }
    return Failures.at(
        name,
        Math.max(1, text().lineNumber()),
        "expected a CoNLL row, tagged words or a tree in brackets, found the plain text "
            + Failures.quote(Objects.requireNonNullElse(line, ""))
            + "; if the file is in another format, name it with --input-format");
  }

  private LineReader text() {
    return Objects.requireNonNull(lines, "XMI has no lines");
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw Failures.reading(name, e);
    }
  }
}
