package org.yicun.internal.text.segmenter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.text.kuromoji.JapaneseAnalyser;

/** What holds of every splitter on any text, checked against the JDK's Unicode patterns. */
class TextSplitterTest {
  private static final List<TextSplitter> SPLITTERS =
      List.of(
          (SegmenterModel) new Models("en").load(ModelKind.SEGMENTER),
          (SegmenterModel) new Models("zh").load(ModelKind.SEGMENTER),
          JapaneseAnalyser.load());

  private static final List<String> PIECES =
      List.of(
          "The",
          "dog",
          "can't",
          "U.S.",
          "Prof.",
          "C.",
          "[4]",
          "\n1.",
          "\n•",
          "\n- ",
          "..",
          "<",
          "=",
          "'",
          ":",
          "♪",
          "です",
          ".",
          "!",
          "?",
          ",",
          "\"",
          "“",
          "”",
          "(",
          ")",
          "3",
          "1,000.5",
          "www.",
          "http://a.b/c",
          "a@b.c",
          "她",
          "苹果",
          "。",
          "，",
          "「",
          "」",
          "りんご",
          "ｶﾞ",
          "か\u3099",
          "𠮷",
          "𝒜",
          "e\u0301",
          "葛\uDB40\uDD00",
          "1\uFE0F\u20E3",
          "❤\uFE0F",
          "👍🏽",
          "👩\u200D👩\u200D👧",
          "🇯🇵",
          "\u1112\u1161\u11AB",
          "\uFEFF",
          "\0",
          " ",
          " ",
          " ",
          "\t",
          "\n",
          "\r\n",
          "\u00A0",
          "\u3000",
          "\u2028",
          "\u0085");

  private static final String SPACE = "[\\p{IsWhite_Space}]";

  private static String randomText(long seed, int pieces) {
    return new Random(seed)
        .ints(pieces, 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static List<Span> zones(String text) {
    return Zones.of(text, new Span(0, text.length()), new BitSet());
  }

  private static List<String> sentences(TextSplitter splitter, String text) {
    return zones(text).stream()
        .flatMap(zone -> splitter.sentences(text, splitter.tokens(text, zone)).stream())
        .map(sentence -> sentence.of(text))
        .toList();
  }

  @Property(tries = 200, seed = "1")
  void tokensAndSentencesDivideTheTextBetweenGraphemes(
      @ForAll long seed, @ForAll @IntRange(max = 60) int pieces) {
    String text = randomText(seed, pieces);
    Set<Integer> graphemeEnds =
        Pattern.compile("\\X")
            .matcher(text)
            .results()
            .map(match -> match.end())
            .collect(Collectors.toSet());
    for (TextSplitter splitter : SPLITTERS) {
      List<Span> tokens =
          zones(text).stream().flatMap(zone -> splitter.tokens(text, zone).stream()).toList();
      assertThat(tokens)
          .allMatch(token -> token.begin() < token.end() && graphemeEnds.contains(token.end()));
      assertThat(tokens.stream().map(token -> token.form(text)).collect(Collectors.joining()))
          .isEqualTo(text.replaceAll(SPACE, ""));
      assertThat(String.join("", sentences(splitter, text)).replaceAll(SPACE, ""))
          .isEqualTo(text.replaceAll(SPACE, ""));
    }
  }

  @Property(tries = 60, seed = "2")
  void paragraphDoesNotDependOnItsNeighbours(@ForAll long seed) {
    String first = randomText(seed, 20);
    String second = randomText(seed + 1, 20);
    String blankLine =
        List.of("\n\n", "\r\n \t\r\n", "\r\r", "\n\u3000\u00A0\n", "\u2029")
            .get(Math.floorMod(seed, 5));
    for (TextSplitter splitter : SPLITTERS) {
      assertThat(sentences(splitter, first + blankLine + second))
          .isEqualTo(
              Stream.of(first, second)
                  .flatMap(text -> sentences(splitter, text).stream())
                  .toList());
    }
  }

  @Test
  void oneLineEndOfTwoCharactersIsNoBlankLine() {
    assertThat(zones(" a\r\nb\n")).containsExactly(new Span(1, 5));
  }

  @Test
  void cutInsideGraphemeMovesToItsEnd() {
    BitSet cuts = new BitSet();
    cuts.set(1);
    assertThat(Zones.of("𠮷野", new Span(0, 3), cuts))
        .containsExactly(new Span(0, 2), new Span(2, 3));
  }

  @Test
  void endlessSentenceIsCut() {
    String text = "and の ".repeat(1300);
    for (TextSplitter splitter : SPLITTERS) {
      List<Span> tokens = splitter.tokens(text, zones(text).get(0));
      List<Long> lengths =
          splitter.sentences(text, tokens).stream()
              .map(
                  s ->
                      tokens.stream()
                          .filter(t -> t.begin() >= s.begin() && t.end() <= s.end())
                          .count())
              .toList();
      assertThat(lengths).allMatch(length -> length <= TextSplitter.LONGEST_SENTENCE);
      assertThat(lengths.stream().mapToLong(Long::longValue).sum()).isEqualTo(tokens.size());
    }
  }

  @Test
  void paragraphOfManyWindowsIsCutLikeItsParts() {
    String sentence = "The teacher doesn't like the old window, so she paints it.";
    assertThat(sentences(SPLITTERS.get(0), (sentence + " ").repeat(300)))
        .isEqualTo(Collections.nCopies(300, sentence));
  }

  @Test
  void labellerThatAlwaysCutsOffTheFirstItemNeedsFewWindows() {
    int[] windows = {0};
    SpanStates.starts(
        10_000,
        1000,
        (from, to) -> {
          windows[0]++;
          return IntStream.concat(SpanStates.of(1, 0), SpanStates.of(to - from - 1, 0)).toArray();
        });
    assertThat(windows[0]).isLessThanOrEqualTo(20);
  }

  @Test
  void endlessTokenIsCut() {
    String text = "7".repeat(Tokenizer.LONGEST_TOKEN + 100);
    assertThat(SPLITTERS.get(0).tokens(text, zones(text).get(0)))
        .extracting(token -> token.end() - token.begin())
        .containsExactly(Tokenizer.LONGEST_TOKEN, 100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(see https://example.org/a_(b)?x=1&y=2).|https://example.org/a_(b)?x=1&y=2",
        "请看www.example.org/a。|www.example.org/a",
        "Write to j.doe+x@mail.example.org.|j.doe+x@mail.example.org",
        "花了 1,250.50 元|1,250.50",
        "有2000，300人|，",
        "so good👍🏽thanks|👍🏽",
        "wait—what|—"
      })
  void rulesSettleTheSameTokenInEveryLanguage(String text, String token) {
    for (TextSplitter splitter : SPLITTERS) {
      assertThat(splitter.tokens(text, zones(text).get(0)))
          .extracting(span -> span.of(text))
          .contains(token);
    }
  }

  @Test
  void wrappedLinesAreOneSentence() {
    String text =
        "The committee met on Tuesday and heard from\nMary Smith, who had come all the way from\nLondon.";
    assertThat(sentences(SPLITTERS.get(0), text)).containsExactly(text);
  }

  @Test
  void shortLineEndsSentenceWhereMostLinesDo() {
    List<String> lines = List.of("今日は朝からずっと雨が降っていて寒かった。", "買い物の予定", "明日は晴れる。", "楽しみだ。");
    assertThat(sentences(SPLITTERS.get(2), String.join("\n", lines))).isEqualTo(lines);
  }
}
