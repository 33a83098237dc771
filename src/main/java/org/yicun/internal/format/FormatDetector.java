package org.yicun.internal.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.format.extract.TextColumns;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.io.LiveInput;

/**
 * Tells an input's format from its start, and failing that from its name. What is like no other
 * format is running text.
 */
final class FormatDetector {
  private static final int XML_SAMPLE = 4096;

  /** The root element, after a declaration and comments. Byte-order marks are gone by then. */
  private static final Pattern XMI_START =
      Pattern.compile("\\s*+(?:(?:<\\?.*?\\?>|<!.*?>)\\s*+)*+<xmi:XMI\\b", Pattern.DOTALL);

  private FormatDetector() {}

  /** Looks at the bytes, not the lines: XMI names its own encoding and is often one long line. */
  static boolean isXmi(String name, BufferedInputStream bytes, boolean isLive) throws IOException {
    bytes.mark(XML_SAMPLE);
    StringBuilder ascii = new StringBuilder();
    byte[] sample = new byte[XML_SAMPLE];
    if (isLive) {
      LiveInput.readUntilPause(bytes, sample, 0, XML_SAMPLE);
    } else {
      bytes.readNBytes(sample, 0, XML_SAMPLE);
    }
    for (byte b : sample) {
      if (b > 0) {
        ascii.append((char) b);
      }
    }
    bytes.reset();
    return XMI_START.matcher(ascii).lookingAt() || byName(name) == InputFormat.XMI;
  }

  /** Returns the format of an input that is not XMI. */
  static InputFormat of(LineReader lines, TextColumns columns) {
    ConllProbe conll = new ConllProbe(lines);
    if (conll.isBeyondDoubt()) {
      // The commonest input need not wait for the other probes.
      return conll.dialect();
    }
    InputFormat named = byName(lines.name());
    MarkupProbe markup = new MarkupProbe(lines);
    InputFormat format = named == InputFormat.VERTICAL ? named : markup.declared();
    if (named != InputFormat.HTML && named != InputFormat.MARKDOWN) {
      format = format == null ? new TableProbe(lines, columns, named).format() : format;
      format = format == null ? annotated(lines, conll) : format;
    }
    if (format == null) {
      // So a broken treebank fails at its first bad line, and is not parsed as prose.
      format = named == null ? markup.likely() : named;
    }
    return format == null ? prose(lines, conll) : format;
  }

  /** Returns the format of an input that surely lists its words, or null. */
  private static @Nullable InputFormat annotated(LineReader lines, ConllProbe conll) {
    if (new BracketProbe(lines).hasTree()) {
      return InputFormat.PTB;
    }
    if (TaggedProbe.of(lines).likeness() == FormatEvidence.SURE) {
      return InputFormat.TAGGED;
    }
    if (new VerticalProbe(lines).likeness() == FormatEvidence.SURE) {
      return InputFormat.VERTICAL;
    }
    return conll.likeness() == FormatEvidence.SURE ? conll.dialect() : null;
  }

  /** Returns the format of running text, unless the input may as well be something else. */
  private static InputFormat prose(LineReader lines, ConllProbe conll) {
    if (conll.likeness() == FormatEvidence.DOUBTFUL) {
      throw ambiguous(lines, "its lines are numbered columns that may hold tags", conll.dialect());
    }
    if (new VerticalProbe(lines).likeness() == FormatEvidence.DOUBTFUL) {
      throw ambiguous(lines, "its lines are columns that may hold tags", InputFormat.VERTICAL);
    }
    if (TaggedProbe.of(lines).likeness() == FormatEvidence.DOUBTFUL) {
      throw ambiguous(
          lines, "its words end in what may be tags of an unknown set", InputFormat.TAGGED);
    }
    return InputFormat.TEXT;
  }

  private static @Nullable InputFormat byName(String name) {
    return switch (InputFormat.extension(name)) {
      case "conll", "conllu", "conllx", "conll09" -> InputFormat.CONLLU;
      case "ptb", "mrg" -> InputFormat.PTB;
      case "vrt", "vert" -> InputFormat.VERTICAL;
      case "html", "htm", "xhtml" -> InputFormat.HTML;
      case "md", "markdown", "mdown", "mkd", "rmd", "qmd" -> InputFormat.MARKDOWN;
      case "csv" -> InputFormat.CSV;
      case "tsv" -> InputFormat.TSV;
      case "jsonl", "ndjson", "json" -> InputFormat.JSONL;
      case "xmi" -> InputFormat.XMI;
      default -> null;
    };
  }

  private static YicunException ambiguous(LineReader lines, String cause, InputFormat other) {
    return new YicunException(
        "%s: the format is ambiguous: %s; add --input-format %s or --input-format text"
            .formatted(lines.name(), cause, other));
  }
}
