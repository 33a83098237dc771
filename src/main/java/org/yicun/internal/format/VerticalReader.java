package org.yicun.internal.format;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.sentence.Sentence;

/**
 * Reads a word to a line, with its tags and lemma in further columns: TreeTagger's output, the
 * vertical files of CWB and Sketch Engine, and the chunks of CoNLL-2000.
 */
final class VerticalReader implements SentenceReader {
  /** The elements that no sentence crosses. Others, such as a name's, lie within sentences. */
  private static final Pattern BOUNDARY =
      Pattern.compile("(?i)</?(?:s|p|text|doc|div\\d?|head|title|u|chapter|body)[\\s/>]");

  private static final Pattern DOCUMENT =
      Pattern.compile("(?i)<(?:text|doc)\\s(?:[^>]*?\\s)?id=(\"[^\"]+\"|'[^']+'|[^\\s>\"']+)");
  private static final Pattern ENTITY = Pattern.compile("&(lt|gt|amp|quot|apos);");
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

  private final LineReader lines;
  private final SpreadsheetQuotes quotes = new SpreadsheetQuotes();
  private final long lastTitleLine;
  private final int upos;
  private final int xpos;
  private final int lemma;
  private final int width;
  private final @Nullable SentenceEnds ends;
  private final SentenceBuilder sentence;

  VerticalReader(LineReader lines) {
    VerticalProbe probe = new VerticalProbe(lines);
    this.lines = lines;
    this.lastTitleLine = probe.lastTitleLine();
    this.upos = probe.uposColumn();
    this.xpos = probe.xposColumn();
    this.lemma = probe.lemmaColumn();
    this.width = probe.width();
    this.ends = probe.endsAtMarks() ? new SentenceEnds() : null;
    this.sentence = new SentenceBuilder(lines, line -> read(quotes.undo(line)));
  }

  @Override
  public @Nullable Sentence next() {
    return sentence.next();
  }

  private void read(String line) {
    if (VerticalProbe.isMarkup(line)) {
      Matcher document = DOCUMENT.matcher(line);
      if (document.find()) {
        sentence.comment("# newdoc id = " + restore(document.group(1).replaceAll("[\"']", "")));
      } else if (BOUNDARY.matcher(line).find()) {
        sentence.end();
      }
    } else if (!VerticalProbe.isRow(line) && !line.startsWith("#")) {
      sentence.end();
    } else if (!VerticalProbe.isRow(line) || lines.lineNumber() <= lastTitleLine) {
      sentence.comment(line.strip());
    } else {
      Word word = word(line);
      if (ends != null && ends.startsSentence(word.form(), word.xpos())) {
        sentence.end();
      }
      sentence.add(word);
    }
  }

  private Word word(String line) {
    String[] cells = VerticalProbe.cells(line);
    if (cells.length <= Math.max(upos, xpos) || (cells.length > width && line.indexOf('\t') < 0)) {
      throw lines.error(
          "expected a word to a line, in %d columns, found %s%s"
              .formatted(width, Failures.quote(line), Failures.IF_TEXT));
    }
    String base = value(cells, lemma);
    // TreeTagger has placeholders for the lemmas of unknown words and of numbers.
    boolean hasLemma = base != null && !base.matches("<unknown>|@card@|@ord@");
    return new Word(
        restore(cells[0]),
        value(cells, upos),
        value(cells, xpos),
        base != null && hasLemma ? restore(base) : null,
        null);
  }

  private static @Nullable String value(String[] cells, int column) {
    boolean blank =
        column == VerticalProbe.NONE
            || column >= cells.length
            || cells[column].isEmpty()
            || cells[column].equals(Columns.BLANK);
    return blank ? null : cells[column];
  }

  private static String restore(String cell) {
    return ENTITY
        .matcher(Escapes.unescape(cell))
        .replaceAll(entity -> ENTITIES.getOrDefault(entity.group(1), ""));
  }
}
