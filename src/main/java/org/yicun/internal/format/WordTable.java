package org.yicun.internal.format;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

/** Writes a word to a row, in the columns of R's udpipe package and two more. */
enum WordTable {
  /** Every value as it is, without quotes. */
  TSV("", '\t', "\n"),
  /** For spreadsheets. Excel takes a file for UTF-8 only after a byte-order mark. */
  CSV("\uFEFF", ',', "\r\n");

  private static final String COLUMNS =
      "doc_id paragraph_id sentence_id sentence start end term_id token_id token lemma upos xpos"
          + " feats head_token_id dep_rel deps misc language confidence";

  /** A spreadsheet runs a cell that starts so, even in quotes. */
  private static final Pattern FORMULA = Pattern.compile("\\h*+[-=+@]");

  private final String start;
  private final char separator;
  private final String lineEnd;

  WordTable(String start, char separator, String lineEnd) {
    this.start = start;
    this.separator = separator;
    this.lineEnd = lineEnd;
  }

  String header() {
    return start + COLUMNS.replace(' ', separator) + lineEnd;
  }

  /** Appends the rows of a sentence. */
  void write(Sentence sentence, OutputPosition position, StringBuilder out) {
    if (sentence.size() == 0) {
      return;
    }
    StringBuilder shared = new StringBuilder();
    cell(sentence.header().document(), shared);
    number(position.paragraph(), shared);
    cell(position.id(sentence), shared);
    cell(sentence.text(), shared);
    TextRanges ranges = TextRanges.of(sentence, position);
    List<String> deps = DepsColumn.of(sentence);
    List<String> misc = MiscColumn.ofWords(sentence);
    float[] confidences = sentence.confidences();
    Arcs arcs = sentence.arcs();
    for (int id = 1; id <= sentence.size(); id++) {
      Word word = sentence.words().get(id - 1);
      out.append(shared);
      number(ranges.words().get(id - 1).start(), out);
      number(ranges.words().get(id - 1).end(), out);
      number(position.words() + id, out);
      number(id, out);
      cell(word.form(), out);
      cell(word.lemma(), out);
      cell(word.upos(), out);
      cell(word.xpos(), out);
      cell(word.features(), out);
      cell(arcs.head(id) == Arcs.NO_HEAD ? null : Integer.toString(arcs.head(id)), out);
      cell(arcs.label(id), out);
      cell(deps == null || deps.get(id - 1).equals(Columns.BLANK) ? null : deps.get(id - 1), out);
      cell(misc.get(id - 1), out);
      cell(sentence.language(), out);
      out.append(confidences == null ? "" : Confidences.format(confidences[id])).append(lineEnd);
    }
  }

  private void number(long value, StringBuilder out) {
    out.append(value).append(separator);
  }

  private void cell(@Nullable String value, StringBuilder out) {
    if (value != null && !value.isEmpty()) {
      String text = ConllWriter.cell(value);
      out.append(this == CSV ? forSpreadsheet(text) : text);
    }
    out.append(separator);
  }

  private static String forSpreadsheet(String value) {
    String text = FORMULA.matcher(value).lookingAt() ? "'" + value : value;
    boolean isPlain = text.indexOf('"') < 0 && text.indexOf(',') < 0 && text.indexOf(';') < 0;
    return isPlain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
