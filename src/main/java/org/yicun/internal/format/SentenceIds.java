package org.yicun.internal.format;

import java.util.OptionalInt;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;

/**
 * Numbers the sentences of running text in their order: through an output, or under each record's
 * ID. The numbers go on where an ID comes again, so no two sentences of an output get the same ID.
 */
public final class SentenceIds {
  private final RecordCounts records;
  private long outsideRecords;
  private long inRecords;

  /** Starts an output. */
  public SentenceIds() {
    this(RecordCounts.MOST_SLOTS);
  }

  SentenceIds(int mostSlots) {
    this.records = new RecordCounts(mostSlots);
  }

  /** Returns an ID as comments have it, with an underscore for any white space. */
  public static String spell(String id) {
    return id.strip().replaceAll("[\\h\\v]+", "_");
  }

  /** Returns what the IDs of a record's sentences start with. UD reserves the slash. */
  public static String prefix(String recordId) {
    return spell(recordId).replace('/', '_') + "-";
  }

  /** Returns the next sentence with an ID. One that it has already stays. */
  public Sentence add(Sentence sentence) {
    Header header = sentence.header();
    String id =
        header.isRecord() ? next(prefix(header.document())) : Long.toString(++outsideRecords);
    return header.id() == null ? sentence.withHeader(header.withId(id)) : sentence;
  }

  private String next(String prefix) {
    inRecords++;
    OptionalInt number = records.next(prefix);
    return prefix + (number.isPresent() ? number.getAsInt() : inRecords);
  }
}
