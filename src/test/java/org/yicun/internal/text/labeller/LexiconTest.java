package org.yicun.internal.text.labeller;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LexiconTest {
  private static List<Lexicon.Entry> text(int word, String tags) {
    return tags.chars().mapToObj(tag -> new Lexicon.Entry(word, Character.toString(tag))).toList();
  }

  @Test
  void wordsWithTheSameUsualTagsShareTheirClass() {
    Lexicon lexicon =
        Lexicon.learn(List.of(text(1, "NV"), text(2, "VVN"), text(3, "N"), text(4, "NNNNNNNNNV")));
    assertThat(lexicon.classOf(1)).isEqualTo(lexicon.classOf(2)).isNotEqualTo(lexicon.classOf(3));
    assertThat(lexicon.classOf(4)).isEqualTo(lexicon.classOf(3)).isNotEqualTo(Lexicon.UNKNOWN);
    assertThat(lexicon.classOf(5)).isEqualTo(Lexicon.UNKNOWN);
  }

  @Property(tries = 30, seed = "1")
  void heldOutLexiconLacksItsOwnTextAndLittleElse(@ForAll @IntRange(min = 1, max = 45) int size) {
    List<Lexicon> lexicons =
        Lexicon.heldOut(IntStream.range(0, size).mapToObj(i -> text(i, "N")).toList());
    assertThat(lexicons).hasSize(size);
    for (int i = 0; i < size; i++) {
      Lexicon lexicon = lexicons.get(i);
      assertThat(IntStream.range(0, size).filter(word -> lexicon.classOf(word) == Lexicon.UNKNOWN))
          .contains(i)
          .hasSizeLessThanOrEqualTo(size / 10 + 1);
    }
  }

  @Test
  void onlyTheMostFrequentWordsJoinThoseThatMustStay() {
    List<List<Lexicon.Entry>> texts = List.of(text(1, "N"), text(2, "NN"), text(3, "VVV"));
    assertThat(Lexicon.mostFrequent(texts, t -> t == 0, 2))
        .containsExactly(texts.get(0), List.of(), texts.get(2));
  }
}
