package org.yicun.internal.format;

import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;

/**
 * Where a sentence stands in an output.
 *
 * @param sentence its number in the output, from 1
 * @param paragraph the number of its paragraph in its document, from 1
 * @param words the words of its document before it
 * @param offset the code points before it, in a text that has each sentence of the document on a
 *     line of its own
 */
record OutputPosition(long sentence, long paragraph, long words, long offset) {
  static final OutputPosition FIRST = new OutputPosition(1, 1, 0, 0);

  /** Returns the position of the sentence after the one that stands here. */
  OutputPosition next(Sentence here, Sentence next) {
    Header header = next.header();
    if (header.startsDocument() || !header.document().equals(here.header().document())) {
      return new OutputPosition(sentence + 1, 1, 0, 0);
    }
    long length = 1;
    for (int i = 0; i < here.tokens().size(); i++) {
      SurfaceToken token = here.tokens().get(i);
      length += token.form().codePointCount(0, token.form().length());
      length += token.spaceAfter() && i + 1 < here.tokens().size() ? 1 : 0;
    }
    return new OutputPosition(
        sentence + 1,
        paragraph + (header.startsParagraph() ? 1 : 0),
        words + here.size(),
        offset + length);
  }

  /** Returns the ID of the sentence that stands here, or else its number. */
  String id(Sentence here) {
    String id = here.header().id();
    return id == null ? Long.toString(sentence) : id;
  }
}
