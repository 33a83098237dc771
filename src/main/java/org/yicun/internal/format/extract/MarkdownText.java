package org.yicun.internal.format.extract;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Document;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;

/**
 * Reads the running text of Markdown, with commonmark-java. Each block goes through HTML, since it
 * may hold HTML itself. The library cannot stream, so a long file is parsed in chunks.
 */
public final class MarkdownText implements Extractor {
  private static final int CHUNK_LENGTH = 1 << 20;
  private static final int DEEPEST = 100;
  private static final int MOST_FRONT_MATTER_LINES = 200;

  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), StrikethroughExtension.create());

  /** The boxes of task lists, and the marks of GitHub's alerts. */
  private static final Pattern MARKS = Pattern.compile("^\\[[ xX]] |^\\[![A-Z]+]\\s*");

  /** A tag's slash if it is an end tag, its name, and its attributes. */
  private static final Pattern TAG = Pattern.compile("(?s)<(/?)([a-zA-Z][\\w-]*+)(.*)>");

  /** A bare tag that starts a line of prose, where CommonMark would start a block of HTML. */
  private static final Pattern TAG_BEFORE_PROSE =
      Pattern.compile("^([\\s>*+\\d.-]*+)<([a-z]++)>(?: |(?=[,.:]))(?=[^;{}=]++$)");

  /** The blocks of HTML that no blank line ends. */
  private static final Pattern OPEN_ENDED =
      Pattern.compile("(?i)\\s*+<(!--|(?:script|style|pre|textarea)\\b)");

  /** CommonMark leaves bold text alone if it ends in punctuation that a letter follows. */
  private static final Pattern BOLD_WITHOUT_SPACES =
      Pattern.compile("\\*\\*([^*]*[\\u3000-\\u9FFF\\uFF00-\\uFF9F][^*]*)\\*\\*");

  private final Parser parser =
      Parser.builder()
          .extensions(EXTENSIONS)
          .extensions(List.of(FootnotesExtension.create()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS)
          .maxOpenBlockParsers(DEEPEST)
          .maxInlineNesting(DEEPEST)
          .build();
  private final HtmlRenderer html = HtmlRenderer.builder().extensions(EXTENSIONS).build();
  private final VisibleText text = new VisibleText();
  private final LineReader lines;
  private final Consumer<String> warnings;
  private final StringBuilder unparsed = new StringBuilder();
  private long unparsedLine;
  private long chunkLine;
  private long blockLine;
  private @Nullable Node block;
  private boolean finished;

  /** Prepares to read, and passes over the front matter. */
  public MarkdownText(LineReader lines, Consumer<String> warnings) {
    this.lines = lines;
    this.warnings = warnings;
    for (int i = frontMatterLines(lines.peek(MOST_FRONT_MATTER_LINES, line -> true)); i > 0; i--) {
      lines.next();
    }
    this.unparsedLine = lines.lineNumber() + 1;
  }

  /** Counts the lines of settings in YAML or TOML at the top of a file, with their rules. */
  private static int frontMatterLines(List<String> start) {
    if (start.size() > 2
        && start.get(0).matches("(---|\\+\\+\\+)\\s*")
        && start.get(1).matches("[\\w-]+ *[:=].*")) {
      for (int i = 2; i < start.size(); i++) {
        if (start.get(i).matches("(---|\\+\\+\\+|\\.\\.\\.)\\s*")) {
          return i + 1;
        }
      }
    }
    return 0;
  }

  @Override
  public @Nullable Part next() {
    Part part = text.poll();
    while (part == null && (block != null || !finished)) {
      if (block == null) {
        parseChunk();
      } else {
        List<SourceSpan> spans = block.getSourceSpans();
        blockLine = spans.isEmpty() ? blockLine : chunkLine + spans.get(0).getLineIndex();
        Node next = block.getNext();
        read(block);
        block = next;
      }
      part = text.poll();
    }
    if (part == null) {
      return null;
    }
    String plain = MARKS.matcher(part.text()).replaceAll("");
    return new Part(BOLD_WITHOUT_SPACES.matcher(plain).replaceAll("$1"), blockLine, null);
  }

  private void read(Node topBlock) {
    Node document = new Document();
    document.appendChild(topBlock);
    simplify(document);
    Jsoup.parse("<body>" + html.render(document), HtmlText.newParser()).filter(text);
    text.endBlock();
  }

  /** Takes out footnote marks and named tags, and leaves each footnote where it stands. */
  private void simplify(Node parent) {
    Set<String> closed = new HashSet<>();
    for (Node node = parent.getLastChild(), before; node != null; node = before) {
      before = node.getPrevious();
      simplify(node);
      if (node instanceof FootnoteDefinition) {
        while (node.getFirstChild() != null) {
          node.insertBefore(node.getFirstChild());
        }
        node.unlink();
      } else if (node instanceof FootnoteReference
          || (node instanceof HtmlInline tag && isOnlyNamed(tag, closed))) {
        node.unlink();
      } else if (node instanceof HtmlBlock markup) {
        warnIfNeverClosed(markup.getLiteral());
      }
    }
  }

  /**
   * Tells whether a sentence only speaks of a tag that would hide or cut off the rest.
   *
   * @param closed the names of the end tags that follow; an end tag adds its own
   */
  private static boolean isOnlyNamed(HtmlInline inline, Set<String> closed) {
    Matcher tag = TAG.matcher(inline.getLiteral());
    if (!tag.matches()) {
      return false;
    }
    String name = tag.group(2).toLowerCase(Locale.ROOT);
    boolean hides = VisibleText.isNotText(name) || name.equals("plaintext");
    boolean standsAlone =
        tag.group(3).isEmpty()
            && inline.getNext() instanceof Text after
            && after.getLiteral().matches("(?s)[ ,.;:].*");
    if (!tag.group(1).isEmpty()) {
      closed.add(name);
      return false;
    }
    return hides
        ? standsAlone || !closed.contains(name)
        : standsAlone && VisibleText.isBlock(name) && !closed.contains(name);
  }

  private void warnIfNeverClosed(String markup) {
    Matcher start = OPEN_ENDED.matcher(markup);
    if (start.lookingAt()) {
      String name = start.group(1).toLowerCase(Locale.ROOT);
      String end = name.equals("!--") ? "-->" : "</" + name + ">";
      if (!markup.toLowerCase(Locale.ROOT).contains(end)) {
        warnings.accept(
            "%s:%d: <%s has no %s, so the text after it is left out"
                .formatted(lines.name(), blockLine, name, end));
      }
    }
  }

  private static String withoutTagBeforeProse(String line) {
    Matcher tag = TAG_BEFORE_PROSE.matcher(line);
    return tag.lookingAt()
            && VisibleText.isNotText(tag.group(2))
            && !line.contains("</" + tag.group(2) + ">")
        ? tag.group(1) + line.substring(tag.end())
        : line;
  }

  /** Parses some more lines. Their last block may go on, so it waits for the next chunk. */
  private void parseChunk() {
    if (unparsed.length() > LineReader.MAX_LINE_LENGTH) {
      throw Failures.at(
          lines.name(),
          unparsedLine,
          "the block is over the limit of %d characters%s"
              .formatted(LineReader.MAX_LINE_LENGTH, Failures.IF_TEXT));
    }
    int wanted = 2 * unparsed.length() + CHUNK_LENGTH;
    while (!finished && unparsed.length() < wanted) {
      String line = lines.next();
      finished = line == null;
      unparsed.append(line == null ? "" : withoutTagBeforeProse(line)).append('\n');
    }
    Node chunk = parser.parse(unparsed.toString());
    chunkLine = unparsedLine;
    Node last = chunk.getLastChild();
    if (!finished && last != null && !last.getSourceSpans().isEmpty()) {
      SourceSpan start = last.getSourceSpans().get(0);
      unparsed.delete(0, start.getInputIndex() - start.getColumnIndex());
      unparsedLine += start.getLineIndex();
      last.unlink();
    } else {
      unparsed.setLength(0);
      unparsedLine = lines.lineNumber() + 1;
    }
    block = chunk.getFirstChild();
  }
}
