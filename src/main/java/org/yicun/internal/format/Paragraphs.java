package org.yicun.internal.format;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.format.extract.Extractor;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.io.Spaces;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;

/**
 * Streams running text in blocks that no sentence crosses: paragraphs, which blank lines separate,
 * and pieces of an overlong one. Joined, the blocks are the whole text, with {@code \n} line ends.
 */
public final class Paragraphs implements SentenceReader {
  /** The most characters in a block. */
  public static final int LONGEST_BLOCK = 100_000;

  /** Where to cut an overlong paragraph, from the likeliest end of a sentence to the least. */
  private static final List<Pattern> CUTS =
      Stream.of("[.!?。！？][\"'”’」』)）]?\\h*\\n", "[。！？][”’」』）]?|[.!?] (?=\\p{Lu})", "\\n", "\\h")
          .map(Pattern::compile)
          .toList();

  private static final Pattern LINE = Pattern.compile("[^\\n]*+\\n|[^\\n]++");

  /** The end of a line that ends a sentence, rather than an initial, a title or an ordinal. */
  private static final Pattern ENDS_SENTENCE =
      Pattern.compile(
          "(?:[!?。！？؟]|(?<![\\d.]|(?:^|[\\s.])(?:\\p{L}|\\p{Lu}\\p{L}{1,2}|Prof|etc|vs))\\.|\\d{3}\\.)"
              + "[\"'”’»」』)）]?\\s*$");

  /** Where the user's lines count, these are spaces: a parallel file has no line end there. */
  private static final Pattern OTHER_LINE_END = Pattern.compile("[\\x85\\u2028\\u2029]");

  private final String file;
  private final Extractor parts;
  private final boolean keepsLines;
  private final StringBuilder pending = new StringBuilder();

  /** The lines of the file or of the current part, each with its end; a long one is in pieces. */
  private Supplier<@Nullable String> lines;

  /** Tells whether the input is live, and pauses. */
  private BooleanSupplier pauses = () -> false;

  /** The header of the next block, but for its paragraph. */
  private Header header;

  /** Where the next block begins in its document, in UTF-16 units and in code points. */
  private long offset;

  private long codePoints;
  private long line = 1;
  private boolean afterPart;
  private boolean inLine;
  private boolean inParagraph;
  private boolean startsParagraph = true;

  /** Where the pending paragraph ends, once the blank line after it has been read. */
  private int end = -1;

  /**
   * Streams plain text.
   *
   * @param keepsLines whether an overlong paragraph is cut only between lines, if it has several
   */
  Paragraphs(LineReader text, String documentId, boolean keepsLines) {
    this(text.name(), () -> null, documentId, keepsLines);
    this.lines = text::nextPiece;
    this.pauses = text::pauses;
  }

  /** Streams a text that is in memory. It keeps its own line ends, so offsets count in it. */
  public static SentenceReader of(String name, String documentId, String text, boolean keepsLines) {
    Paragraphs paragraphs = new Paragraphs(name, () -> null, documentId, keepsLines);
    paragraphs.lines = linesOf(text);
    return paragraphs;
  }

  private static Supplier<@Nullable String> linesOf(String text) {
    Matcher line = LINE.matcher(text);
    return () -> line.find() ? line.group() : null;
  }

  /** Streams the parts of a page or a table, with a blank line between them. */
  Paragraphs(String file, Extractor parts, String documentId) {
    this(file, parts, documentId, false);
  }

  private Paragraphs(String file, Extractor parts, String documentId, boolean keepsLines) {
    this.file = file;
    this.parts = parts;
    this.lines = () -> null;
    this.header = new Header(documentId, false, true, true, null, List.of());
    this.keepsLines = keepsLines;
  }

  /** Returns the next block as a passage, with the blank lines before it. The last may be blank. */
  @Override
  public @Nullable Sentence next() {
    while (end < 0 && pending.length() <= LONGEST_BLOCK) {
      String next = lines.get();
      if (next != null) {
        append(next);
        if (isCompleteAtPause(next)) {
          Sentence piece = take(pending.length());
          startsParagraph = false;
          return piece;
        }
      } else if (!pending.isEmpty()) {
        end = pending.length();
      } else if (!startPart()) {
        return null;
      }
    }
    if (end < 0) {
      Sentence piece = take(cut());
      startsParagraph &= Spaces.isBlank(piece.excerpt().text());
      return piece;
    }
    Sentence paragraph = take(end);
    end = -1;
    startsParagraph = true;
    return paragraph;
  }

  /** Tells whether a paragraph's sentences so far are whole, and its writer may wait for them. */
  private boolean isCompleteAtPause(String last) {
    return inParagraph
        && !inLine
        && pending.length() <= LONGEST_BLOCK
        && pauses.getAsBoolean()
        && (keepsLines || ENDS_SENTENCE.matcher(last).find());
  }

  private void append(String piece) {
    boolean blank = !inLine && Spaces.isBlank(piece);
    if (blank && inParagraph) {
      end = pending.length();
    }
    inParagraph = !blank;
    inLine = !piece.endsWith("\n");
    pending.append(keepsLines ? OTHER_LINE_END.matcher(piece).replaceAll(" ") : piece);
  }

  private boolean startPart() {
    Extractor.Part part = parts.next();
    if (part == null) {
      return false;
    }
    String text = (afterPart ? "\n" : "") + part.text();
    lines = linesOf(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    line = part.line() - (afterPart ? 1 : 0);
    if (part.recordId() != null) {
      header = new Header(part.recordId(), true, true, true, null, List.of());
      // The blank line before a record is no part of its text.
      offset = afterPart ? -1 : 0;
      codePoints = offset;
    }
    inParagraph = false;
    afterPart = true;
    return true;
  }

  private int cut() {
    int lineEnd = keepsLines ? pending.lastIndexOf("\n", LONGEST_BLOCK - 1) : -1;
    if (lineEnd >= 0) {
      return lineEnd + 1;
    }
    for (Pattern pattern : CUTS) {
      Matcher match = pattern.matcher(pending).region(LONGEST_BLOCK / 2, LONGEST_BLOCK);
      if (match.find()) {
        return match.end();
      }
    }
    return LONGEST_BLOCK - (Character.isLowSurrogate(pending.charAt(LONGEST_BLOCK)) ? 1 : 0);
  }

  private Sentence take(int length) {
    String text = pending.substring(0, length);
    pending.delete(0, length);
    boolean blank = Spaces.isBlank(text);
    boolean goesOn = end < 0 && !pending.isEmpty() && !Spaces.isSpace(pending.charAt(0));
    Sentence block =
        Sentence.of(file, line, List.of())
            .in(new Excerpt(text, 0, length, offset, codePoints, goesOn), false)
            .withHeader(header.starting(header.startsDocument() && !blank, startsParagraph));
    header = header.starting(header.startsDocument() && blank, true);
    offset += length;
    codePoints += text.codePointCount(0, length);
    line += text.chars().filter(c -> c == '\n').count();
    return block;
  }
}
