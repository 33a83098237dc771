package org.yicun.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.format.ConllExtras.Line;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.io.Spaces;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.tree.Arcs;

/**
 * Reads CoNLL-U, CoNLL-X and CoNLL-2009, and what people make of them: columns separated by spaces,
 * only the first few columns, trailing tabs, a title on top, or a spreadsheet's quotes.
 */
final class ConllReader implements SentenceReader {
  static final int FEWEST_COLUMNS = 4;

  private static final Pattern RANGE_OR_EMPTY_NODE = Pattern.compile("\\d+[-.]\\d+");

  private final LineReader lines;
  private final Format format;
  private final Columns layout;
  private final long lastTitleLine;
  private final SpreadsheetQuotes quotes = new SpreadsheetQuotes();

  /** The number of columns in the sentence's first word, which its other words must match. */
  private int width;

  ConllReader(LineReader lines, Format format) {
    this.lines = lines;
    this.format = format;
    this.layout = Columns.of(format);
    this.lastTitleLine = new ConllProbe(lines).lastTitleLine();
  }

  @Override
  public @Nullable Sentence next() {
    List<String> comments = new ArrayList<>();
    List<Line> others = new ArrayList<>();
    List<Line> rows = new ArrayList<>();
    Map<Integer, String[]> irregular = new HashMap<>();
    long first = 0;
    for (String saved = lines.next(); saved != null; saved = lines.next()) {
      String line = quotes.undo(saved);
      boolean onlyComments = rows.isEmpty() && others.isEmpty();
      ReaderLimits.checkRows(comments.size() + others.size() + rows.size(), lines);
      if (Spaces.isBlank(line)) {
        if (onlyComments) {
          continue;
        }
        break;
      }
      first = first == 0 ? lines.lineNumber() : first;
      if (line.charAt(0) != '#' && lines.lineNumber() > lastTitleLine) {
        String[] columns = columns(line, rows.size());
        boolean isWord = Cells.number(columns[Columns.ID]) >= 0;
        (isWord ? rows : others).add(new Line(lines.lineNumber(), rows.size(), columns));
        if (isWord && (format != Format.CONLLU || !ConllWriter.isRegular(line, columns))) {
          irregular.put(rows.size(), columns);
        }
      } else if (onlyComments) {
        comments.add(Comments.line(withoutPadding(line)));
      } else {
        others.add(new Line(lines.lineNumber(), rows.size(), new String[] {withoutPadding(line)}));
      }
    }
    return first == 0
        ? null
        : sentence(first, rows, new ConllExtras(format, others, irregular))
            .withHeader(Header.NONE.withComments(comments));
  }

  private Sentence sentence(long line, List<Line> rows, ConllExtras extras) {
    List<Word> words = new ArrayList<>(rows.size());
    List<String> deps = new ArrayList<>(rows.size());
    List<String> misc = new ArrayList<>(rows.size());
    long[] wordLines = new long[rows.size()];
    Arcs arcs = Arcs.none(rows.size());
    for (Line row : rows) {
      wordLines[words.size()] = row.number();
      words.add(layout.word(row.columns()));
      deps.add(row.columns()[Columns.DEPS]);
      misc.add(misc(row));
      readArc(lines.name(), row, layout.head(), layout.label(), arcs);
    }
    attachLabelledRoot(arcs);
    Sentence sentence =
        new Sentence(lines.name(), line, tokens(rows, extras.lines()), words)
            .withArcs(arcs)
            .withMisc(misc)
            .carrying(extras, wordLines);
    boolean isEnhanced = format == Format.CONLLU && !deps.stream().allMatch(Columns.BLANK::equals);
    return isEnhanced ? sentence.withEnhanced(new DepsColumn(sentence, deps)) : sentence;
  }

  /** The label root tells the head. The last word without one becomes the root in any case. */
  private static void attachLabelledRoot(Arcs arcs) {
    if (arcs.count() < arcs.size() - 1) {
      for (int word = 1; word <= arcs.size(); word++) {
        if (arcs.isLabelWithoutHead(word) && arcs.label(word).equalsIgnoreCase("root")) {
          arcs.set(word, 0, arcs.label(word));
        }
      }
    }
  }

