package org.yicun.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.testing.JsonValue;

class TextRangesTest {
  @Test
  void wordThatIsBrokenOverTwoLinesSpansBothParts() {
    String text = "🐦 exam-\nple could-\nn't do";
    List<SurfaceToken> tokens =
        List.of(
            new SurfaceToken(3, 12, "example", 1, true),
            new SurfaceToken(13, 23, "couldn't", 2, true),
            new SurfaceToken(24, 26, "do", 1, true));
    List<Word> words =
        Stream.of("example", "could", "n't", "do").map(form -> Word.of(form, null, null)).toList();
    Sentence sentence = new Sentence("", 0, tokens, words).in(Excerpt.of(text).at(3, 26), true);

    JsonValue json = JsonValue.of(Format.JSONL.toText(sentence));
    assertThat(json.sliceOf(text)).isEqualTo(json.text("text")).isEqualTo(text.substring(3));
    assertThat(json.list("words"))
        .map(word -> word.sliceOf(text))
        .containsExactly("exam-\nple", "could-\nn't", "could-\nn't", "do");
  }
}
