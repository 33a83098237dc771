package org.yicun.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.yicun.testing.ToyText.process;
import static org.yicun.testing.ToyText.sentences;
import static org.yicun.testing.ToyText.tags;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.internal.text.kuromoji.JapaneseAnalyser;

class TextAnnotatorsTest {
  private static AnalysisEngine segmenter;
  private static AnalysisEngine tagger;
  private static AnalysisEngine kuromoji;

  @BeforeAll
  static void createEngines() throws UIMAException {
    segmenter = createEngine(Segmenter.class);
    tagger = createEngine(PosTagger.class);
    kuromoji = createEngine(KuromojiSegmenter.class);
  }

  @Test
  void englishGetsUposAndPennTags() throws UIMAException {
    JCas cas = process("EN-us", "John's dog doesn't bark.", segmenter, tagger);
    assertThat(tags(cas))
        .containsExactly(
            "John/PROPN/NNP 's/PART/POS dog/NOUN/NN does/AUX/VBZ n't/PART/RB bark/VERB/VB ./PUNCT/.");
    assertThat(cas.select(POS.class).map(pos -> pos.getType().getShortName()))
        .startsWith("POS_PROPN", "POS_PART", "POS_NOUN", "POS_AUX");
  }

  @Test
  void chineseHasUposInBothFields() throws UIMAException {
    JCas cas = process("zh", "她买了苹果和香蕉。", segmenter, tagger);
    assertThat(sentences(cas)).containsExactly("她 买 了 苹果 和 香蕉 。");
    assertThat(tags(cas).get(0)).contains("买/VERB/VERB", "苹果/NOUN/NOUN 和/CCONJ/CCONJ 香蕉/NOUN/NOUN");
    assertThat(cas.select(POS.class).get(4).getType().getShortName()).isEqualTo("POS_CONJ");
  }

  @Test
  void japaneseGetsTheTreebanksTags() throws UIMAException {
    assertThat(tags(process("ja", "本を買った。", kuromoji)))
        .containsExactly(
            "本/NOUN/名詞-普通名詞-一般 を/ADP/助詞-格助詞 買っ/VERB/動詞-一般-五段-ワア行 た/AUX/助動詞-助動詞-タ 。/PUNCT/補助記号-句点");
  }

  @Test
  void punctuationOfEitherWidthEndsSentences() throws UIMAException {
    assertThat(
            sentences(process("en", "“It can’t be,” Mr. Smith said. Is it true？ Yes.", segmenter)))
        .containsExactly("“ It ca n’t be , ” Mr. Smith said .", "Is it true ？", "Yes .");
    assertThat(
            process("zh", "你是谁?我是学生！他说：“走吧。”我们走了。", segmenter)
                .select(Sentence.class)
                .map(Sentence::getCoveredText))
        .containsExactly("你是谁?", "我是学生！", "他说：“走吧。”", "我们走了。");
    assertThat(
            process("ja", "「行こう。」と言った。本当?「はい。」彼は帰った。", kuromoji)
                .select(Sentence.class)
                .map(Sentence::getCoveredText))
        .containsExactly("「行こう。」と言った。", "本当?", "「はい。」", "彼は帰った。");
  }

  @Test
  void divisionEndsSentence() throws UIMAException {
    JCas cas = process("en", "the old dog and the cat");
    new Heading(cas, 4, 11).addToIndexes();
    segmenter.process(cas);
    assertThat(sentences(cas)).containsExactly("the", "old dog", "and the cat");
  }

  @Test
  void existingSentencesStayAndGetTokens() throws UIMAException {
    JCas cas = process("en", "Go home. Don't stay. Not this.");
    new Sentence(cas, 0, 20).addToIndexes();
    new Sentence(cas, 9, 20).addToIndexes();
    segmenter.process(cas);
    assertThat(sentences(cas)).containsExactly("Go home . Do n't stay .", "Do n't stay .");
    assertThat(cas.select(Token.class).count()).isEqualTo(7);
  }

