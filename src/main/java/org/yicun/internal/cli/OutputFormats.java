package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.InputFormat;

/** Chooses the format that an output file's name asks for. */
final class OutputFormats {
  private static final Set<String> DRAWINGS = Set.of("html", "htm", "svg", "tex");

  /** The formats that a user may hope for, and that would be CoNLL-U under a false name. */
  private static final Set<String> UNWRITTEN =
      Set.of(
          ("7z arrow bz2 db doc docx dot epub feather jpeg jpg md ods odt parquet pdf pickle pkl"
                  + " png rda rdata rds rtf spacy sqlite tar tcf tei tgz vert vrt xls xlsx xml xz"
                  + " yaml yml zip zst")
              .split(" "));

  private OutputFormats() {}

  /** Returns CoNLL-U for standard output, and for an extension that names no format. */
  static Format of(@Nullable Path file, Console console) {
    String extension = InputFormat.extension(String.valueOf(file));
    Usage.require(
        !DRAWINGS.contains(extension),
        "%s: parse writes no .%s file; 'yicun view' draws trees".formatted(file, extension));
    Usage.require(
        !UNWRITTEN.contains(extension),
        "%s: parse writes no .%s file; end the name in .conllu, .jsonl, .tsv, .csv or .xmi, or name the format with --format"
            .formatted(file, extension));
    if (extension.equals("json")) {
      console.warn(file + ": this is written as JSON Lines, with one sentence to a line");
    }
    return switch (extension) {
      case "conllx" -> Format.CONLLX;
      case "conll09" -> Format.CONLL09;
      case "ptb", "mrg" -> Format.PTB;
      case "xmi" -> Format.XMI;
      case "jsonl", "ndjson", "json" -> Format.JSONL;
      case "tsv" -> Format.TSV;
      case "csv" -> Format.CSV;
      default -> Format.CONLLU;
    };
  }
}
