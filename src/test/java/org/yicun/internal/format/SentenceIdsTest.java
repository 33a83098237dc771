package org.yicun.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;

/** UD's validator takes no ID twice, and none with a slash. */
class SentenceIdsTest {
  private static List<String> idsOf(Stream<String> records, SentenceIds ids) {
    return records
        .map(id -> new Header(id, true, true, true, null, List.of()))
        .map(header -> ids.add(Sentence.of("a", 1, List.of()).withHeader(header)).header().id())
        .toList();
  }

  @Test
  void numbersGoOnWhereAnIdComesAgainInAnySpelling() {
    assertThat(idsOf(Stream.of("a", "x/y", "a", "x y", "a-1"), new SentenceIds()))
        .containsExactly("a-1", "x_y-1", "a-2", "x_y-2", "a-1-1");
  }

  @Test
  void eachNewIdStartsFromOne() {
    assertThat(idsOf(IntStream.range(0, 20_000).mapToObj(Integer::toString), new SentenceIds()))
        .allMatch(id -> id.endsWith("-1"));
  }

  @Test
  void idsStayUniqueWhenThereIsNoRoomToCount() {
    Stream<String> records = new Random(1).ints(2000, 0, 100).mapToObj(Integer::toString);
    assertThat(idsOf(records, new SentenceIds(16))).doesNotHaveDuplicates();
  }
}
