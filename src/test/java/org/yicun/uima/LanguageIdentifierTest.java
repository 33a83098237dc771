package org.yicun.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageIdentifierTest {
  private static final String PORTUGUESE = "Ela gosta do livro que comprou ontem.";

  @ParameterizedTest
  @CsvSource({
    "Ela gosta do livro que comprou ontem., pt",
    "Wczoraj kupiliśmy jabłka na targu., pl",
    "ትናንት ከገበያ ፖም ገዝተን ወደ ቤት ሄድን።, und",
    "' ', x-unspecified"
  })
  void setsTheLanguageWhetherOrNotItIsInstalled(String text, String language) throws Exception {
    JCas cas = JCasFactory.createText(text);
    createEngine(LanguageIdentifier.class).process(cas);
    assertThat(cas.getDocumentLanguage()).isEqualTo(language);
  }

  @Test
  void languageThatIsSetIsReplacedOnlyOnRequest() throws Exception {
    JCas cas = JCasFactory.createText(PORTUGUESE, "en");
    createEngine(LanguageIdentifier.class).process(cas);
    assertThat(cas.getDocumentLanguage()).isEqualTo("en");
    for (int i = 0; i < 2; i++) {
      createEngine(LanguageIdentifier.class, LanguageIdentifier.PARAM_OVERWRITE, true).process(cas);
    }
    assertThat(cas.getDocumentLanguage()).isEqualTo("pt");
    assertThat(cas.select(MetaDataStringField.class).map(MetaDataStringField::getValue))
        .containsExactly("pt");
  }

  @ParameterizedTest
  @CsvSource({"auto, x-unspecified", "português, x-unspecified", "auto, por"})
  void annotatorTakesAnyNameOrDetects(String parameter, String stated) throws Exception {
    JCas cas = JCasFactory.createText(PORTUGUESE, stated);
    createEngine(Segmenter.class, Segmenter.PARAM_LANGUAGE, parameter).process(cas);
    assertThat(cas.select(Token.class).map(Token::getText)).containsSequence("gosta", "de", "o");
  }
}