  @Test
  void onlyWhatIsMissingIsAdded() throws UIMAException {
    JCas cas = Documents.tagged("en", "John's/FOO dog", "We agree");
    segmenter.process(cas);
    tagger.process(cas);
    assertThat(cas.select(Token.class).map(token -> token.getText() + "/" + token.getPosValue()))
        .containsExactly("John's/FOO", "dog/NN", "We/PRP", "agree/VBP");
  }

  @Test
  void taggedDocumentNeedsNoModelForItsLanguage() throws UIMAException {
    JCas cas = Documents.tagged("cs", "Ptáci/NOUN zpívají/VERB");
    segmenter.process(cas);
    tagger.process(cas);
    assertThat(tags(cas)).containsExactly("Ptáci/null/NOUN zpívají/null/VERB");
  }

  @Test
  void kuromojiTagsTokensThatAreCutOtherwise() throws UIMAException {
    JCas cas = Documents.tagged("ja", "東京大学 へ 行く");
    kuromoji.process(cas);
    assertThat(tags(cas).get(0)).contains("東京大学/", "/名詞-", "へ/ADP/助詞-格助詞 行く/VERB/動詞-");
  }

  @Test
  void secondRunChangesNothing() throws UIMAException {
    for (AnalysisEngine[] engines : new AnalysisEngine[][] {{segmenter, tagger}, {kuromoji}}) {
      JCas cas = process("zh", "𠮷野在北京。\n\n他来了😀。", engines);
      List<?> before = List.copyOf(cas.select().asList());
      for (AnalysisEngine engine : engines) {
        engine.process(cas);
      }
      assertThat(List.copyOf(cas.select().asList())).isEqualTo(before);
      assertThat(sentences(cas)).hasSize(2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \u00A0\n\u3000"})
  void blankDocumentIsLeftAlone(String text) throws UIMAException {
    assertThat(
            process("x-unspecified", text, segmenter, tagger, kuromoji)
                .select(Sentence.class)
                .count())
        .isZero();
  }

  @Test
  void mappingCanBeTurnedOff() throws UIMAException {
    JCas cas =
        process("en", "Go.", segmenter, createEngine(PosTagger.class, "mappingEnabled", false));
    assertThat(cas.select(POS.class).map(pos -> pos.getType().getShortName())).containsOnly("POS");
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> process("en", "Go.", tagger))
        .hasStackTraceContaining("document 'Go.': there are no tokens; run a segmenter first");
    assertThatThrownBy(() -> process("x-unspecified", "Go.", segmenter))
        .hasStackTraceContaining("the language is not set");
    assertThatThrownBy(() -> createEngine(Segmenter.class, "language", "de"))
        .hasStackTraceContaining("there are models for en, ");
    assertThatThrownBy(
            () ->
                createEngine(
                    Segmenter.class, "modelLocation", "classpath:org/yicun/models/tagger-en.yicun"))
        .hasStackTraceContaining("found tagger, expected segmenter");
  }

  @Test
  void dictionaryIsShared() {
    assertThat(JapaneseAnalyser.load()).isSameAs(JapaneseAnalyser.load());
  }

  @Test
  void missingKuromojiIsNamed() throws IOException {
    URL[] yicunAlone = {JapaneseAnalyser.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader loader =
        new URLClassLoader(yicunAlone, ClassLoader.getPlatformClassLoader())) {
      assertThatThrownBy(
              () ->
                  loader.loadClass(JapaneseAnalyser.class.getName()).getMethod("load").invoke(null))
          .cause()
          .hasMessageContaining("add com.atilika.kuromoji:kuromoji-unidic:0.9.0");
    }
  }

  @Test
  void taggersNameTheirTagsets() throws UIMAException {
    assertThat(
            List.of(
                process("en", "Go.", segmenter, tagger),
                process("zh", "走。", segmenter, tagger),
                process("ja", "行く。", kuromoji)))
        .map(cas -> cas.select(TagsetDescription.class).single().getName())
        .containsExactly("ptb", "ud2", "unidic");
  }
}
