package org.yicun.internal.format;

import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;

/** Numbers the sentences of running text in their order: through an output, or in each record. */
public final class SentenceIds {
  private long count;
  private long inRecord;

  /** Returns an ID as comments have it, with an underscore for any white space. */
  public static String spell(String id) {
    return id.strip().replaceAll("[\\h\\v]+", "_");
  }

  /** Returns the next sentence with an ID. One that it has already stays. */
  public Sentence add(Sentence sentence) {
    Header header = sentence.header();
    inRecord = header.startsDocument() ? 1 : inRecord + 1;
    String id =
        header.isRecord() ? spell(header.document()) + "-" + inRecord : Long.toString(++count);
    return header.id() == null ? sentence.withHeader(header.withId(id)) : sentence;
  }
}
