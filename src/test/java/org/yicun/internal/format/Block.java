package org.yicun.internal.format;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;

/** What the tests compare of a passage. It has its document's ID only if it starts the document. */
record Block(String text, long line, boolean startsParagraph, String documentId) {
  static List<Block> readAll(Source source) {
    return Stream.generate(source.paragraphs()::next)
        .takeWhile(Objects::nonNull)
        .map(Block::of)
        .toList();
  }

  private static Block of(Sentence passage) {
    Header header = passage.header();
    return new Block(
        passage.excerpt().text(),
        passage.line(),
        header.startsParagraph(),
        header.startsDocument() ? header.document() : null);
  }
}
