package org.yicun.internal.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Phrase;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.io.Spaces;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Brackets;

/**
 * Reads trees in the Penn Treebank's brackets, laid out in any way. It drops function tags, empty
 * elements, the phrases that hold nothing else, and the top node if that has no category. SGML
 * between the trees is skipped.
 */
final class BracketReader implements SentenceReader {
  private static final String EMPTY_ELEMENT = "-NONE-";

  private record Open(String label, int first) {}

  private final LineReader lines;
  private final long lastTitleLine;
  private String line = "";
  private int position;
  private long treeLine;

  /**
   * Where the last tree started that was not indented, as the rest of a tree cut short would be.
   */
  private long outerLine;

  private int outerColumn = Integer.MAX_VALUE;

  BracketReader(LineReader lines) {
    this.lines = lines;
    this.lastTitleLine = new BracketProbe(lines).lastTitleLine();
  }

  /** The Penn Treebank's own files start with a notice in lines of {@code *x*}. */
  static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("*x*");
  }

  static String withoutMarkup(String line) {
    return SgmlLines.strip(line, inner -> inner.startsWith("(") && inner.lastIndexOf('(') > 0);
  }

  @Override
  public @Nullable Sentence next() {
    while (skipSpace()) {
      String rest = line.charAt(position) == '<' ? withoutMarkup(line.substring(position)) : null;
      if (lines.lineNumber() <= lastTitleLine || (position == 0 && isComment(line))) {
        position = line.length();
      } else if (rest != null && !rest.startsWith("<")) {
        line = rest;
        position = 0;
      } else if (line.charAt(position) == '(') {
        Sentence sentence = readTree();
        if (sentence.size() > 0) {
          return sentence;
        }
      } else if (line.charAt(position) == ')' && treeLine > 0) {
        treeLine = outerLine;
        throw unbalanced("has a ')' too many, which shows on line " + lines.lineNumber());
      } else {
        throw lines.error(
            "expected a tree that starts with '(', found "
                + Failures.quote(line.substring(position))
                + Failures.IF_TEXT);
      }
    }
    return null;
  }

  private Sentence readTree() {
    treeLine = lines.lineNumber();
    if (position <= outerColumn) {
      outerLine = treeLine;
      outerColumn = position;
    }
    List<Word> words = new ArrayList<>();
    List<Phrase> phrases = new ArrayList<>();
    Deque<Open> open = new ArrayDeque<>();
    int brackets = 0;
    do {
      char next = peek();
      if (next == ')') {
        position++;
        close(open.pop(), words.size(), phrases);
      } else if (next != '(') {
        throw error("the word " + Failures.quote(token()) + " has no tag of its own");
      } else {
        ReaderLimits.checkTree(brackets++, open.size(), lines.name(), treeLine);
        position++;
        open(open, words);
      }
    } while (!open.isEmpty());
    return Sentence.of(lines.name(), treeLine, words)
        .withTree(Brackets.bottomUp(words.size(), phrases));
  }

  /** Reads what follows an opening bracket: a phrase's label, or a whole word with its tag. */
  private void open(Deque<Open> open, List<Word> words) {
    String label = token();
    String form = token();
    if (form.isEmpty()) {
      open.push(new Open(label, words.size() + 1));
      return;
    }
    if (peek() != ')') {
      throw unbalanced(
          "lacks a ')' after the word " + Failures.quote(form) + ", on line " + lines.lineNumber());
    }
    position++;
    if (!label.equalsIgnoreCase(EMPTY_ELEMENT)) {
      words.add(Word.of(Escapes.unescape(form), null, label.equals(Columns.BLANK) ? null : label));
    }
  }

  private static void close(Open phrase, int last, List<Phrase> phrases) {
    String label = phrase.label();
    int end = 0;
    while (end < label.length() && label.charAt(end) != '-' && label.charAt(end) != '=') {
      end++;
    }
    String category = label.substring(0, end);
    if (last >= phrase.first() && !Brackets.isTop(category)) {
      phrases.add(new Phrase(category, phrase.first(), last));
    }
  }

  /** Moves to the next character that is no space, and tells whether there is one. */
  private boolean skipSpace() {
    while (true) {
      while (position < line.length() && Character.isWhitespace(line.charAt(position))) {
        position++;
      }
      if (position < line.length()) {
        return true;
      }
      String next = lines.next();
      if (next == null) {
        return false;
      }
      line = Spaces.isBlank(next) ? "" : next;
      position = 0;
    }
  }

  private char peek() {
    if (!skipSpace()) {
      throw unbalanced("is never closed");
    }
    return line.charAt(position);
  }

  /** Reads a label or a word, which is empty before a bracket. */
  private String token() {
    peek();
    int start = position;
    while (position < line.length() && !isSeparator(line.charAt(position))) {
      position++;
    }
    return line.substring(start, position);
  }

  private static boolean isSeparator(char character) {
    return character == '(' || character == ')' || Character.isWhitespace(character);
  }

  private YicunException unbalanced(String cause) {
    return error("unbalanced brackets: the tree that starts here " + cause);
  }

  private YicunException error(String cause) {
    return Failures.at(lines.name(), treeLine, cause);
  }
}
