package org.yicun.internal.search;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Terminal;

/** A place in the text of a request. It passes over white space and comments. */
final class RequestScanner {
  private static final Pattern NEXT_TOKEN = Pattern.compile("[\\p{L}\\p{N}_]+|.");

  /** The characters of a line that an error shows on each side of its place. */
  private static final int SHOWN = 70;

  private final String what;
  private final String text;
  private int at;
  private int endOfToken;

  /** Starts at the first token of a text, which messages call by a name such as "the request". */
  RequestScanner(String what, String text) {
    this.what = what;
    this.text = text;
    moveTo(0);
  }

  private void moveTo(int end) {
    endOfToken = end;
    at = end;
    for (boolean inComment = false; at < text.length(); at++) {
      char next = text.charAt(at);
      inComment = next == '%' || (inComment && next != '\n');
      if (!inComment && !Character.isWhitespace(next) && !Character.isSpaceChar(next)) {
        break;
      }
    }
  }

  /** Returns the offset of the next token. */
  int place() {
    return at;
  }

  boolean isAtEnd() {
    return at == text.length();
  }

  /** Tells whether the next token is on a later line than the last one. */
  boolean isOnNewLine() {
    return text.lastIndexOf('\n', at) >= endOfToken;
  }

  /** Returns what has been taken since a place. */
  String since(int place) {
    return text.substring(place, endOfToken);
  }

  boolean sees(String symbol) {
    return text.startsWith(symbol, at);
  }

  boolean sees(Pattern token) {
    return token.matcher(text).region(at, text.length()).lookingAt();
  }

  /** Takes a symbol if it comes next. */
  boolean takes(String symbol) {
    boolean found = sees(symbol);
    if (found) {
      moveTo(at + symbol.length());
    }
    return found;
  }

  void take(String symbol) {
    if (!takes(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  /** Takes a token that must come next, and which an error would describe so. */
  String take(Pattern token, String description) {
    Matcher match = token.matcher(text).region(at, text.length());
    if (!match.lookingAt()) {
      throw expected(description);
    }
    moveTo(match.end());
    return match.group();
  }

  /**
   * Takes an opening, and returns the text from there to the next closing mark that no backslash
   * precedes. The backslashes stay.
   */
  String takeQuoted(String opening, char closing) {
    int start = at + opening.length();
    for (int end = start; end < text.length(); end += text.charAt(end) == '\\' ? 2 : 1) {
      if (text.charAt(end) == closing) {
        moveTo(end + 1);
        return text.substring(start, end);
      }
    }
    throw error(at, "no " + closing + " closes this");
  }

  /** Tells whether nothing stands between the last token and the next. */
  boolean touches() {
    return at == endOfToken;
  }

  YicunException expected(String description) {
    Matcher next = NEXT_TOKEN.matcher(text).region(at, text.length());
    String found = next.lookingAt() ? Failures.quote(next.group()) : "the end";
    return error(at, "expected " + description + ", found " + found);
  }

  /** Returns the error for a part of Grew's language that Yicun lacks. */
  YicunException unsupported(int place, String construct) {
    return error(place, "Yicun does not support Grew's " + construct);
  }

  /** Returns an error that shows its line, with a mark under the place. */
  YicunException error(int place, String cause) {
    int start = text.lastIndexOf('\n', place - 1) + 1;
    int end = text.indexOf('\n', place) < 0 ? text.length() : text.indexOf('\n', place);
    String before = Terminal.printable(text.substring(Math.max(start, place - SHOWN), place));
    String after = Terminal.printable(text.substring(place, Math.min(end, place + SHOWN)));
    return new YicunException(
        "%s, line %s, column %s: %s\n  %s%s\n  %s^"
            .formatted(
                what,
                text.substring(0, start).chars().filter(c -> c == '\n').count() + 1,
                text.codePointCount(start, place) + 1,
                cause,
                before,
                after,
                " ".repeat(Terminal.width(before))));
  }
}
