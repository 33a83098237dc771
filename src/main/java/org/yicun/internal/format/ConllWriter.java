package org.yicun.internal.format;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.format.ConllExtras.Line;
import org.yicun.internal.format.TextRanges.TextRange;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.tree.Arcs;

/**
 * Writes a sentence with its arcs. In the format that it was read in, every column but the head and
 * the label comes through as it was; in another format, whatever that has a place for.
 */
final class ConllWriter {
  private ConllWriter() {}

  /**
   * Appends the sentence, and the blank line that ends it.
   *
   * @param ranges the offsets that CoNLL-U is to have in MISC, or null
   */
  static void write(
      Sentence sentence, Format format, @Nullable TextRanges ranges, StringBuilder out) {
    ConllExtras extras = ConllExtras.of(sentence);
    boolean universal = format == Format.CONLLU;
    Deque<Line> lines = new ArrayDeque<>(universal ? otherLines(sentence) : List.of());
    List<String> deps = universal ? DepsColumn.of(sentence) : null;
    List<String> misc = MiscColumn.ofWords(sentence);
    if (universal) {
      Comments.write(sentence, out);
    }
    int word = 0;
    int tokens = 0;
    for (SurfaceToken token : sentence.tokens()) {
      TextRange range = ranges == null ? null : ranges.tokens().get(tokens++);
      // A file has its own lines for multiword tokens.
      if (universal && sentence.carried() == null && token.words() > 1) {
        String spacing = MiscColumn.spacing(token);
        out.append(word + 1).append('-').append(word + token.words()).append('\t');
        out.append(cell(token.form())).append("\t_".repeat(7)).append('\t');
        out.append(cell(range == null ? spacing : MiscColumn.withRange(spacing, range)))
            .append('\n');
      }
      for (int i = 0; i < token.words(); i++) {
        appendLines(lines, word++, i == 0 && token.words() > 1 ? range : null, out);
        String[] columns = columns(word, sentence.words().get(word - 1), format, extras);
        if (universal) {
          columns[Columns.DEPS] = deps == null ? Columns.BLANK : deps.get(word - 1);
          columns[Columns.MISC] =
              misc(sentence, word, misc.get(word - 1), token.words() == 1 ? range : null);
        }
        appendWord(columns, sentence.arcs(), word, format, out);
      }
    }
    appendLines(lines, word, null, out);
    out.append(word > 0 ? "\n" : "");
  }

  /** Rows in CoNLL-2009's columns do not fit, and empty nodes belong to the file's own graph. */
  private static List<Line> otherLines(Sentence sentence) {
    ConllExtras extras = ConllExtras.of(sentence);
    boolean sameGraph = sentence.enhanced() == null || sentence.enhanced() instanceof DepsColumn;
    return extras.lines().stream()
        .filter(line -> line.isComment() || extras.format() != Format.CONLL09)
        .filter(line -> sameGraph || !line.isEmptyNode())
        .toList();
  }

  /** The line of a multiword token gets the range, if there is one. */
  private static void appendLines(
      Deque<Line> lines, int afterWord, @Nullable TextRange range, StringBuilder out) {
    while (!lines.isEmpty() && lines.element().after() == afterWord) {
      Line line = lines.remove();
      String[] columns = line.columns().clone();
      if (range != null && line.lastWord() > afterWord) {
        columns[Columns.MISC] = MiscColumn.withRange(columns[Columns.MISC], range);
      }
      out.append(String.join("\t", columns)).append('\n');
    }
  }

  private static String misc(Sentence sentence, int word, String own, @Nullable TextRange range) {
    String misc = range == null ? own : MiscColumn.withRange(own, range);
    float[] confidences = sentence.confidences();
    if (confidences != null) {
      return Confidences.addTo(misc, confidences[word]);
    }
    return misc.isEmpty() ? Columns.BLANK : misc;
  }

  /** Returns the file's own row if it was kept, with the word's tags if those have changed. */
  private static String[] columns(int number, Word word, Format format, ConllExtras extras) {
    String[] fresh = columns(number, word, format);
    String[] kept = extras.format() == format ? extras.rows().get(number) : null;
    if (kept == null) {
      return fresh;
    }
    Columns layout = Columns.of(format);
    String[] row = kept.clone();
    if (!StandardTagCase.isSameWord(layout.word(kept), word)) {
      for (int column :
          new int[] {layout.lemma(), layout.upos(), layout.xpos(), layout.features()}) {
        row[column] = fresh[column];
      }
    }
    return row;
  }

  /** Tells whether a word's line of CoNLL-U is what its values would be written as. */
  static boolean isRegular(String line, String[] columns) {
    for (int i = 0; i < line.length(); i++) {
      // One comparison passes over both tabs and printable ASCII, so the branch is predictable.
      char character = line.charAt(i);
      if (((char) (character - '\n') < ' ' - '\n' || character > '~') && breaksRow(character)) {
        return false;
      }
    }
    return columns[Columns.ID].charAt(0) != '0';
  }

  private static void appendWord(
      String[] columns, Arcs arcs, int word, Format format, StringBuilder out) {
    Columns layout = Columns.of(format);
    // CoNLL-2009 has a gold and a predicted column for each, side by side.
    int copies = format == Format.CONLL09 ? 2 : 1;
    for (int i = 0; i < columns.length; i++) {
      if (i < layout.head() || i >= layout.label() + copies) {
        out.append(columns[i]);
      } else if (i >= layout.label()) {
        out.append(cell(arcs.label(word)));
      } else if (arcs.head(word) == Arcs.NO_HEAD) {
        out.append(Columns.BLANK);
      } else {
        out.append(arcs.head(word));
      }
      out.append(i + 1 < columns.length ? '\t' : '\n');
    }
  }

  static String[] columns(int number, Word word, Format format) {
    Columns layout = Columns.of(format);
    String[] columns = new String[layout.count()];
    Arrays.fill(columns, Columns.BLANK);
    columns[Columns.ID] = Integer.toString(number);
    columns[Columns.FORM] = cell(word.form());
    columns[layout.lemma()] = cell(word.lemma());
    columns[layout.upos()] = cell(word.upos());
    // Only CoNLL-U may leave the fine tag blank.
    boolean needsTag = word.xpos() == null && format != Format.CONLLU;
    columns[layout.xpos()] = cell(needsTag ? word.upos() : word.xpos());
    columns[layout.features()] = cell(word.features());
    if (format == Format.CONLL09) {
      for (int predicted : new int[] {layout.lemma(), layout.xpos(), layout.features()}) {
        columns[predicted - 1] = columns[predicted];
      }
    }
    return columns;
  }

  /**
   * Returns a value as a column holds it: never empty, and with a space for a tab or line break.
   */
  static String cell(@Nullable String value) {
    if (value == null || value.isEmpty()) {
      return Columns.BLANK;
    }
    String cell = value;
    for (int i = 0; i < cell.length(); i++) {
      char character = cell.charAt(i);
      if (breaksRow(character)) {
        cell = cell.replace(character, ' ');
      }
    }
    return cell;
  }

  /** Some readers also end a line at a form feed or at one of Unicode's separators. */
  private static boolean breaksRow(char character) {
    return character < ' '
        ? (character >= '\t' && character <= '\r') || (character >= 0x1C && character <= 0x1E)
        : character == 0x85 || character == 0x2028 || character == 0x2029;
  }
}
