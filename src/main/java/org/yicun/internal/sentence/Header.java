package org.yicun.internal.sentence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a sentence stands in its corpus.
 *
 * @param document the ID of its document, or empty
 * @param isRecord whether that document is a record of a table, whose ID starts its sentences' IDs
 * @param startsDocument whether it is marked as the first of its document
 * @param startsParagraph whether it is marked as the first of a paragraph
 * @param id its own ID, or null
 * @param comments the lines of comment that a file had before it, to be written as they are
 */
public record Header(
    String document,
    boolean isRecord,
    boolean startsDocument,
    boolean startsParagraph,
    @Nullable String id,
    List<String> comments) {
  /** The header of a sentence that stands alone. */
  public static final Header NONE = new Header("", false, false, false, null, List.of());

  /** Returns this header with other marks of what starts here. */
  public Header starting(boolean newDocument, boolean newParagraph) {
    return new Header(document, isRecord, newDocument, newParagraph, id, comments);
  }

  /** Returns this header with another sentence ID. */
  public Header withId(@Nullable String other) {
    return new Header(document, isRecord, startsDocument, startsParagraph, other, comments);
  }

  /** Returns this header with other comments. */
  public Header withComments(List<String> lines) {
    return new Header(document, isRecord, startsDocument, startsParagraph, id, List.copyOf(lines));
  }
}
