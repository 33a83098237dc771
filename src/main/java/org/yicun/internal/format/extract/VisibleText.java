package org.yicun.internal.format.extract;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.format.extract.Extractor.Part;
import org.yicun.internal.io.Spaces;

/** Collects the running text of HTML nodes as a browser lays it out, a part for each block. */
final class VisibleText implements NodeFilter {
  private static final Set<String> BLOCKS =
      setOf(
          "address article aside blockquote button caption center dd details dialog dir div dl dt"
              + " fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend"
              + " li main menu nav ol p pre section summary table td th tr ul");

  /** Code, the readings over ruby text, controls, and what a browser does not show. */
  private static final Set<String> NOT_TEXT =
      setOf(
          "head title script style pre xmp template noscript noframes noembed iframe object svg"
              + " canvas audio video select datalist textarea rt rp annotation");

  private static final Pattern HIDING_STYLE = Pattern.compile("(?i)display\\s*:\\s*none");
  private static final char SOFT_HYPHEN = 0xAD;

  /** Starts a section that is text in XHTML, and that a parser of HTML takes for a comment. */
  private static final String CDATA = "[CDATA[";

  private final Deque<Part> ready = new ArrayDeque<>();
  private final StringBuilder block = new StringBuilder();
  private long line;

  /** The white space since the last character: a line break, else a space, else 0. */
  private char gap;

  /** Where in the block the open superscript or subscript starts, or -1. */
  private int scriptStart = -1;

  private static Set<String> setOf(String names) {
    return Set.of(names.split(" "));
  }

  static boolean isBlock(Element element) {
    return isBlock(element.normalName());
  }

  static boolean isBlock(String name) {
    return BLOCKS.contains(name);
  }

  /** Tells whether the content of every element with a name is left out. */
  static boolean isNotText(String name) {
    return NOT_TEXT.contains(name);
  }

  static boolean isHidden(Element element) {
    return isNotText(element.normalName())
        || element.hasAttr("hidden")
        || HIDING_STYLE.matcher(element.attr("style")).find();
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode text) {
      append(text.getWholeText(), text);
    } else if (node instanceof Comment comment && comment.getData().startsWith(CDATA)) {
      append(comment.getData().substring(CDATA.length()).replaceFirst("]]$", ""), comment);
    } else if (node instanceof Element element) {
      if (isBlock(element)) {
        endBlock();
      } else if (element.nameIs("br") && !block.isEmpty()) {
        block.append('\n');
      } else if (isScript(element) && !isHidden(element)) {
        scriptStart = block.length();
      }
      return isHidden(element) ? FilterResult.SKIP_ENTIRELY : FilterResult.CONTINUE;
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element && isBlock(element)) {
      endBlock();
    } else if (node instanceof Element element && isScript(element) && scriptStart >= 0) {
      Superscripts.mark(block, scriptStart, element.nameIs("sup"));
      scriptStart = -1;
    }
    return FilterResult.CONTINUE;
  }

  private static boolean isScript(Element element) {
    return element.nameIs("sup") || element.nameIs("sub");
  }

  private void append(String text, Node node) {
    long at = Math.max(1, node.sourceRange().start().lineNumber());
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == '\n') {
        gap = '\n';
        at++;
      } else if (character <= ' ') {
        gap = gap == 0 ? ' ' : gap;
      } else if (character != SOFT_HYPHEN) {
        if (block.isEmpty()) {
          line = at;
        } else if (gap != 0 && isSpaceBetween(block.charAt(block.length() - 1), character)) {
          block.append(' ');
        }
        block.append(character);
        gap = 0;
      }
    }
  }

  /** A line break in the source is a space, except within Chinese or Japanese. */
  private boolean isSpaceBetween(char before, char after) {
    return before != '\n' && !(gap == '\n' && isWide(before) && isWide(after));
  }

  private static boolean isWide(char character) {
    return (character >= 0x3000 && character <= 0x9FFF)
        || (character >= 0xFF00 && character <= 0xFF9F);
  }

  void endBlock() {
    String text = block.toString();
    if (!Spaces.isBlank(text)) {
      ready.add(new Part(text.stripTrailing(), line, null));
    }
    block.setLength(0);
    scriptStart = -1;
  }

  /** Returns the next block that has ended, or null. */
  @Nullable Part poll() {
    return ready.poll();
  }
}
