package org.yicun.internal.format.extract;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.parser.Tag;
import org.jsoup.parser.TagSet;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.LineReader;

/**
 * Reads the running text of a web page, with jsoup. Complete blocks are read and taken out of the
 * tree, so the page is never in memory whole.
 */
public final class HtmlText implements Extractor {
  private final StreamParser parser;
  private final Iterator<Element> ended;
  private final VisibleText text = new VisibleText();
  private boolean finished;

  /** Prepares to read. */
  public HtmlText(LineReader lines) {
    this.parser = new StreamParser(newParser().setTrackPosition(true)).parse(lines.asReader(), "");
    this.ended = parser.iterator();
  }

  /** Any element may close itself, as in XHTML. In HTML, {@code <title/>} would never end. */
  static Parser newParser() {
    return Parser.htmlParser().tagSet(TagSet.Html().onNewTag(tag -> tag.set(Tag.SelfClose)));
  }

  @Override
  public @Nullable Part next() {
    Part part = text.poll();
    while (part == null && !finished) {
      if (ended.hasNext()) {
        // Misnested tags can end an element too early, but what stands before it is complete,
        // unless it is a table: stray text is moved out to there.
        Element element = ended.next();
        Element before = element.nameIs("table") ? null : element.previousElementSibling();
        if (before != null && VisibleText.isBlock(before)) {
          readThrough(before);
        }
      } else {
        parser.document().filter(text);
        text.endBlock();
        finished = true;
      }
      part = text.poll();
    }
    return part;
  }

  private void readThrough(Element element) {
    List<Element> path = new ArrayList<>();
    for (Element at = element; !parser.document().equals(at); at = at.parent()) {
      if (at == null || (!path.isEmpty() && VisibleText.isHidden(at))) {
        return;
      }
      path.add(at);
    }
    Element parent = parser.document();
    for (int i = path.size() - 1; i >= 0; i--) {
      Element child = path.get(i);
      readChildren(parent, child.siblingIndex() + (i == 0 ? 1 : 0));
      if (VisibleText.isBlock(child)) {
        text.endBlock();
      }
      parent = child;
    }
  }

  /** Reads an element's first children, and removes them. */
  private void readChildren(Element parent, int count) {
    if (count > 0) {
      List<Node> children = parent.childNodes();
      children.subList(0, count).forEach(child -> child.filter(text));
      parent.empty().appendChildren(children.subList(count, children.size()));
    }
  }
}
