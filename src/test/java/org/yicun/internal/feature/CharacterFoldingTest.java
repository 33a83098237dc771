package org.yicun.internal.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.data.Word;
import org.yicun.internal.modelfile.ModelFile;

class CharacterFoldingTest {
  private static final CharacterFolding FOLDING = CharacterFolding.learn(Stream.of("这个问题很难"));

  @ParameterizedTest
  @CsvSource({"妳在說甚麼,你在说什么", "牠看著門,它看着门", "著名的畫,著名的画", "「帳戶」,“账户”", "𠮷a們,𠮷a们"})
  void bothScriptsFoldToOneText(String traditional, String simplified) {
    assertThat(FOLDING.fold(traditional))
        .isEqualTo(FOLDING.fold(simplified))
        .hasSameSizeAs(traditional);
  }

  @Test
  void foldingTwiceChangesNothingMore() {
    for (char c = 0; c < Character.MAX_VALUE; c++) {
      assertThat(FOLDING.fold(FOLDING.fold(c))).isEqualTo(FOLDING.fold(c));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"這個問題很難", "国会の会議は来週、学校で行う", "The word 这 means this", ""})
  void otherTrainingTextGetsNoFolding(String text) {
    assertThat(CharacterFolding.learn(Stream.of(text))).isSameAs(CharacterFolding.SPELLING);
  }

  @Test
  void storedClassesGiveBothScriptsTheSameAttributes() {
    WordClasses learned = WordClasses.learn(List.of(List.of(Word.of("问题", "NOUN", "n"))), null);
    WordClasses read =
        WordClasses.read(ModelFile.open("m", ModelFile.encode("k", learned::write)).content());
    EncodedWords words =
        new WordEncoder(read, Set.of(Attribute.values()))
            .encode(Stream.of("「問題」", "“问题”").map(form -> Word.of(form, "X")).toList());
    for (Attribute attribute : Attribute.values()) {
      assertThat(words.get(1, attribute)).as("%s", attribute).isEqualTo(words.get(2, attribute));
    }
  }
}