  private String misc(Line row) {
    String cell = row.columns()[Columns.MISC];
    return format != Format.CONLLU || cell.equals(Columns.BLANK) ? "" : cell;
  }

  /** A range counts if it starts outside every other range, and ends within the sentence. */
  private List<SurfaceToken> tokens(List<Line> rows, List<Line> others) {
    List<SurfaceToken> tokens = new ArrayList<>(rows.size());
    for (int done = 0, next = 0; done < rows.size(); ) {
      Line token = rows.get(done);
      int last = done + 1;
      for (; next < others.size() && others.get(next).after() <= done; next++) {
        Line range = others.get(next);
        if (range.after() == done && range.lastWord() > last && range.lastWord() <= rows.size()) {
          token = range;
          last = range.lastWord();
        }
      }
      boolean space = !"No".equals(Sentence.attribute(misc(token), "SpaceAfter"));
      SurfaceToken.append(tokens, token.columns()[Columns.FORM], last - done, space);
      done = last;
    }
    return tokens;
  }

  /** A spreadsheet fills every line up with tabs. */
  private static String withoutPadding(String comment) {
    int end = comment.length();
    while (comment.charAt(end - 1) == '\t') {
      end--;
    }
    return comment.substring(0, end);
  }

  private String[] columns(String line, int words) {
    String[] columns = Cells.split(line);
    int id = Cells.number(columns[Columns.ID]);
    boolean isWord = id >= 0;
    if (!isWord && !RANGE_OR_EMPTY_NODE.matcher(columns[Columns.ID]).matches()) {
      throw lines.error(
          "expected a CoNLL row that starts with a word number, found " + Failures.quote(line));
    }
    if (isWord && id != words + 1) {
      String hint = id == 1 ? "; is a blank line missing between two sentences?" : "";
      throw lines.error("expected word " + (words + 1) + ", found word " + id + hint);
    }
    checkWidth(columns.length, id);
    return pad(columns);
  }

  /**
   * Rows may lack their last columns. But a row that ends at another place than the first row of
   * its sentence, before its tags are through, has more likely lost a tab.
   */
  private void checkWidth(int found, int id) {
    boolean is2009 = format == Format.CONLL09;
    int fewest = id < 0 ? 2 : is2009 ? layout.xpos() + 1 : FEWEST_COLUMNS;
    if (found < fewest || (found > layout.count() && !is2009)) {
      throw lines.error(
          "expected "
              + layout.count()
              + " columns, found "
              + found
              + (lines.lineNumber() <= lastTitleLine + 1 ? Failures.IF_TEXT : ""));
    }
    if (id == 1) {
      width = found;
    } else if (id > 1 && Math.min(found, layout.count()) != Math.min(width, layout.count())) {
      throw lines.error("found " + found + " columns, but the sentence's first word has " + width);
    }
  }

  private String[] pad(String[] columns) {
    if (columns.length >= layout.count()) {
      return columns;
    }
    String[] padded = Arrays.copyOf(columns, layout.count());
    Arrays.fill(padded, columns.length, padded.length, Columns.BLANK);
    return padded;
  }

  /** Reads one word's head and label from the given columns. Either may be blank. */
  static void readArc(String file, Line row, int headColumn, int labelColumn, Arcs arcs) {
    String text = row.columns()[headColumn];
    boolean hasHead = !text.equals(Columns.BLANK);
    int head = hasHead ? Cells.number(text) : Arcs.NO_HEAD;
    if (hasHead && (head < 0 || head > arcs.size())) {
      throw Failures.at(
          file,
          row.number(),
          "the head " + Failures.quote(text) + " is not a number from 0 to " + arcs.size());
    }
    String label = row.columns()[labelColumn];
    arcs.set(row.after() + 1, head, label.equals(Columns.BLANK) ? Arcs.NO_LABEL : label);
  }
}
